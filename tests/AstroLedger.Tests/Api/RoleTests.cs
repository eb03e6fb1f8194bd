using System.Net.Http.Json;
using System.Text.RegularExpressions;
using Alba;
using AstroLedger.Hosting;
using AstroLedger.Ledger.Access;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace AstroLedger.Tests.Api;

public sealed class RoleTests(ApiServer server) : IClassFixture<ApiServer>
{
    private const string ForAnyone = """
        GET /assets/{edition}/{name} /health /sign-in /sign-in/link /sign-in/provider /sign-in/provider/callback
        GET /reference/favicon.svg /reference/scalar.js /reference/scalar.aspnetcore.js
        POST /sign-in
        """;

    private const string ForReaders = """
        GET / /search /plan /almanac /me /register /why /adoption /checkpoints /openapi/{documentName}.json
        GET /stations /stations/{id} /stations/{id}/sheet /sessions /sessions/{id} /sessions/{id}/sheet
        GET /profile /programmes /programmes/{name} /programmes/{name}/plan /standards /standards/{name}
        GET /constants /constants/{name} /constants/{name}/trial
        GET /chronometers /chronometers/{name} /instruments /instruments/{name} /vessels/{name}
        GET /chronometers/{name}/sessions /reference/{documentName?} /api/events /map/stations
        GET /api/me /api/me/waiting /api/checkpoints /api/checkpoints/{number} /api/verification
        GET /api/stations /api/stations/{name} /api/stations/{name}/history /api/stations/{name}/explanation
        GET /api/stations/{name}/sheet /api/stations/{name}/dossier /api/results/{format} /api/profile
        GET /stations/{id}/datasheet /api/stations/{name}/datasheet
        GET /api/sessions /api/sessions/{id} /api/sessions/{id}/original /api/sessions/{id}/book
        GET /api/sessions/{id}/sheet /api/sessions/{id}/attachments /api/sessions/{id}/attachments/{name}
        GET /api/programmes /api/programmes/{name} /api/programmes/{name}/plan /api/projects /api/projects/{name}
        GET /api/standards /api/standards/{name} /api/register /api/register/{format} /api/adoption
        GET /api/constants /api/constants/{name} /api/constants/{name}/trial /api/constants/{name}/diff/{other}
        GET /api/constants/{name}/trial/csv /api/constants/{name}/report /api/constants/{name}/report/{format}
        GET /constants/{name}/report /adoption/report /api/adoption/report /api/adoption/report/{format}
        GET /api/chronometers /api/chronometers/{name} /api/instruments /api/instruments/{name}
        GET /api/vessels /api/vessels/{name} /api/plans/{method} /api/plans/{method}/book
        GET /api/plans/{method}/star-list
        GET /api/sky/places/{body} /api/sky/events/{body} /api/sky/page /api/sky/time /api/sky/identification
        GET /scans /scans/{id} /api/scans /api/scans/{id} /api/scans/{id}/files/{hash}
        POST /sign-out /me/token /me/revoke /me/password /me/mail /api/me/mail
        POST /api/me/password /api/me/tokens /api/me/tokens/{id}/revoke
        """;

    private const string ForObservers = """
        GET /import /import/table /observe /observe/{id}
        GET /observe/{id}/progress /observe/plan /observe/token /observe/files
        POST /api/sessions/{id}/reopen /api/sessions/{id}/restore /api/sessions/{id}/restore-row
        POST /api/sessions/{id}/amend-row /api/sessions/{id}/plan
        POST /import/table/rows /stations/{id}/identify /api/stations/{name}/identify
        POST /stations/{id}/describe /api/stations/{name}/describe
        POST /import/look /import/record /observe/begin /observe/{id}/close
        POST /sessions/{id}/amend /sessions/{id}/take-offer /sessions/{id}/amend-header /sessions/{id}/insert
        POST /sessions/{id}/strike /sessions/{id}/reject /sessions/{id}/reinstate /sessions/{id}/move
        POST /sessions/{id}/withdraw /sessions/{id}/attach /sessions/{id}/detach /sessions/{id}/caption
        POST /sessions/{id}/restore /sessions/{id}/restore-row /sessions/{id}/reopen /sessions/{id}/add-header
        POST /sessions/{id}/close
        POST /stations/{id}/rename /stations/{id}/rename-mark /stations/{id}/merge
        POST /stations/{id}/fix /stations/{id}/release /stations/{id}/separate /stations/{id}/restore-mark
        POST /chronometers/signal /chronometers/{name}/signal /chronometers/{name}/reset /chronometers/{name}/strike
        POST /programmes/{name}/sessions /programmes/{name}/lost-nights /programmes/{name}/resubmit
        POST /programmes/{name}/retract-lost-night /api/programmes/{name}/retract-lost-night
        GET /scans/{id}/type
        POST /scans/add /scans/check /scans/{id}/type/hand-in /scans/{id}/settle /scans/{id}/record
        POST /scans/{id}/withdraw-typing /scans/{id}/set-aside /scans/{id}/restore /scans/{id}/another
        POST /api/scans /api/scans/{id}/typings /api/scans/{id}/withdraw-typing /api/scans/{id}/settle
        POST /api/scans/{id}/record /api/scans/{id}/set-aside /api/scans/{id}/restore
        POST /api/imports /api/imports/instrument
        POST /api/sessions /api/sessions/{id}/readings /api/sessions/{id}/close
        POST /api/sessions/{id}/amend /api/sessions/{id}/insert /api/sessions/{id}/strike /api/sessions/{id}/reject
        POST /api/sessions/{id}/reinstate /api/sessions/{id}/move /api/sessions/{id}/withdraw
        POST /api/sessions/{id}/attachments /api/sessions/{id}/attachments/{name}/remove
        POST /api/sessions/{id}/attachments/{name}/caption
        POST /api/stations/{name}/rename /api/stations/{name}/rename-mark /api/stations/{name}/merge
        POST /api/stations/{name}/fix /api/stations/{name}/release
        POST /stations/{id}/coordinates /stations/{id}/remove-coordinates /api/coordinates
        POST /api/stations/{name}/coordinates /api/stations/{name}/remove-coordinates
        POST /api/stations/{name}/separate /api/stations/{name}/restore-mark
        POST /api/chronometers/{name}/signals /api/chronometers/{name}/resets /api/chronometers/{name}/strike
        POST /api/programmes/{name}/sessions /api/programmes/{name}/lost-nights /api/programmes/{name}/resubmit
        """;

    private const string ForSupervisors = """
        POST /checkpoints/sign /programmes/create /programmes/{name}/change /programmes/{name}/remove
        POST /programmes/{name}/comments /programmes/{name}/waive /programmes/{name}/return
        POST /programmes/{name}/approve /programmes/{name}/cancel
        POST /api/checkpoints /api/programmes /api/programmes/{name}/change /api/programmes/{name}/remove
        POST /api/programmes/{name}/comments /api/programmes/{name}/waive /api/programmes/{name}/return
        POST /api/programmes/{name}/approve /api/programmes/{name}/cancel
        POST /programmes/{name}/unwaive /api/programmes/{name}/unwaive
        """;

    private const string ForAdministrators = """
        GET /users /users/{name} /failures /api/users /api/users/{name} /api/failures
        GET /webhooks /api/webhooks
        POST /webhooks/add /webhooks/test /webhooks/remove
        POST /api/webhooks /api/webhooks/{name}/test /api/webhooks/{name}/remove
        POST /users/add /users/{name}/change /users/{name}/password /users/{name}/token /users/{name}/revoke
        POST /users/{name}/tie /users/{name}/untie /api/users/{name}/tie /api/users/{name}/untie
        POST /users/{name}/link /failures/retry /standards/{name}/define
        POST /constants/add /constants/{name}/adopt /constants/{name}/trial/adopt
        POST /api/users /api/users/{name}/change /api/users/{name}/password /api/users/{name}/tokens/{id}/revoke
        POST /api/failures/{id}/retry /api/standards /api/constants /api/constants/{name}/adopt /api/rebuild
        """;

    [Fact]
    public void The_table_of_roles_has_every_route_once()
    {
        var table = string.Join('\n', ForAnyone, ForReaders, ForObservers, ForSupervisors, ForAdministrators);

        var mapped =
            from endpoint in server.Host.Services.GetRequiredService<EndpointDataSource>().Endpoints
            from method in endpoint.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? ["GET"]
            select (method, $"/{((RouteEndpoint)endpoint).RoutePattern.RawText.Trim('/')}");

        Assert.Equal(Routes(table).Order(), mapped.Order());
    }

    [Theory]
    [InlineData(Role.Reader, ForReaders)]
    [InlineData(Role.Observer, ForObservers)]
    [InlineData(Role.Supervisor, ForSupervisors)]
    [InlineData(Role.Administrator, ForAdministrators)]
    public async Task A_route_admits_its_role_and_turns_away_the_one_below(Role role, string table)
    {
        var atRole = new Caller(server.Host, await server.AddAccountAsync($"At {role}", role));
        var below = role == Role.Reader
            ? new Caller(server.Host)
            : new Caller(server.Host, await server.AddAccountAsync($"Below {role}", role - 1));

        foreach (var (method, pattern) in Routes(table))
        {
            var path = Regex.Replace(pattern, "{[^}]*}", "1");
            Assert.False(IsTurnedAway(await SendAsync(atRole, method, path)), $"{method} {pattern} refused its role");
            Assert.True(IsTurnedAway(await SendAsync(below, method, path)), $"{method} {pattern} took a lower role");
        }
    }

    [Fact]
    public async Task A_route_that_declares_no_role_is_closed_even_to_an_administrator()
    {
        await using var host = await AlbaHost.For(WebServer.CreateBuilder(server.Connection, TextWriter.Null), app =>
        {
            WebServer.MapRoutes(app);
            app.MapGet("/forgotten", () => "Open");
            app.MapPost("/api/forgotten", () => "Open");
            app.MapPost("/api/any-account", () => "Open").RequireAuthorization();
        });
        var administrator = new Caller(host, await server.AddAccountAsync("Highest", Role.Administrator));

        Assert.Equal(403, (await administrator.GetAsync("/forgotten")).Status);
        Assert.Equal(403, (await administrator.PostAsync("/api/forgotten", new { })).Status);
        Assert.Equal(403, (await administrator.PostAsync("/api/any-account", new { })).Status);
        Assert.Equal(401, (await new Caller(host).PostAsync("/api/forgotten", new { })).Status);
        Assert.Equal(404, (await administrator.GetAsync("/never-mapped")).Status);
    }

    private static IEnumerable<(string Method, string Pattern)> Routes(string table) =>
        from line in table.Split('\n')
        let words = line.Split(' ')
        from pattern in words.Skip(1)
        select (words[0], pattern);

    private static Task<Answer> SendAsync(Caller caller, string method, string path) =>
        caller.SendAsync(method, path, method == "POST" ? JsonContent.Create(new { }) : null);

    private static bool IsTurnedAway(Answer answer) =>
        answer.Status is 401 or 403 || answer.Location?.StartsWith("/sign-in?", StringComparison.Ordinal) == true;
}
