using System.CommandLine;
using AstroLedger.Access;
using AstroLedger.Ledger;
using AstroLedger.Sky;
using static AstroLedger.Cli.CommonOptions;

namespace AstroLedger.Cli;

internal static class UserCommands
{
    public static Command Create() => new Command("user", "Manage the accounts with which people and programs use the server.")
    {
        Add(), List(), Show(), Change(), Disable(), Enable(), Password(), Token(), Revoke(), Link(),
    }.WithExample("user list");

    private static Command Add() => new Command("add", "Add an account. Its password is read from standard input.")
        {
            Name(), RoleOption().Required(), Observers(), SystemUsers(), Switch("--no-password", "For a program, which uses a token."),
        }
        .Changes(errand => new AddAccount(
            errand["NAME"],
            RoleOf(errand)!.Value,
            errand.Get<bool>("--no-password") ? null : new NewPassword(errand.Parsed.Terminal.ReadPassword()),
            ListOf(errand, "--observer"),
            ListOf(errand, "--system-user")))
        .WithExample("user add chief --role supervisor", "user add field-1 --role observer --observer \"Observer A\" --system-user field");

    private static Command List() => new Command("list", "List the accounts.")
        .Reads(async errand => errand.Show(await AccountView.ListAsync(errand.Db), WriteList))
        .WithExample("user list");

    private static Command Show() => new Command("show", "Show an account and its tokens.") { Name() }
        .Reads(ShowAsync)
        .WithExample("user show chief");

    private static Command Change() => new Command("change", "Change an account's role, or replace the names that are the same person.")
        {
            Name(), RoleOption(), Observers(), SystemUsers(),
        }
        .Changes(errand => new ChangeAccount(
            errand["NAME"], RoleOf(errand), null, ListOf(errand, "--observer"), ListOf(errand, "--system-user")))
        .WithExample("user change field-1 --role supervisor", "user change chief --observer \"Observer B\" --observer \"Obs. B\"");

    private static Command Disable() => new Command("disable", "Shut an account out. What it recorded stays under its name.") { Name() }
        .Changes(errand => new ChangeAccount(errand["NAME"], Disabled: true))
        .WithExample("user disable field-1");

    private static Command Enable() => new Command("enable", "Let a disabled account in again, with its password and tokens.") { Name() }
        .Changes(errand => new ChangeAccount(errand["NAME"], Disabled: false))
        .WithExample("user enable field-1");

    private static Command Password() => new Command("password", "Set a password from standard input, and end the sign-ins.") { Name() }
        .Changes(errand => new SetPassword(errand["NAME"], new NewPassword(errand.Parsed.Terminal.ReadPassword())))
        .WithExample("user password chief");

    private static Command Token() => new Command("token", "Print a new token for 'Authorization: Bearer'. It is shown only this once.")
        {
            Name(), Text("--label", "TEXT", "What it is for."),
        }
        .Writes(async errand => errand.Show(
            await IssuedToken.NewAsync(errand.Clerk, errand["NAME"], errand.Get<string>("--label"), errand.Request.Author, errand.Cancel),
            (output, issued) => output.WriteLine(issued.Token)))
        .WithExample("user token field-1 --label \"Field laptop\"");

    private static Command Revoke() => new Command("revoke", "Revoke a token.") { Name(), Argument("ID", "As 'user show' lists it.") }
        .Changes(errand => new RevokeToken(errand["NAME"], errand["ID"]))
        .WithExample("user revoke field-1 5be1c07a");

    private static Command Link() => new Command("link", "Print a link that signs an account in once, within an hour.")
        {
            Name(), Text("--url", "URL", $"The server as a browser finds it; {ServeCommand.UsualUrl} by default."),
        }
        .Reads(async errand => errand.Show(
            new { Link = await LinkAsync(errand, errand["NAME"], errand.Get<string>("--url") ?? ServeCommand.UsualUrl) },
            (output, made) => output.WriteLine(made.Link)))
        .WithExample("user link chief --url https://ledger.example.org");

    private static async Task<string> LinkAsync(Errand errand, string name, string server) =>
        SignInPage.Link(server, await new Doorkeeper(errand.Store, TimeProvider.System).NewLinkAsync(name));

    private static Argument<string> Name() => Argument("NAME", "The account.");

    private static Option<string> RoleOption() => Text("--role", "ROLE", "reader, observer, supervisor or administrator.");

    private static Option<string[]> Observers() =>
        new("--observer") { HelpName = "NAME", Description = "What field books call this person. Repeat it for several; \"\" for none." };

    private static Option<string[]> SystemUsers() =>
        new("--system-user") { HelpName = "USER", Description = "Who this person is on the command line. Likewise." };

    private static Role? RoleOf(Errand errand) => errand.Get<string>("--role") is not { } word ? null
        : Enum.GetValues<Role>().Cast<Role?>().FirstOrDefault(role => word.Equals($"{role}", StringComparison.OrdinalIgnoreCase))
            ?? throw new RefusalException($"--role '{Spelling.Quotable(word)}' is not reader, observer, supervisor or administrator.");

    private static string[]? ListOf(Errand errand, string option) =>
        errand.Get<string[]>(option) is [_, ..] given ? [.. given.Where(name => name != "")] : null;

    private static Command Changes(this Command command, Func<Errand, object> change) => command.Writes(async errand =>
    {
        await errand.SendAsync(change(errand));
        await ShowAsync(errand);
    });

    private static async Task ShowAsync(Errand errand) => errand.Show(await AccountView.LoadAsync(errand.Db, errand["NAME"]), Write);

    private static void Write(TextWriter output, AccountView account)
    {
        output.WriteLine($"{account.Name}: {Standing(account)}");
        var facts = TextTable.OfFacts(("observes as", Joined(account.Observers)), ("system user", Joined(account.SystemUsers)));
        foreach (var token in account.Tokens)
        {
            facts.Add($"token {token.Id}", $"issued {token.Issued:yyyy-MM-dd}  {token.Label}");
        }

        facts.WriteTo(output, "  ");
    }

    private static void WriteList(TextWriter output, IReadOnlyList<AccountView> accounts)
    {
        var table = new TextTable("account", "role", "observes as", "system user", ">tokens");
        foreach (var account in accounts)
        {
            table.Add(account.Name, Standing(account), Joined(account.Observers), Joined(account.SystemUsers), $"{account.Tokens.Count}");
        }

        table.WriteOrSay(output, "There are no accounts. Add one with 'astroledger user add NAME --role administrator'.");
    }

    private static string Standing(AccountView account) => account.Role.Word() + (account.Disabled ? ", disabled" : "");

    private static string? Joined(IReadOnlyList<string> names) => names.Count == 0 ? null : string.Join("; ", names);
}
