using System.Diagnostics;
using System.IO.Compression;
using System.Text;
using System.Text.Json;
using AstroLedger.Database;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Attachments;
using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Hosting;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Projections;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Standards;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Streams;
using AstroLedger.Testing;

namespace AstroLedger.Ledger.Tests.Audit;

/// <summary>
/// Writes what <see cref="ReleaseTests"/> opens, from a ledger with every kind of event. See scripts/fixtures.
/// </summary>
public sealed class ReleaseFixtures(SignedLedger keys) : ProgrammeTest
{
    public const string Password = "a long password";

    /// <summary>Still observing, with a deadline at the end of 2032.</summary>
    public const string UnderWay = "Under way";

    /// <summary>Runs pg_dump or psql on a database of the tests.</summary>
    public static async Task<string> ClientAsync(string program, string connection, string input, params string[] args)
    {
        var folder = PostgresInstallation.OnThisMachine().First().Folder;
        var server = new Npgsql.NpgsqlConnectionStringBuilder(connection);
        string[] where =
        [
            $"--host={server.Host}",
            $"--port={server.Port}",
            $"--username={server.Username}",
            $"--dbname={server.Database}",
        ];
        using var client = Process.Start(new ProcessStartInfo(Path.Combine(folder, program), [.. where, .. args])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        });
        var output = client.StandardOutput.ReadToEndAsync();
        await client.StandardInput.WriteAsync(input);
        client.StandardInput.Close();
        await client.WaitForExitAsync();
        Assert.Equal(0, client.ExitCode);
        return await output;
    }

    [Fact(Explicit = true)]
    public async Task Write()
    {
        await RecordAccountsAndConstantsAsync();
        await RecordSessionsAsync();
        await RecordProgrammesAsync();
        await Dispatcher.DrainAsync(Cancel);
        var recorded = (string[])await SqlAsync("select array_agg(type::text) from ledger.mt_events");
        Assert.Empty(StreamKinds.EventTypes.Select(LedgerEvent.StoredName).Except(recorded));

        var folder = Directory.CreateDirectory(Repository.Case($"releases/format-{LedgerSchema.Format}")).FullName;
        using var ledger = new LedgerCopy(Connection, keys.Key(), Clock);
        Write("dossier.zip", await ledger.ExportAsync(Laplace));
        Write("checkpoint.json", (await LodgedCheckpoint.LoadAsync(Store, null, Cancel)).ToBytes());
        Write("ledger.zip", await ledger.ExportAsync());
        Write(
            "expected.json",
            JsonSerializer.SerializeToUtf8Bytes(await LedgerSummary.ReadAsync(ledger), AuditJson.Indented));

        // Older clients do not know the backslash commands with which newer ones fence a dump in.
        var dump = await ClientAsync(
            "pg_dump", Connection, "", "--no-owner", "--no-privileges", "--exclude-table-data=*.wolverine_node*");
        await using var packed =
            new GZipStream(File.Create(Path.Combine(folder, "database.sql.gz")), CompressionLevel.SmallestSize);
        packed.Write(Encoding.UTF8.GetBytes(
            string.Join('\n', dump.Split('\n').Where(line => line is not ['\\', 'r' or 'u', ..]))));

        void Write(string name, byte[] content) => File.WriteAllBytes(Path.Combine(folder, name), content);
    }

    private async Task RecordAccountsAndConstantsAsync()
    {
        await SendAsync(new AddAccount(Chief, Role.Observer, new NewPassword("the first password")));
        await SendAsync(new ChangeAccount(Chief, Role.Supervisor));
        await SendAsync(new SetPassword(Chief, new NewPassword(Password)));
        await SendAsync(
            new RevokeToken(Chief, (await IssuedToken.NewAsync(Dispatcher, Chief, "Lost", Author, Cancel)).Id));
        await SendAsync(Corrected("house", "clock,*,2005-01-01,2005-12-31,+3s") with
        {
            Files = [new("delta-t", "old-delta-t.csv", SignedLedger.DeltaT)],
        });
        await SendAsync(new LogSignal("M1", "1990-01-01", "11:59:58", "12:00:00"));
        await SendAsync(new ResetChronometer("M1", "1990-01-02T00:00", "Ran down"));
        await SendAsync(new StrikeJournalLine("M1", 2, "It did not"));
    }

    private async Task RecordSessionsAsync()
    {
        var id = (await ImportAsync(Latitude)).Id;
        var sight = Pairs("set=2", "target=Sun", "limb=upper", "face=R", "clock=14:11:12.0", "vertical=62 17 38.6");
        await ImportAsync(Latitude.Replace("39 53.8", "39 54.8"), new() { Reason = "Proof-read" });
        object[] mendings =
        [
            new AmendHeader(id, "temperature", "2 C", "Misread"), new StrikeRow(id, 33, "Wrong line"),
            new InsertRow(id, "sights", 32, sight, "Missed"),
            new RejectSight(id, 27, "Cloud"),
            new ReinstateSight(id, 27, "Only haze"),
            new AttachFile(id, "page-14.jpg", SignedLedger.Scan, "Book 7"),
            new DetachFile(id, "page-14.jpg", "Another night"),
            new FixPosition(Pillar, "57 29 30 N", "29 36 10 E", null, "Known"),
            new ReleasePosition(Pillar, "Not so well known"),
            new RenameStation(Pillar, "Пункт 10", "As on the map"),
        ];
        foreach (var (number, mending) in mendings.Index())
        {
            await Dispatcher.SendAsync(mending, new Request(Author, $"mending {number}"), Cancel);
        }

        await SendAsync(
            new OpenSession([new("method", "latitude"), new("station", "Booked"), new("date", "1984-06-08")]));
        var open = (await SessionListing.ListAsync(Db)).Single(session => session.State == SessionState.Open).Id;
        await SendAsync(
            new BookReading(open, "zenith place", Pairs("target=Spire", "left=90 56 23.2", "right=269 03 53.9")));
        await SendAsync(new BookReading(
            open, "sights", Pairs("target=Sun", "clock=13:56:12.5", "altitude=55 20.1", "temperature=1.2 C")));
        await SendAsync(new WithdrawSession(open, "Clouded out"));
    }

    private async Task RecordProgrammesAsync()
    {
        var limits = Pairs("nights=1", "sets-a-night=3", "standard-error=none");
        await SendAsync(new DefineStandard("ours", "Instruction 4")
        {
            Base = "first-order-azimuth",
            Limits = new Dictionary<string, IReadOnlyDictionary<string, string>> { ["azimuth"] = limits },
        });
        await SendAsync(new CreateProgramme(Name, "Old name", "ours"));
        await SendAsync(new LoseNight(Name, "2005-04-10", "Cloud"));
        Clock.SetUtcNow(new(2031, 7, 25, 0, 0, 0, TimeSpan.Zero));
        await Dispatcher.CatchUpAsync(Cancel);
        Clock.Advance(TimeSpan.FromDays(30));
        await SendAsync(new CreateProgramme("Mistaken", Laplace, "ours"));
        await SendAsync(new CancelProgramme("Mistaken", "There is one already"));
        var night = await ObserveAsync(FirstSets(Night1, 3).Replace(Laplace, "Old name"));
        await SendAsync(new MergeStations("Old name", Laplace, "One place"));
        await SendAsync(new DischargeSession(Name, night, "By mistake"));
        await SendAsync(new EnrolSession(Name, night));
        foreach (var row in (await SessionAsync(night)).Rows.Where(row => row.Cells.GetValueOrDefault("set") == "3"))
        {
            await SendAsync(new RejectSight(night, row.Line, "Cloud"));
        }

        await SendAsync(new RenameMark(Laplace, "Beacon", "Lighthouse", "As on the chart"));
        await ReviewAsync(new WaiveRequirement(
            Name, (await ShowAsync()).Requirements.First(rule => !rule.Met).Name, "No more clear nights"));
        await ReviewAsync(new CommentOnProgramme(Name, "A fine set", night, Set: "1"));
        await ReviewAsync(new ReturnProgramme(Name, "Check the level"));
        await SendAsync(new ResubmitProgramme(Name, "Checked"));
        await ApproveAsync();
        await AdoptAsync("house");
        await SendAsync(new CreateProgramme(UnderWay, "Next hill", "first-order-azimuth"));
        await SendAsync(new ChangeProgramme(UnderWay, "A late start", "2032-12-31", "North", null));
    }
}

/// <summary>What a ledger holds, in terms that no release may change.</summary>
/// <param name="Degrees">Each station's current values.</param>
public sealed record LedgerSummary(
    string Signer, long Events, int Files, long Results, SortedDictionary<string, double[]> Degrees)
{
    public static async Task<LedgerSummary> ReadAsync(LedgerCopy ledger, VerificationOptions demands = null)
    {
        var found = await ledger.VerifyAsync(demands);
        Assert.Empty(found.Flaws);
        await using var db = ledger.Store.QuerySession();
        var values = (await CurrentResults.LoadAsync(db, []))
            .ToDictionary(
                station => station.Station, station => station.Values.Select(value => value.Degrees).ToArray());
        return new(
            found.Signers[0], found.Events, found.Files, found.Results, new(values, StringComparer.Ordinal));
    }
}
