using System.Text.Json;
using System.Text.RegularExpressions;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Attachments;
using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Equipment;
using AstroLedger.Ledger.Hosting;
using AstroLedger.Ledger.Operating;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Standards;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Webhooks;
using AstroLedger.Testing;
using Marten;

namespace AstroLedger.Ledger.Tests.Audit;

/// <summary>Whatever is altered in the database, <c>verify</c> finds a flaw or nothing that is shown changes.</summary>
public sealed class AlterationSweepTests(SignedLedger keys) : ProgrammeTest
{
    private const string Chronometer = "14552";

    /// <summary>The libraries' tables for features that the ledger does not use, and Wolverine's queues.</summary>
    private const string MayBeEmpty = "^(wolverine_|mt_event_|mt_high_water|mt_doc_(envelope|deadletterevent)$)";

    private LedgerCopy Ledger => field ??= new LedgerCopy(Connection, keys.Key(), Clock, Store);

    [Fact]
    public async Task Every_column_and_every_leaf_is_proved_or_is_not_shown_or_is_an_exception_in_the_manual()
    {
        await RecordOneOfEverythingAsync();
        await Node.StopAsync(Cancel);

        var (all, emptyTables) = await SweepAsync(Connection, Ledger);

        Assert.All(emptyTables, table => Assert.Matches(MayBeEmpty, table));
        Assert.All(ReadExceptions(), name => Assert.Contains(all, alteration => Covers(name, alteration)));
    }

    /// <summary>It has every released kind of event, and results that only a checkpoint vouches for.</summary>
    [Fact(Explicit = true)]
    public async Task So_is_all_that_the_last_release_stored_once_it_is_migrated()
    {
        var connection = await ReleasedFiles.LoadDumpAsync("format-2");
        await LedgerSchema.MigrateAsync(connection, Author, keys.Key());
        using var ledger = new LedgerCopy(connection, keys.Key());

        await SweepAsync(connection, ledger);
    }

    private static async Task<(List<Alteration> All, SortedSet<string> EmptyTables)> SweepAsync(
        string connection, LedgerCopy ledger)
    {
        var sound = await ledger.VerifyAsync();
        Assert.Empty(sound.Flaws);
        var shown = await ShowEverythingAsync(ledger.Store);
        var exceptions = ReadExceptions();
        await using var database = await TestDatabases.ConnectAsync(connection);
        var alterations = new Alterations(database);
        var all = await alterations.ListAsync();
        var toProve = all.FindAll(alteration => !exceptions.Any(name => Covers(name, alteration)));

        var unproved = new List<string>();
        var tried = new HashSet<string>();
        var found = 0;
        foreach (var alteration in toProve)
        {
            if (!await alterations.TryApplyAsync(alteration))
            {
                continue;
            }

            tried.Add($"{alteration}");
            if (await IsFoundAsync(ledger, alteration, hasOtherEngines: sound.OfOtherEngines > 0))
            {
                found++;
            }
            else if (await TryShowEverythingAsync(ledger.Store) != shown)
            {
                unproved.Add($"{alteration}: {alteration.Update}");
            }

            await alterations.UndoAsync(alteration);
        }

        TestContext.Current.SendDiagnosticMessage($"{toProve.Count} alterations, of which verify found {found}");
        Assert.True(unproved is [], string.Join('\n', unproved));
        Assert.Empty(toProve.Select(alteration => $"{alteration}").Except(tried));
        Assert.Empty((await ledger.VerifyAsync()).Flaws);
        return (all, alterations.EmptyTables);
    }

    /// <summary>The tables and columns in the first cells of the manual's table of what is not proved.</summary>
    private static List<string> ReadExceptions()
    {
        var manual = File.ReadAllText(Path.Combine(Repository.Root, "docs", "audit.md"));
        var section = manual.Split("## What is not proved")[1].Split("\n## ")[0];
        var firstCells = Regex.Matches(section, @"^\|([^|]*)", RegexOptions.Multiline).Select(row => row.Value);
        return [.. Regex.Matches(string.Concat(firstCells), "`(.*?)`").Select(name => name.Groups[1].Value)];
    }

    private static bool Covers(string exception, Alteration alteration) =>
        $"{alteration.Table}.{alteration.Column}.".StartsWith(
            exception.EndsWith('*') ? exception[..^1] : $"{exception}.", StringComparison.Ordinal);

    /// <summary>To be quick, the step of <c>verify</c> that concerns a leaf is tried before the whole.</summary>
    private static async Task<bool> IsFoundAsync(LedgerCopy ledger, Alteration alteration, bool hasOtherEngines)
    {
        var report = new Verification();
        if (alteration.Leaf is not null && alteration.Table != "checkpoints")
        {
            await using var snapshot = await Snapshot.TakeAsync(ledger.Store, Cancel);
            await (alteration.Table switch
            {
                "mt_events" => ChainCheck.RunAsync(snapshot, [], VerificationDepth.Chain, report),
                "mt_doc_reduction" when hasOtherEngines => CheckSignedResultsAsync(snapshot, report),
                "mt_doc_reduction" => CheckResultsAsync(snapshot, report),
                _ => new StateCheck(snapshot, report).CheckProjectionsAsync(),
            });
        }

        return !report.Sound || !(await ledger.VerifyAsync()).Sound;
    }

    /// <summary>No heads are given, so each leaf of a result must be proved as if no checkpoint covered it.</summary>
    private static async Task CheckResultsAsync(Snapshot snapshot, Verification report)
    {
        var chain = await ChainCheck.RunAsync(snapshot, [], VerificationDepth.Chain, report);
        await new ResultCheck(snapshot, [], chain.Milestones, report).RunAsync(VerificationDepth.Everything, Cancel);
    }

    private static async Task CheckSignedResultsAsync(Snapshot snapshot, Verification report)
    {
        var heads = await new CheckpointCheck(snapshot, new(), report).CheckLedgerAsync();
        await new ResultCheck(snapshot, heads, new Milestones(), report).RunAsync(VerificationDepth.Hashes, Cancel);
    }

    private async Task RecordOneOfEverythingAsync()
    {
        await SendAsync(new AddAccount(Chief, Role.Supervisor, new NewPassword("a long password")));
        await SendAsync(new ChangeAccount(Chief) { Email = "chief@example.org", Mail = MailChoice.Daily });
        await NewWebhook.AddAsync(Dispatcher, "archive", "http://127.0.0.1/unused", new Request(Author), Cancel);
        await IssuedToken.NewAsync(Dispatcher, Chief, "A laptop", Author, Cancel);
        await SendAsync(Corrected("house", "clock,*,2005-01-01,2005-12-31,+3s"));
        await AdoptAsync("house");
        await SendAsync(new LogSignal(Chronometer, "1984-06-07", "7:59:44.0", "8:00:00", Keeps: "UTC+4"));
        var session = (await ImportAsync(WrongResultTests.LongitudeByJournal)).Id;
        await Dispatcher.SendAsync(
            new AttachFile(session, "page.jpg", SignedLedger.Scan, "Book 7"), new Request(Author, "a key"), Cancel);
        await SendAsync(Typings.Page(1));
        await Ledger.SqlAsync("update mt_doc_reduction set data = jsonb_set(data, '{causes}', '[]')");
        await Repair.RunAsync(Store, () => Task.FromResult(Dispatcher), "Edited", new Request(Author), Cancel);

        await ImportAsync("station,station id,date,published latitude,Sheet\nHill,101,1935,46 18 01 N,12");

        var limits = Pairs("nights=1", "sets-a-night=2", "standard-error=none");
        await SendAsync(new DefineStandard("ours", "Instruction 4")
        {
            Base = "first-order-azimuth",
            Limits = new Dictionary<string, IReadOnlyDictionary<string, string>> { ["azimuth"] = limits },
        });
        await CreateAsync("ours");
        await ObserveAsync(FirstSets(Night1, 2));
        foreach (var unmet in (await ShowAsync()).Requirements.Where(requirement => !requirement.Met))
        {
            await ReviewAsync(new WaiveRequirement(Name, unmet.Name, "No more clear nights"));
        }

        await ApproveAsync();
        await Ledger.Signer().MakeAsync(Cancel);
        await SendAsync(new FixPosition(Pillar, "57 29 30 N", "29 36 10 E", null, "Known"));
        await Dispatcher.DrainAsync(Cancel);
        await Ledger.SqlAsync("""
            insert into feed values (1, 1);
            insert into feed_gaps values (2, 100);
            insert into list_orders select gen_random_uuid(), 'stations', array_agg(id), now() from station_index;
            insert into due_work (kind, subject, not_before) select 'programme', id, now() from mt_doc_programme;
            insert into noticed_faults values ('a fault', now());
            insert into cookie_keys (xml) values ('<key/>');
            insert into update_attempt values (now(), 'The mirror is away');
            insert into sign_in_attempts select id, 1, now() from mt_doc_account
            """);
    }

    private static async Task<string> TryShowEverythingAsync(IDocumentStore store)
    {
        try
        {
            return await ShowEverythingAsync(store);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            return fault.Message;
        }
    }

    /// <summary>All the views from which the command line, the API and the pages are made, as one text.</summary>
    private static async Task<string> ShowEverythingAsync(IDocumentStore store)
    {
        await using var db = store.QuerySession();
        var sessions = await SessionListing.ListAsync(db);
        var stations = await StationListing.ListAsync(db);
        var chronometers = await ChronometerView.ListAsync(db);
        var programmes = await ProgrammeListing.ListAsync(db);
        List<object> views =
        [
            sessions,
            stations,
            chronometers,
            programmes,
            await SessionSearch.PageAsync(db),
            await NameSearch.RunAsync(db, "1"),
            await CurrentResults.LoadAsync(db, []),
            await Activity.LatestAsync(db, count: 100),
            await InstrumentView.ListAsync(db),
            await VesselView.ListAsync(db),
            await AccountView.ListAsync(db),
            await WebhookView.ListAsync(db),
            await ConstantsView.ListAsync(db),
            await AdoptionView.LatestAsync(db),
            await Standard.ListAsync(db),
            await ProjectView.ListAsync(db),
            await ProgrammeSearch.CountAsync(db),
            await ProgrammeListing.WaitingForAsync(db, Chief),
            await ApprovedValue.ListAsync(db),
            await CheckpointView.ListAsync(db),
        ];
        foreach (var chronometer in chronometers)
        {
            views.Add(await ChronometerView.LoadAsync(db, chronometer.Name));
        }

        foreach (var programme in programmes)
        {
            views.Add(await ProgrammeView.LoadAsync(db, programme.Name));
        }

        foreach (var station in stations)
        {
            views.Add(await StationView.LoadAsync(db, station.Name));
            var history = await HistoryEntry.ListAsync(db, station.Name);
            views.Add(history);
            if (history.Count > 0)
            {
                views.Add(await StationView.LoadAsync(db, station.Name, asOf: "2040-01-01"));
            }
        }

        foreach (var session in sessions)
        {
            views.Add(await SessionView.LoadAsync(db, session.Id));
            views.Add(await SessionCsv.WriteAsync(db, session.Id, asFirstWritten: true));
            views.Add(await SessionAttachments.ListAsync(db, session.Id));
        }

        views.Add(await QueueView.LoadAsync(db, box: null, state: null, page: 1));
        return JsonSerializer.Serialize(views, StoredJson.Options);
    }
}
