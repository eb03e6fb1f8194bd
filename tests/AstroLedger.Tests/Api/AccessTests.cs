using System.Net.Http.Json;
using System.Text.RegularExpressions;
using AstroLedger.Ledger.Access;
using AstroLedger.Testing;
using AstroLedger.Tests.Cli;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace AstroLedger.Tests.Api;

public sealed class AccessTests(ApiServer server) : IClassFixture<ApiServer>
{
    private const string Password = "Polaris at elongation";

    [Fact]
    public async Task Every_route_but_health_sign_in_and_the_assets_needs_an_account()
    {
        var open = new SortedSet<string>();
        foreach (var (method, path) in Routes())
        {
            var answer = await new Caller(server.Host).SendAsync(method, path);
            if (path.StartsWith("/api", StringComparison.Ordinal))
            {
                Assert.Equal((path, 401, null), (path, answer.Status, answer.Location));
            }
            else if (answer.Status != 401 && answer.Location?.StartsWith("/sign-in?", StringComparison.Ordinal) != true)
            {
                open.Add(path.TrimEnd('/'));
            }
        }

        Assert.True(Routes().Count > 40);
        string[] scalarAssets = ["/reference/favicon.svg", "/reference/scalar.aspnetcore.js", "/reference/scalar.js"];
        Assert.Equal(["/assets/1/1", "/health", "/sign-in", .. scalarAssets], open);
        Assert.Equal(401, (await new Caller(server.Host, "al_unknown").GetAsync("/api/stations")).Status);
    }

    [Fact]
    public async Task A_reader_can_write_to_nothing_but_their_own_account()
    {
        var reader = new Caller(server.Host, await server.AddAccountAsync("Only reads", Role.Reader));
        var writes = Routes().Where(route => route.Method != "GET");
        foreach (var (method, path) in writes.Where(route => !Regex.IsMatch(route.Path, "^(/api)?/(me/|sign-)")))
        {
            var answer = await reader.SendAsync(method, path, JsonContent.Create(new { }));
            Assert.Equal((path, 403), (path, answer.Status));
        }

        Assert.Equal(200, (await reader.GetAsync("/api/stations")).Status);
        Assert.Equal(403, (await reader.GetAsync("/api/users")).Status);
    }

    [Theory]
    [InlineData("/api/sessions/0000/amend", Role.Observer)]
    [InlineData("/api/stations/users/rename", Role.Observer)]
    [InlineData("/api/constants/default/adopt", Role.Administrator)]
    [InlineData("/API/Users", Role.Administrator)]
    public async Task A_write_needs_its_role(string path, Role role)
    {
        var below = new Caller(server.Host, await server.AddAccountAsync($"Below {path}", role - 1));
        var enough = new Caller(server.Host, await server.AddAccountAsync($"At {path}", role));

        Assert.Equal(403, (await below.PostAsync(path, new { })).Status);
        Assert.Equal(400, (await enough.PostAsync(path, new { })).Status);
    }

    [Fact]
    public async Task A_token_from_the_command_line_writes_as_its_account_until_it_is_revoked_and_no_secret_is_stored()
    {
        Assert.Equal(
            "field-1: observer\n", (await UserAsync($"{Password}\n", "add", "field-1", "--role", "observer")).Output);
        var field = new Caller(server.Host, (await UserAsync("", "token", "Field-1")).Output.TrimEnd('\n'));

        await field.SendAsync("POST", "/api/imports", new StringContent(File.ReadAllText(Run.Sample("latitude.csv"))));

        Assert.Equal(
            "field-1",
            (string)(await field.GetAsync("/api/stations/Pillar 10/history")).Json[0]["causes"][0]["author"]);
        var events = (string)await TestDatabases.SqlAsync(
            server.Connection, "select string_agg(data::text, '') from ledger.mt_events");
        var secrets = (string)await TestDatabases.SqlAsync(
            server.Connection, "select string_agg(data::text, '') from (table ledger.mt_doc_pass) kept");
        Assert.DoesNotContain(field.Token, events + secrets);
        Assert.DoesNotMatch($"{Password}|AQAAAA", events);
        await UserAsync("", "revoke", "field-1", (string)(await field.GetAsync("/api/me")).Json["tokens"][0]["id"]);
        Assert.Equal(401, (await field.GetAsync("/api/stations")).Status);
        (await UserAsync("short\n", "add", "field-2", "--role", "observer")).AssertRefused("from 8 to 256 characters");
        (await UserAsync(Password, "add", "x", "--role", "reader", "--system-user", "field-1"))
            .AssertRefused("already stands for");
    }

    [Fact]
    public async Task A_sign_in_holds_on_another_node_needs_antiforgery_to_write_and_ends_for_good()
    {
        await server.AddAccountAsync("Browsing", Role.Reader, Password);
        await using var otherNode = await ApiServer.StartAsync(server.Connection);
        var browser = new Caller(server.Host);
        Assert.Equal(403, (await browser.SendAsync("POST", "/sign-in", new FormUrlEncodedContent([]))).Status);

        Assert.Equal("/api/me", (await browser.SignInAsync("browsing", Password, "/api/me")).Location);

        var elsewhere = browser with { Host = otherNode };
        Assert.Equal(403, (await elsewhere.PostAsync("/api/me/tokens", new { })).Status);
        var write = JsonContent.Create(new { });
        write.Headers.Add("X-CSRF-Token", await browser.AntiforgeryTokenAsync());
        Assert.Equal(200, (await elsewhere.SendAsync("POST", "/api/me/tokens", write)).Status);
        var copied = new Caller(otherNode);
        copied.Cookies.Add(browser.Cookies.GetAllCookies());
        await browser.SubmitAsync("/sign-out");
        Assert.Equal(401, (await copied.GetAsync("/api/me")).Status);
    }

    [Fact]
    public async Task A_change_of_role_or_password_and_a_disabling_act_at_once()
    {
        var admin = new Caller(server.Host, await server.AddAccountAsync("Second administrator", Role.Administrator));
        var program = new Caller(server.Host, await server.AddAccountAsync("Changed", Role.Reader, Password));
        var browser = new Caller(server.Host);
        Assert.Equal("/", (await browser.SignInAsync("Changed", Password, "//ledger.example")).Location);

        await admin.PostAsync("/api/users/Changed/change", new { role = "administrator" });
        Assert.Equal(200, (await browser.GetAsync("/api/users")).Status);
        Assert.Equal(
            422,
            (await program.PostAsync(
                "/api/me/password", new { current = "wrong", password = "A new password" })).Status);
        await program.PostAsync("/api/me/password", new { current = Password, password = "A new password" });
        Assert.Equal(401, (await browser.GetAsync("/api/me")).Status);
        Assert.Equal(200, (await program.GetAsync("/api/me")).Status);
        await admin.PostAsync("/api/users/Changed/change", new { disabled = true });
        Assert.Equal(401, (await program.GetAsync("/api/me")).Status);
        Assert.Equal(401, (await browser.SignInAsync("Changed", "A new password")).Status);
    }

    [Fact]
    public async Task After_five_wrong_passwords_even_the_right_one_must_wait()
    {
        await server.AddAccountAsync("Forgetful", Role.Reader, Password);
        var browser = new Caller(server.Host);
        for (var attempt = 0; attempt < 5; attempt++)
        {
            Assert.Equal(401, (await browser.SignInAsync("Forgetful", $"guess {attempt}")).Status);
        }

        Assert.Equal(429, (await browser.SignInAsync("Forgetful", Password)).Status);
        await TestDatabases.SqlAsync(
            server.Connection, "update ledger.sign_in_attempts set until = until - interval '5 minutes'");
        Assert.Equal(302, (await browser.SignInAsync("Forgetful", Password)).Status);
        Assert.DoesNotContain("<script>", (await new Caller(server.Host).SignInAsync("\"><script>\0", "x")).Text);
    }

    [Fact]
    public async Task A_link_signs_in_once_and_is_no_token()
    {
        await server.AddAccountAsync("Linked", Role.Reader);
        var link = new Uri((await UserAsync("", "link", "Linked")).Output.Trim()).PathAndQuery;
        var first = new Caller(server.Host);
        var second = new Caller(server.Host);
        Assert.Equal(401, (await new Caller(server.Host, link.Split('=')[1]).GetAsync("/api/me")).Status);

        Assert.Equal(302, (await first.GetAsync(link)).Status);
        Assert.Equal(401, (await second.GetAsync(link)).Status);

        Assert.Equal("Linked", (string)(await first.GetAsync("/api/me")).Json["name"]);
    }

    private Task<Run> UserAsync(string input, params string[] args) =>
        Run.WithInputAsync(input, ["user", .. args, "--database", server.Connection]);

    private List<(string Method, string Path)> Routes() =>
    [
        .. from endpoint in server.Host.Services.GetRequiredService<EndpointDataSource>().Endpoints
           let pattern = ((RouteEndpoint)endpoint).RoutePattern.RawText
           from method in endpoint.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? ["GET"]
           select (method, Regex.Replace($"/{pattern.TrimStart('/')}", "{[^}]*}", "1")),
    ];
}
