using System.Collections.Concurrent;
using System.Net;
using System.Text.RegularExpressions;
using AstroLedger.Testing;
using AstroLedger.Tests.Cli;

namespace AstroLedger.Tests.Faults;

[Collection(nameof(FaultRun))]
public sealed class CrowdTests(Rig rig)
{
    /// <summary>Makes each transaction linger at its commit, long after its events have taken their numbers.</summary>
    private const string CommitLate = """
        create table public.commits (event bigint, at timestamptz);
        create function public.linger() returns trigger language plpgsql as $$
        begin
            perform pg_sleep(abs(hashint8(new.seq_id) % 100) ^ 3 / 5e6);
            insert into public.commits values (new.seq_id, clock_timestamp());
            return null;
        end $$;
        create constraint trigger linger after insert on ledger.mt_events
            initially deferred for each row execute function public.linger()
        """;

    private readonly ConcurrentDictionary<string, long> acknowledged = [];

    [Fact]
    public async Task With_32_writers_that_commit_out_of_order_no_event_is_missed_and_no_amendment_overwritten()
    {
        var shared = await rig.Client.ImportAsync(Client.Book("Crowded"));
        var turns = FaultRun.Size(1, 8);
        await rig.SqlAsync(CommitLate);
        var conflicts = 0;
        var checkpoints = 0;

        var writers = Task.WhenAll(
            Enumerable.Range(0, 32).Select(writer => writer < 8 ? CountAsync() : BookAsync($"Crowd {writer}")));
        for (; !writers.IsCompleted; checkpoints++, await Task.Delay(100, TestDatabases.Cancel))
        {
            var before = acknowledged.ToArray();
            var made = await rig.Client.SendAsync("/api/checkpoints", new { });
            var heads = (await rig.Client.SendAsync($"/api/checkpoints/{made["number"]}"))["heads"].AsArray()
                .Where(head => (string)head["kind"] == "stream")
                .ToDictionary(head => $"/api/sessions/{head["id"]}", head => (long)head["version"]);
            Assert.All(before, session =>
                Assert.True(heads[session.Key] >= session.Value, $"Checkpoint {made["number"]} missed {session}."));
        }

        await writers;
        var late = (long)await rig.SqlAsync("""
            drop trigger linger on ledger.mt_events;
            select count(*) from (select event < max(event) over (order by at) from public.commits) events (is_late)
            where is_late
            """);
        Assert.True(late > 0);
        Assert.Equal(8 * turns, (await ReadCountAsync()).Count);
        await FaultRun.AssertSoundAsync(rig.Connection);
        await FaultRun.ReportAsync(
            $"32 writers: {await rig.SqlAsync("select count(*) from public.commits")} events, {late} committed after a "
            + $"later one; {checkpoints} checkpoints; {8 * turns} amendments of one cell all counted, {conflicts} "
            + "stale refused");

        // Each reads a number from one cell and writes back one more. An overwritten amendment would leave the count
        // short.
        async Task CountAsync()
        {
            for (var done = 0; done < turns;)
            {
                var (count, expectedVersion) = await ReadCountAsync();
                var answer = await rig.Client.TryAsync(
                    $"{shared}/amend",
                    new { line = 26, column = "remark", value = $"{count + 1}", reason = "One more", expectedVersion });
                Assert.True(answer.Status is 200 or 409, answer.Text);
                if (answer.Status == 200)
                {
                    done++;
                }
                else
                {
                    Interlocked.Increment(ref conflicts);
                }
            }
        }

        async Task BookAsync(string station)
        {
            var session = await rig.Client.OpenAsync(station);
            for (var sight = 0; sight < turns; sight++)
            {
                acknowledged[session] = (long)(await rig.Client.BookAsync(session, sight))["version"];
            }

            Assert.Equal(turns, (await rig.Client.SendAsync(session))["rows"].AsArray().Count);
        }

        async Task<(int Count, long Version)> ReadCountAsync()
        {
            var session = await rig.Client.SendAsync(shared);
            var row = session["rows"].AsArray().Single(sight => (int)sight["line"] == 26);
            return (int.Parse((string)row["cells"]["remark"] ?? "0"), (long)session["version"]);
        }
    }

    [Fact]
    public async Task Three_nodes_share_an_adoption_and_a_sign_in_and_the_death_of_one_loses_nothing()
    {
        var connection = await TestDatabases.NewAsync();

        // A node on one core takes two batches of 16 at once, so with fewer stations two nodes could take them all.
        var stations = FaultRun.Size(96, 500);
        var token = await FaultRun.AdmitAsync("--database", connection);
        using var books = new ScratchFolder();
        for (var number = 0; number < stations; number++)
        {
            books.Write($"{number}.csv", Client.Book($"Station {number}"));
        }

        Assert.Equal(0, (await Run.CommandAsync("import", books.Path, "--database", connection)).Status);

        // The adoption is held up until every node has a part in it, since it would otherwise be over too soon.
        await TestDatabases.SqlAsync(
            connection,
            "alter table ledger.mt_doc_reduction add node text default current_setting('application_name')");
        var starting = (ServeAsync("first"), ServeAsync("second"), ServeAsync("third"));
        await using Node first = await starting.Item1, second = await starting.Item2, third = await starting.Item3;
        await AssertSignInHoldsAsync(first, second, third);
        await using var held = await TestDatabases.HoldReductionsAsync(connection);
        await new Client(
            () => first.Address,
            token).SendAsync("/api/constants/iau1976/adopt", new { reason = "Shared", wait = false });
        const string Working =
            "select count(distinct application_name) from pg_stat_activity where datname = current_database() and "
                + "pid in (select pid from pg_locks where relation = 'ledger.mt_doc_reduction'::regclass and "
                + "not granted)";
        await FaultRun.UntilAsync(
            async () => (long)await TestDatabases.SqlAsync(connection, Working) == 3, "every node to take part");

        await first.DisposeAsync();
        await held.CloseAsync();
        var seconds = await FaultRun.UntilNothingIsDueAsync(connection);

        const string Adopted = "from ledger.mt_doc_reduction where data #>> '{inputs,constants,name}' like 'iau1976%'";
        Assert.Equal(
            $"{stations} {stations} 2",
            await TestDatabases.SqlAsync(
                connection,
                $"select concat_ws(' ', count(*), count(distinct subject), count(distinct node)) {Adopted}"));
        await FaultRun.AssertSoundAsync(connection);
        var shares = await TestDatabases.SqlAsync(
            connection, $"select string_agg(count::text, ' and ') from (select count(*) {Adopted} group by node) one");
        await FaultRun.ReportAsync($"three nodes, {stations} stations: the adopting node was killed; "
            + $"the others published {shares}, each once, in {seconds:0.0} s");

        // With more cores a node takes more batches, and two nodes would leave nothing for the third.
        Task<Node> ServeAsync(string name) =>
            Node.ServeAsync(
                ["--database", $"{connection};Application Name={name}"],
                ("DOTNET_PROCESSOR_COUNT", $"{FaultRun.Size(1, 2)}"));
    }

    /// <summary>The form comes from one node, goes to another, and the cookie is then good on all.</summary>
    private static async Task AssertSignInHoldsAsync(params Node[] nodes)
    {
        using var browser = new HttpClient(
            new HttpClientHandler { CookieContainer = new CookieContainer(), AllowAutoRedirect = false });
        var page = await browser.GetStringAsync(new Uri(nodes[0].Address, "/sign-in"));
        using var form = new FormUrlEncodedContent(new Dictionary<string, string>
        {
            ["name"] = "admin",
            ["password"] = "a long password",
            ["__RequestVerificationToken"] =
                Regex.Match(page, "name=\"__RequestVerificationToken\" value=\"([^\"]+)\"").Groups[1].Value,
        });
        using var signedIn = await browser.PostAsync(new Uri(nodes[1].Address, "/sign-in"), form);
        foreach (var node in nodes)
        {
            Assert.Contains("\"admin\"", await browser.GetStringAsync(new Uri(node.Address, "/api/me")));
        }
    }
}
