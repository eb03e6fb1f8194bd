using System.IO.Compression;
using System.Text;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Audit.Exports;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Operating;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Standards;
using AstroLedger.Ledger.Tests.Audit;
using AstroLedger.Ledger.Webhooks;
using AstroLedger.Sky;
using AstroLedger.Testing;
using Microsoft.Extensions.DependencyInjection;
using Wolverine.Persistence.Durability;

namespace AstroLedger.Ledger.Tests.Notices;

/// <summary>Who is told of what.</summary>
public sealed class NoticeTests : NoticeTest
{
    private const string WaitingSql =
        "select (select count(*) from deliveries) + (select count(*) from unmailed_notices)";

    [Fact]
    public async Task Each_step_of_a_programme_reaches_those_whom_it_concerns_and_is_never_sent_again()
    {
        var secret = await StaffAsync();
        await AddPersonAsync("Supervisor C", Role.Supervisor, "digest");
        await SendAsync(new ChangeAccount("Supervisor C") { Mail = MailChoice.Daily });
        await AddPersonAsync("Supervisor D", Role.Supervisor, "never");
        await SendAsync(new ChangeAccount("Supervisor D") { Mail = MailChoice.None });
        await AddPersonAsync("Supervisor E", Role.Supervisor, "disabled");
        await SendAsync(new ChangeAccount("Supervisor E", Disabled: true));
        await AddPersonAsync("Observer F", Role.Observer, "elsewhere");
        await AddPersonAsync("Reader G", Role.Reader, "reader");
        await SendAsync(new CreateProgramme(Name, Laplace, "first-order-azimuth") { Observers = [Author] });
        await ObserveAsync(Night1);
        await ObserveAsync(Night2);

        var ready = (await ExpectAsync("is ready for review", "admin", "chief"))["chief"];
        Assert.Contains($"\n{Site}/programmes/North%20line\n", ready.Text);

        await ReviewAsync(new CommentOnProgramme(Name, "Was it windy?"));
        Assert.Contains("Was it windy?", (await ExpectAsync("has a comment", "admin", "observer"))["observer"].Text);

        await ReviewAsync(new ReturnProgramme(Name, "Check the level"));
        Assert.Contains("Check the level", (await ExpectAsync("is returned", "observer"))["observer"].Text);

        await Assert.ThrowsAnyAsync<RefusalException>(() => ReviewAsync(new ReturnProgramme(Name, "Twice")));
        await SendAsync(new ResubmitProgramme(Name, "It is as in the book"));
        await ExpectAsync("is ready for review", "admin", "chief");

        await ApproveAsync();
        var approved = await NewMailAsync();
        Assert.Equal(["admin", "observer"], approved.Keys);
        Assert.EndsWith("is approved", approved["observer"].Subject);
        Assert.Equal("Checkpoint 1 is signed", approved["admin"].Subject);
        await AssertLodgesAsync(approved["admin"].Files["checkpoint-1.json"]);
        await AssertLodgesAsync(Receiver.Requests[^1].Data["checkpoint"].ToJsonString());

        // It is 03:02, and digests go at 06:00.
        Assert.Empty(await NewMailAsync(afterSeconds: 2.9 * 3600));
        var digest = Assert.Single(await NewMailAsync(afterSeconds: 0.1 * 3600));
        Assert.Equal("digest", digest.Key);
        Assert.EndsWith("is ready for review, and 2 more notices", digest.Value.Subject);

        string[] kinds = ["ready", "commented", "returned", "ready", "approved"];
        Assert.Equal(
            [.. kinds.Select(kind => $"programme.{kind}"), "checkpoint.signed"],
            Receiver.Requests.Select(request => request.Type));
        Assert.All(Receiver.Requests, request => Assert.True(request.IsSignedWith(secret)));
        Assert.Distinct(Receiver.Requests.Select(request => request.Id));
        await AssertNothingComesAgainAsync(secret);
    }

    [Fact]
    public async Task Deadlines_and_failures_are_told_once_and_a_name_stays_text()
    {
        const string Hostile = "=?utf-8?Q?a=0D=0ABcc:_b@example.org?= <b>Пункт</b>";
        await StaffAsync();
        await SendAsync(new CreateProgramme(Hostile, Laplace, "first-order-azimuth") { Deadline = "2031-06-01" });

        Clock.Advance(TimeSpan.FromDays(27));
        await Dispatcher.CatchUpAsync(Cancel);
        var reminder = Assert.Single(await NewMailAsync());
        Assert.Equal("observer", reminder.Key);
        Assert.Equal($"Programme {Hostile} at {Laplace} is due soon", reminder.Value.Subject);
        Assert.DoesNotContain("Bcc", reminder.Value.Headers);

        Clock.Advance(TimeSpan.FromDays(2));
        await Dispatcher.CatchUpAsync(Cancel);
        Assert.Equal(["admin", "chief", "observer"], (await NewMailAsync()).Keys);
        Assert.Equal("programme.overdue", Receiver.Requests[^1].Type);
        Assert.Equal(Hostile, (string)Receiver.Requests[^1].Data["programme"]);

        var session = (await ImportAsync(Latitude)).Id;
        await SqlAsync("alter table ledger.mt_doc_reduction add constraint broken check (false) not valid");
        await Assert.ThrowsAsync<ReductionFailedException>(() => SendAsync(new RejectSight(session, 26, "Cloud")));
        await Dispatcher.DrainAsync(Cancel);
        await SqlAsync("update ledger.mt_doc_account set data = jsonb_set(data, '{observers}', '[\"Somebody\"]')");
        for (var time = 0; time < 2; time++)
        {
            await Dispatcher.CatchUpAsync(Cancel);
            await Failures.AnnounceAsync(Cancel);
            var verification = await Verifier.VerifyLedgerAsync(Store, new(), Cancel);
            Assert.True(await VerificationNotice.TryRaiseAsync(Store, verification, Clock.GetUtcNow()));
        }

        var failed = Assert.Single(await NewMailAsync());
        Assert.Equal("admin", failed.Key);
        Assert.Equal($"The reduction of {Pillar} has failed, and 2 more notices", failed.Value.Subject);
        Assert.Matches("Message reduce-station .* is parked", failed.Value.Text);
        Assert.Contains("Verifying the ledger found 3 flaws", failed.Value.Text);
    }

    [Fact]
    public async Task A_failing_programme_and_checkpoint_are_told_of_though_an_adoption_never_ends()
    {
        await StaffAsync();
        await SendAsync(new CreateProgramme(Name, Laplace, "first-order-azimuth") { Deadline = "2031-06-01" });
        await SendAsync(Corrected("late", "clock,*,2005-01-01,2005-12-31,+2s"));
        await Dispatcher.DrainAsync(Cancel);
        await SqlAsync("alter table ledger.checkpoints add constraint broken check (false) not valid");
        await SqlAsync("alter table ledger.mt_doc_programme add constraint broken check (false) not valid");
        await SendAsync(new AdoptConstants("late", "A signal was late"));
        await Dispatcher.DrainAsync(Cancel);
        Assert.True(await IsStalledAsync());

        Clock.Advance(TimeSpan.FromDays(27));
        await Dispatcher.CatchUpAsync(Cancel);
        await DeliverAsync();
        var told = string.Concat((await Mailbox.ReadAsync()).Select(mail => mail.Text));
        Assert.Contains("A checkpoint cannot be signed", told);
        Assert.Contains($"Programme {Name} stays behind its results", told);
        Assert.Contains($"\n{Site}/programmes/North%20line\n", told);

        await SqlAsync("alter table ledger.checkpoints drop constraint broken");
        await Dispatcher.CatchUpAsync(Cancel);
        Assert.True(await IsStalledAsync());
        await SqlAsync("alter table ledger.mt_doc_programme drop constraint broken");

        // A server leaves it for a minute, or it would log the fault every second.
        var server = Node.Services.GetRequiredService<DueWorkRunner>();
        await server.RunAsync(WorkScope.Unattended, Cancel);
        Assert.True(await IsStalledAsync());
        await SqlAsync("update ledger.due_work set failed = failed - interval '1 minute'");
        await server.RunAsync(WorkScope.Unattended, Cancel);
        Assert.False(await IsStalledAsync());

        // The reminder and the checkpoint now wait to be mailed. No worker runs, so this adoption does not end.
        await SqlAsync("""
            insert into ledger.due_work (kind, subject, since)
            values ('adoption-end', gen_random_uuid(), now() - interval '2 hours')
            """);
        var sent = (await Mailbox.ReadAsync()).Count;
        await DeliverAsync(afterSeconds: 59 * 60);
        Assert.Equal(sent, (await Mailbox.ReadAsync()).Count);
        await DeliverAsync(afterSeconds: 2 * 60);
        var subjects = (await Mailbox.ReadAsync())[sent..].Select(mail => mail.Subject);
        Assert.Contains(subjects, subject => subject.EndsWith("is due soon", StringComparison.Ordinal));

        async Task<bool> IsStalledAsync() =>
            (await WorkStatus.ReadAsync(Db, Node.Services.GetRequiredService<IMessageStore>(), Cancel)).IsStalled;
    }

    [Fact]
    public Task An_adoption_that_makes_approvals_stale_sends_each_person_one_mail() => AdoptOverAsync(approvals: 3);

    [Fact(Explicit = true)]
    public Task So_it_does_for_500_approvals() => AdoptOverAsync(approvals: 500);

    private async Task AdoptOverAsync(int approvals)
    {
        IReadOnlyDictionary<string, string> limits =
            Pairs($"{Limit.SetsANight.Name}=2", $"{Limit.Nights.Name}=1", $"{Limit.Tolerance.Name}=0.1");
        await SendAsync(new DefineStandard("brief", "For short books")
        {
            RestsOn = "No document",
            Limits = new Dictionary<string, IReadOnlyDictionary<string, string>> { ["azimuth"] = limits },
        });
        foreach (var name in Enumerable.Range(1, approvals).Select(number => $"Point {number}"))
        {
            await SendAsync(new CreateProgramme(name, name, "brief"));
            await ImportAsync(FirstSets(Night1, 4).Replace(Laplace, name), new() { Programme = name });
            await ReviewAsync(new ApproveProgramme(name, (await ProgrammeView.LoadAsync(Db, name)).Version));
        }

        await SendAsync(Corrected("late", "clock,*,2005-01-01,2005-12-31,+2s"));
        await StaffAsync();

        // The courier looks all the while, as a server's does, and each time later than a burst of notices lasts.
        var adoption = Dispatcher.AdoptAsync(
            Db, new AdoptConstants("late", "A signal was late"), new Request("Archivist"), wait: true, Cancel);
        while (!adoption.IsCompleted)
        {
            await DeliverAsync();
        }

        await adoption;
        var mails = await NewMailAsync();
        Assert.Equal(["admin", "chief", "observer"], mails.Keys);
        Assert.All(mails.Values, mail => Assert.Equal(approvals, mail.Text.Split("has a stale approval").Length - 1));
        Assert.Equal($"The adoption of constants late has ended, and {approvals} more notices", mails["chief"].Subject);
        Assert.Equal(approvals, Receiver.Requests.Count(request => request.Type == "programme.stale"));
        var ended = Assert.Single(Receiver.Requests, request => request.Type == "adoption.ended").Data;
        Assert.Equal((approvals, approvals), ((int)ended["rereduced"], (int)ended["stale"]));
    }

    /// <returns>The secret of the webhook.</returns>
    private async Task<string> StaffAsync()
    {
        await Mailbox.OpenAsync();
        await Receiver.OpenAsync();
        await AddPersonAsync(Author, Role.Observer, "observer");
        await AddPersonAsync(Chief, Role.Supervisor, "chief");
        await AddPersonAsync("Keeper", Role.Administrator, "admin");
        return await AddWebhookAsync("archive", $"{Receiver.Origin}/private-path");
    }

    private async Task<SortedDictionary<string, Mail>> ExpectAsync(string news, params string[] mailboxes)
    {
        var mails = await NewMailAsync();
        Assert.Equal(mailboxes, mails.Keys);
        Assert.All(mails.Values, mail => Assert.Equal($"Programme {Name} at {Laplace} {news}", mail.Subject));
        return mails;
    }

    /// <summary>The file vouches for this ledger, and for no other.</summary>
    private async Task AssertLodgesAsync(string file)
    {
        var lodged = LodgedCheckpoint.Read(new MemoryStream(Encoding.UTF8.GetBytes(file)), "lodged.json");
        var demands = new VerificationOptions { Since = lodged, Depth = VerificationDepth.Hashes };
        Assert.Empty((await Verifier.VerifyLedgerAsync(Store, demands, Cancel)).Flaws);

        using var other = new LedgerCopy(await TestDatabases.NewAsync(), Key);
        await other.Signer().MakeAsync(Cancel);
        Assert.Contains((await other.VerifyAsync(demands)).Flaws, flaw => flaw.Place == "the lodged checkpoint 1");
    }

    private async Task AssertNothingComesAgainAsync(string secret)
    {
        var ledger = new LedgerCopy(Connection, Key, Clock, Store);
        await Rebuild.RunAsync(Store, Cancel);
        await SqlAsync("alter table ledger.mt_doc_receipt drop mt_dotnet_type");
        Assert.True((await MigrateAsync()).AreLibraryTablesMended);
        await Dispatcher.CatchUpAsync(Cancel);
        Assert.Equal(0L, await ledger.SqlAsync(WaitingSql));

        using var dossier = new ZipArchive(new MemoryStream(await ledger.ExportAsync(Laplace)));
        var events = await SqlAsync("select string_agg(data::text, '') from ledger.mt_events");
        var shown = events + string.Concat(dossier.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
        Assert.All([secret[6..], "private-path"], hidden => Assert.DoesNotContain(hidden, shown));

        // The dossier's checkpoint still waits to be sent when the backup is made.
        Assert.NotEqual(0L, await ledger.SqlAsync(WaitingSql));
        using var backup = new ExportFile(new MemoryStream(await ledger.ExportAsync()), "backup.zip");
        using var restored = new LedgerCopy(await TestDatabases.NewAsync(), Key, Clock);
        Assert.Empty((await Restore.RunAsync(restored.Store, backup, new(), Cancel)).Flaws);
        using var node = await restored.StartNodeAsync();
        await node.Services.GetRequiredService<CommandDispatcher>().CatchUpAsync(Cancel);
        await node.StopAsync(Cancel);
        Assert.Equal(0L, await restored.SqlAsync(WaitingSql));

        await using var db = restored.Store.QuerySession();
        Assert.Equal(secret, (await db.LoadAsync<WebhookEndpoint>(Webhook.IdOf("archive"), Cancel)).Secret);
    }
}
