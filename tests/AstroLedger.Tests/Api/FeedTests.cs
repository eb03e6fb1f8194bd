using System.Text.Json.Nodes;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Feed;
using AstroLedger.Ledger.Hosting;
using AstroLedger.Ledger.Input;
using AstroLedger.Planning.Requests;
using AstroLedger.Testing;
using AstroLedger.Tests.Cli;
using Npgsql;
using static AstroLedger.Testing.TestDatabases;

namespace AstroLedger.Tests.Api;

public sealed class FeedTests(ApiServer server) : IClassFixture<ApiServer>
{
    [Fact]
    public async Task An_event_that_commits_after_a_later_one_was_read_still_comes()
    {
        var follower = await AddCallerAsync("Follower", Role.Administrator);
        var start = (string)(await FeedAsync(follower, "now"))["next"];
        await using var holder = await ConnectAsync(server.Connection);
        await using var hold = new NpgsqlCommand("begin; lock ledger.mt_doc_chronometer in exclusive mode", holder);
        await hold.ExecuteNonQueryAsync(Cancel);
        var late = ResetAsync(follower, "Slow");
        await UntilAWriterIsHeldAsync(server.Connection, "mt_doc_chronometer");
        await follower.PostAsync("/api/users", new { name = "Quick", role = "reader" });

        var before = await FeedAsync(follower, start);
        await holder.CloseAsync();
        await late;
        var after = await FeedAsync(follower, (string)before["next"]);

        Assert.Equal(["account-added"], Types(before));
        Assert.Equal(["chronometer-reset"], Types(after));
        Assert.True(await SequenceOfAsync(after) < await SequenceOfAsync(before));
        Assert.Equal(["account-added", "chronometer-reset"], Types(await FeedAsync(follower, start)));
    }

    [Fact]
    public async Task A_transaction_that_stays_open_or_is_rolled_back_holds_nothing_up()
    {
        var follower = await AddCallerAsync("Not held up", Role.Observer);
        var start = (string)(await FeedAsync(follower, "now"))["next"];
        await using var loser = await ConnectAsync(server.Connection);
        await using var draw = new NpgsqlCommand("begin; select nextval('ledger.mt_events_sequence')", loser);
        await draw.ExecuteNonQueryAsync(Cancel);

        await ResetAsync(follower, "During");
        var during = await FeedAsync(follower, start);
        await loser.CloseAsync();
        await ResetAsync(follower, "Afterwards");
        var afterwards = await FeedAsync(follower, (string)during["next"]);

        Assert.Equal("During", (string)Assert.Single(Events(during))["name"]);
        Assert.Equal("Afterwards", (string)Assert.Single(Events(afterwards))["name"]);
    }

    [Fact]
    public async Task Followers_beside_writers_each_get_every_event_once_and_in_one_order()
    {
        var caller = await AddCallerAsync("Busy", Role.Administrator);
        var writing = Task.WhenAll(Enumerable.Range(0, 4).Select(async writer =>
        {
            for (var day = 1; day <= 6; day++)
            {
                await ResetAsync(caller, $"Clock {writer}", day);
            }
        }));

        var followed = await Task.WhenAll(FollowAsync(limit: 3), FollowAsync(limit: 50));

        await writing;
        Assert.Equal(followed[0], followed[1]);
        var recorded = await SqlAsync(server.Connection, "select count(*)::int from ledger.mt_events");
        Assert.Equal(recorded, followed[0].Count);
        Assert.All(
            followed[0].GroupBy(seen => seen.Stream, seen => seen.Version),
            versions => Assert.Equal(Enumerable.Range(1, versions.Count()), versions));

        async Task<List<(string Stream, int Version)>> FollowAsync(int limit)
        {
            var seen = new List<(string, int)>();
            for (string cursor = null; ;)
            {
                var isLast = writing.IsCompleted;
                var page = await FeedAsync(caller, cursor, limit);
                seen.AddRange(Events(page).Select(one => ((string)one["stream"], (int)one["version"])));
                cursor = (string)page["next"];
                if (isLast && !(bool)page["more"])
                {
                    return seen;
                }
            }
        }
    }

    [Fact]
    public async Task Only_an_administrator_sees_accounts_and_nobody_sees_a_secret_or_a_typing()
    {
        var reader = await AddCallerAsync("Sees little", Role.Supervisor);
        var administrator = await AddCallerAsync("Sees more", Role.Administrator);
        var start = (string)(await FeedAsync(reader, "now"))["next"];
        var token = await server.AddAccountAsync("Typist", Role.Observer, password: "a very long password");
        var typist = new Caller(server.Host, token);
        var picture = new ByteArrayContent([0xFF, 0xD8, 0xFF, 0xE0, 1, 2, 3]);
        var scan = (await typist.SendAsync("POST", "/api/scans?file=page.jpg", picture)).Json["scans"][0]["id"];
        var typed = await typist.PostAsync($"/api/scans/{scan}/typings", new
        {
            header = new[] { new { key = "method", value = "latitude" }, new { key = "station", value = "Blindly" } },
            rows = new[] { new { table = "sights", cells = new { target = "Sun" } } },
            withoutResult = true,
        });
        Assert.True(typed.Status == 200, typed.Text);

        var little = await FeedAsync(reader, start);
        var more = await FeedAsync(administrator, start);

        Assert.Equal(["scan-queued", "typing-handed-in"], Types(little));
        Assert.Superset(new HashSet<string> { "account-added", "token-issued" }, Types(more).ToHashSet());
        Assert.All(Events(more), one => Assert.Null(one["data"]));
        Assert.All([token, "very long", "Blindly"], secret => Assert.DoesNotContain(secret, more.ToJsonString()));
    }

    [Fact]
    public async Task A_restored_ledger_refuses_a_cursor_from_before_and_has_the_same_events()
    {
        var follower = await AddCallerAsync("Restored", Role.Administrator);
        await ResetAsync(follower, "Backed up");
        var original = await FeedAsync(follower, null, limit: 1000);
        using var folder = new ScratchFolder();
        var backup = Path.Combine(folder.Path, "backup.zip");
        await server.RunAsync("export", backup);
        var restored = await NewAsync();
        await Run.OnLedgerAsync(restored, "restore", backup);
        using var store = LedgerStore.Open(restored);
        await using var db = store.QuerySession();
        Task<FeedPage> ReadAsync(string after) => FeedPage.ReadAsync(
            db, new ParameterValues(name => name == "after" ? after : "1000"), Role.Administrator, Cancel);

        var again = await ReadAsync(after: null);
        var refusal = await Assert.ThrowsAsync<ConflictException>(() => ReadAsync((string)original["next"]));

        Assert.Equal("after", refusal.Field);
        Assert.Equal(
            Events(original).Select(one => (string)one["hash"]).Order(), again.Events.Select(one => one.Hash).Order());
    }

    [Theory]
    [InlineData("after=12", 422, "after")]
    [InlineData("after=", 422, "after")]
    [InlineData("after=1-ffffffff", 409, "after")]
    [InlineData("limit=0", 422, "limit")]
    [InlineData("cursor=0-00000000", 400, "cursor")]
    public async Task A_slip_is_refused_with_its_field(string query, int status, string field)
    {
        var answer = await server.Host.Scenario(call =>
        {
            call.Get.Url($"/api/events?{query}");
            call.StatusCodeShouldBe(status);
        });

        Assert.Equal(field, (string)JsonNode.Parse(await answer.ReadAsTextAsync())["field"]);
    }

    private static JsonArray Events(JsonNode page) => page["events"].AsArray();

    private static List<string> Types(JsonNode page) => [.. Events(page).Select(one => (string)one["type"])];

    private static async Task<JsonNode> FeedAsync(Caller caller, string after, int limit = 100)
    {
        var answer = await caller.GetAsync($"/api/events?limit={limit}{(after is null ? "" : $"&after={after}")}");
        Assert.True(answer.Status == 200, answer.Text);
        return answer.Json;
    }

    private static async Task ResetAsync(Caller caller, string chronometer, int day = 1)
    {
        var reset = new { at = $"1984-06-0{day}", reason = "It ran down" };
        var answer = await caller.PostAsync($"/api/chronometers/{chronometer}/resets", reset);
        Assert.True(answer.Status == 200, answer.Text);
    }

    private async Task<Caller> AddCallerAsync(string name, Role role) =>
        new(server.Host, await server.AddAccountAsync(name, role));

    private async Task<long> SequenceOfAsync(JsonNode page) => (long)await SqlAsync(
        server.Connection, $"select max(seq_id) from ledger.mt_events where stream_id = '{Events(page)[0]["stream"]}'");
}
