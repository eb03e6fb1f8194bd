global using PublicJson = AstroLedger.Output.PublicJson;
using AstroLedger.Ledger;

namespace AstroLedger.Api
{
    // SHIM
    internal static class Server
    {
        public static WebApplicationBuilder Builder(string connection, TextWriter log) =>
            Hosting.WebServer.CreateBuilder(connection, log);

        public static WebApplication Map(WebApplication app) => Hosting.WebServer.MapRoutes(app);
    }
}

namespace AstroLedger.Cli.Administration
{
    // SHIM
    internal static class VerificationText
    {
        public static void Write(System.CommandLine.ParseResult parsed, Verification found, string summary)
        {
            try
            {
                VerificationReport.Write(parsed, found, summary);
            }
            catch (CheckFailedException)
            {
            }
        }
    }
}

namespace AstroLedger.Access
{
    // SHIM
    internal static class Permissions
    {
        public static Role RoleFor(string method, string route) => route.Split('/', StringSplitOptions.RemoveEmptyEntries) switch
        {
            ["users" or "failures" or "constants" or "standards", ..] => Role.Administrator,
            ["me", ..] => Role.Reader,
            ["programmes", _, "sessions" or "lost-nights" or "resubmit"] => Role.Observer,
            ["programmes" or "checkpoints", ..] => Role.Supervisor,
            _ => Role.Observer,
        };
    }

    // SHIM
    internal static class SignInPage
    {
        public const string Path = SignInAddress.Path;

        public static string Next(HttpContext http) => SignInAddress.ReturnPath(http.Request);
    }
}

namespace AstroLedger.Cli
{
    // SHIM
    internal sealed class DemoRecords(Clerk clerk, Marten.IQuerySession db, CancellationToken cancel)
    {
        public Task RecordAsync() => new Hosting.DemoRecords(clerk, db, cancel).RecordAllAsync();
    }
}
