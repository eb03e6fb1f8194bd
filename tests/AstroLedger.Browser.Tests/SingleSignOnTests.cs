using System.Net;
using AstroLedger.Access;
using AstroLedger.Hosting;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Imports;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Testing;
using Marten;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace AstroLedger.Browser.Tests;

/// <summary>A server of its own, which has a provider, in the site's browser.</summary>
public sealed class SingleSignOnTests(TestSite site) : SiteTest(site)
{
    private const string Line = "Line 1";
    private const string Password = "a long enough password";

    private readonly StringWriter log = new();
    private string connection;
    private TestProvider provider;
    private WebApplication node;

    private Uri Address => new(node.Urls.Single());

    private CommandDispatcher Dispatcher => node.Services.GetRequiredService<CommandDispatcher>();

    private IQuerySession Db => field ??= node.Services.GetRequiredService<IDocumentStore>().QuerySession();

    [Fact]
    public async Task People_sign_in_through_the_provider_with_the_roles_that_it_gives_and_no_others()
    {
        connection = await TestDatabases.NewAsync();
        await using var started = provider = await TestProvider.StartAsync();
        await using var serving = node = await StartNodeAsync();
        await SendAsync(new AddAccount(
            "field", Role.Supervisor, new NewPassword(Password), ["Observer A"], Email: "field@example.org"));
        await SendAsync(new AddAccount("emergency", Role.Administrator, new NewPassword(Password)));
        await SubmitProgrammeAsync();
        await using var visitor = await Site.ArriveAsync(Address);

        await LocalAccountWorksWhileTheProviderIsDownAsync(visitor);
        await StrangersAreTurnedAwayAsync(visitor);
        await TiedAccountCannotApproveItsOwnWorkAsync(visitor);
        await SupervisorApprovesAsync(visitor);
        await LosingTheRoleEndsCookiesAndTokensAsync(visitor);
        await DisablingActsAtOnceAsync(visitor);
        await node.StopAsync(TestDatabases.Cancel);

        var stored = await TestDatabases.SqlAsync(
            connection, "select string_agg(data::text, '') from ledger.mt_events");
        Assert.Contains("access_denied", $"{log}");
        Assert.DoesNotContain(TestProvider.ClientSecret, $"{log}{stored}");
    }

    private async Task LocalAccountWorksWhileTheProviderIsDownAsync(Visitor visitor)
    {
        provider.IsDown = true;
        await visitor.OpenAsync("/sign-in/provider");
        await visitor.ExpectTextAsync("does not answer");
        await SignInByPasswordAsync(visitor, "emergency");
        await visitor.ExpectTextAsync("days ago. Results of later nights are provisional. The command");
        provider.IsDown = false;
    }

    private async Task StrangersAreTurnedAwayAsync(Visitor visitor)
    {
        provider.People["roleless"] = [("preferred_username", "visitor"), ("groups", "administrator")];
        provider.People["namesake"] = [("preferred_username", "FIELD"), ("groups", "chiefs")];
        provider.People["neighbour"] = [("email", "Field@example.org"), ("name", "Other"), ("groups", "chiefs")];
        var accounts = (await AccountView.ListAsync(Db)).Count;
        (string Subject, string Cause)[] refusals =
        [
            ("nobody", "was cancelled"),
            ("roleless", "no role in this ledger"),
            ("namesake", $"to the subject namesake at {provider.Issuer}."),
            ("neighbour", "is in use here already"),
        ];
        foreach (var (subject, cause) in refusals)
        {
            await SignInAsync(visitor, subject);
            await Expect(visitor.Main.GetByRole(AriaRole.Alert)).ToContainTextAsync(cause);
            Assert.Equal(401, await StatusAsync(visitor));
        }

        await visitor.AssertUsableAsync();
        Assert.Equal(accounts, (await AccountView.ListAsync(Db)).Count);
    }

    private static async Task TiedAccountCannotApproveItsOwnWorkAsync(Visitor visitor)
    {
        await SignInByPasswordAsync(visitor, "emergency");
        await visitor.OpenAsync("/users/field");
        await visitor.FillAsync(("Its holder's subject at the provider", "namesake"));
        await visitor.SubmitAsync("Tie the account");
        await visitor.ExpectTextAsync("tied to the subject namesake");
        await visitor.AssertUsableAsync();

        await SignInAsync(visitor, "namesake", $"/programmes/{Line}");
        await visitor.ExpectTextAsync("observed as 'Observer A'");
        await Expect(visitor.Button("Approve these values")).ToHaveCountAsync(0);
    }

    private async Task SupervisorApprovesAsync(Visitor visitor)
    {
        GiveChief("staff", "chiefs");
        await SignInAsync(visitor, "chief", $"/programmes/{Line}");
        await visitor.SubmitAsync("Approve these values");
        await Expect(visitor.Main.Locator(".subtitle .badge").First).ToHaveTextAsync("approved");

        var account = await AccountView.LoadAsync(Db, "chief-1");
        var approved = Assert.Single(await ApprovedValue.ListAsync(Db, station: "Laplace 1"));
        Assert.Equal("chief-1", approved.ApprovedBy);
        Assert.Equal((new(provider.Issuer, "chief"), "chief@example.org"), (account.Identity, account.Email));
        Assert.Equal(["Observer D"], account.Observers);
        await visitor.OpenAsync("/me");
        await Expect(visitor.Field("New password")).ToHaveCountAsync(0);
    }

    private async Task LosingTheRoleEndsCookiesAndTokensAsync(Visitor visitor)
    {
        var issued = await IssuedToken.NewAsync(Dispatcher, "chief-1", null, "chief-1", TestDatabases.Cancel);
        using var script = new HttpClient { BaseAddress = Address };
        script.DefaultRequestHeaders.Authorization = new("Bearer", issued.Token);
        await using var elsewhere = await Site.ArriveAsync(Address);

        GiveChief();
        await SignInAsync(elsewhere, "chief");
        await elsewhere.ExpectTextAsync("no role in this ledger");
        Assert.Equal(401, await StatusAsync(visitor));
        Assert.Equal(HttpStatusCode.Unauthorized, (await script.GetAsync("/api/me")).StatusCode);

        GiveChief("staff");
        await SignInAsync(elsewhere, "chief");
        Assert.Contains("\"reader\"", await script.GetStringAsync("/api/me"));
        Assert.Equal((200, 401), (await StatusAsync(elsewhere), await StatusAsync(visitor)));
    }

    private async Task DisablingActsAtOnceAsync(Visitor visitor)
    {
        await SignInAsync(visitor, "chief");
        Assert.Equal(200, await StatusAsync(visitor));
        await SendAsync(new ChangeAccount("chief-1", Disabled: true));
        Assert.Equal(401, await StatusAsync(visitor));
        await SignInAsync(visitor, "chief");
        await visitor.ExpectTextAsync("is disabled");
    }

    private static async Task SignInAsync(Visitor visitor, string subject, string page = "/")
    {
        await visitor.Page.Context.ClearCookiesAsync();
        await visitor.OpenAsync(page);
        await visitor.FollowAsync(visitor.Link("Use single sign-on"));
        await visitor.SubmitAsync(subject);
    }

    private static async Task SignInByPasswordAsync(Visitor visitor, string name)
    {
        await visitor.OpenAsync("/sign-in");
        await visitor.FillAsync(("Name", name), ("Password", Password));
        await visitor.SubmitAsync("Sign in");
    }

    private static async Task<int> StatusAsync(Visitor visitor) =>
        (await visitor.Page.APIRequest.GetAsync("/api/me")).Status;

    private void GiveChief(params string[] groups) => provider.People["chief"] =
    [
        ("preferred_username", "chief-1"),
        ("name", "Observer D"),
        ("email", "chief@example.org"),
        .. groups.Select(group => ("groups", group)),
    ];

    private async Task SubmitProgrammeAsync()
    {
        await SendAsync(new CreateProgramme(Line, "Laplace 1", "first-order-azimuth"));
        foreach (var night in new[] { 1, 2 })
        {
            var book = File.ReadAllBytes(Repository.Case($"simulated/campaign/azimuth-polaris-night-{night}.csv"));
            await Dispatcher.ImportAsync(
                [("book.csv", () => book)], new() { Programme = Line }, new Request("Archivist"));
        }
    }

    private async Task SendAsync(object command) => await Dispatcher.SendAsync(command, new Request("Archivist"));

    private async Task<WebApplication> StartNodeAsync()
    {
        var variables = new Dictionary<string, string>
        {
            ["ASTROLEDGER_OIDC_ISSUER"] = provider.Issuer,
            ["ASTROLEDGER_OIDC_CLIENT_ID"] = TestProvider.ClientId,
            ["ASTROLEDGER_OIDC_CLIENT_SECRET"] = TestProvider.ClientSecret,
            ["ASTROLEDGER_OIDC_ROLE_CLAIM"] = "groups",
            ["ASTROLEDGER_OIDC_ROLES"] = "supervisor=chiefs; reader=staff",
        };
        var builder = WebServer.CreateBuilder(connection, log, verbose: true);
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddProviderSignIn(ProviderSettings.Read(variables.GetValueOrDefault));
        var app = WebServer.MapRoutes(builder.Build());
        await app.StartAsync();
        return app;
    }
}
