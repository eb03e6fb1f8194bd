using System.CommandLine;
using AstroLedger.Access;
using AstroLedger.Cli.Reports;
using AstroLedger.Ledger.Access;
using AstroLedger.Sky;

namespace AstroLedger.Cli.Administration;

internal static class UserCommands
{
    private const string RoleHelp = "reader, observer, supervisor or administrator.";
    private const string MailHelp = "at-once, daily or none.";

    public static Command Create() =>
        new Command("user", "Manage the accounts with which people and programs use the server.")
        {
            Add(), List(), Show(), Change(), Disable(), Enable(), Password(), Token(), Revoke(), Link(),
            Tie(), Untie(),
        }
        .WithExamples("user list");

    private static Command Add()
    {
        var role = Options.RequiredText("--role", "ROLE", RoleHelp);
        var observers = ObserversOption();
        var systemUsers = SystemUsersOption();
        var email = EmailOption();
        var noPassword = Options.Switch("--no-password", "For a program, which uses a token.");
        return new Command("add", "Add an account. Its password is read from standard input.")
        {
            role, observers, systemUsers, email, noPassword,
        }
        .ChangesAccount((name, given) => new AddAccount(
            name,
            ParseRole(given.Get(role)),
            given.Get(noPassword) ? null : ReadPassword(given),
            Options.ReplacementList(given.Get(observers)),
            Options.ReplacementList(given.Get(systemUsers)),
            given.Get(email)))
        .WithExamples(
            "user add chief --role supervisor --email chief@example.org",
            "user add field-1 --role observer --observer \"Observer A\" --system-user field");
    }

    private static Command List() => new Command("list", "List the accounts.")
        .Shows(context => AccountView.ListAsync(context.Db), AccountReports.WriteList)
        .WithExamples("user list");

    private static Command Show()
    {
        var name = AccountArgument();
        return new Command("show", "Show an account and its tokens.") { name }
            .Shows(context => AccountView.LoadAsync(context.Db, context.Get(name)), AccountReports.Write)
            .WithExamples("user show chief");
    }

    private static Command Change()
    {
        var role = Options.Text("--role", "ROLE", RoleHelp);
        var observers = ObserversOption();
        var systemUsers = SystemUsersOption();
        var email = EmailOption();
        var mail = Options.Text("--mail", "WHEN", $"When notices are sent: {MailHelp}");
        return new Command("change", "Change an account's role, its mail, or the names that are the same person.")
        {
            role, observers, systemUsers, email, mail,
        }
        .ChangesAccount((name, given) => new ChangeAccount(
            name,
            Role: given.Get(role) is { } word ? ParseRole(word) : null,
            Observers: Options.ReplacementList(given.Get(observers)),
            SystemUsers: Options.ReplacementList(given.Get(systemUsers)))
        {
            Email = given.Get(email),
            Mail = given.Get(mail) is { } choice ? ParseChoice<MailChoice>("--mail", choice, MailHelp) : null,
        })
        .WithExamples(
            "user change field-1 --role supervisor",
            "user change chief --email chief@example.org --mail daily",
            "user change chief --observer \"Observer B\" --observer \"Obs. B\"");
    }

    private static Command Disable() =>
        new Command("disable", "Shut an account out. What it recorded stays under its name.")
            .ChangesAccount((name, _) => new ChangeAccount(name, Disabled: true))
            .WithExamples("user disable field-1");

    private static Command Enable() =>
        new Command("enable", "Let a disabled account in again, with its password and tokens.")
            .ChangesAccount((name, _) => new ChangeAccount(name, Disabled: false))
            .WithExamples("user enable field-1");

    private static Command Password() =>
        new Command("password", "Set a password from standard input, and end the sign-ins.")
            .ChangesAccount((name, given) => new SetPassword(name, ReadPassword(given)))
            .WithExamples("user password chief");

    private static Command Token()
    {
        var name = AccountArgument();
        var label = Options.Text("--label", "TEXT", "What it is for.");
        return new Command("token", "Print a new token for 'Authorization: Bearer'. It is shown only this once.")
        {
            name, label,
        }
        .Writes(async context =>
        {
            var issued = await IssuedToken.NewAsync(
                context.Dispatcher, context.Get(name), context.Get(label), context.Request.Author, context.Cancel);
            context.Show(issued, (output, _) => output.WriteLine(issued.Token));
        })
        .WithExamples("user token field-1 --label \"Field laptop\"");
    }

    private static Command Revoke()
    {
        var id = Arguments.Text("ID", "As 'user show' lists it.");
        return new Command("revoke", "Revoke a token.") { id }
            .IsFinal("Whatever uses the token will need a new one.")
            .ChangesAccount((name, given) => new RevokeToken(name, given.Get(id)))
            .WithExamples("user revoke field-1 5be1c07a");
    }

    private static Command Link()
    {
        var name = AccountArgument();
        var url = Options.Text(
            "--url", "URL", $"The server as a browser finds it; {SignInAddress.DefaultServerUrl} by default.");
        return new Command("link", "Print a link that signs an account in once, within an hour.") { name, url }
            .Reads(async context =>
            {
                var authenticator = new Authenticator(context.Store, TimeProvider.System);
                var code = await authenticator.NewLinkAsync(context.Get(name));
                var link = SignInAddress.OneTimeLink(context.Get(url) ?? SignInAddress.DefaultServerUrl, code);
                context.Show(new { Link = link }, (output, _) => output.WriteLine(link));
            })
            .WithExamples("user link chief --url https://ledger.example.org");
    }

    private static Command Tie()
    {
        const string Variable = ProviderSettings.IssuerVariable;
        var subject = Options.RequiredText("--subject", "ID", "The person's claim 'sub' at the provider.");
        var issuer = Options.Text("--issuer", "URL", $"The provider; {Variable} by default.");
        return new Command("tie", "Let a user of single sign-on into an account, whose role then follows the provider.")
        {
            subject, issuer,
        }
        .ChangesAccount((name, given) => new TieAccount(
            name,
            given.Get(issuer)
                ?? Environment.GetEnvironmentVariable(Variable)
                ?? throw new RefusalException($"Give --issuer, or set {Variable}."),
            given.Get(subject)))
        .WithExamples("user tie chief --subject 248289761001 --issuer https://login.example.org");
    }

    private static Command Untie() =>
        new Command("untie", "Make an account a local one again, and end its sign-ins.")
            .ChangesAccount((name, _) => new UntieAccount(name))
            .WithExamples("user untie chief");

    private static Argument<string> AccountArgument() => Arguments.Text("NAME", "The account.");

    private static Option<string[]> ObserversOption() => Options.Repeated(
        "--observer", "NAME", "What field books call this person. Repeat it for several; \"\" for none.");

    private static Option<string[]> SystemUsersOption() =>
        Options.Repeated("--system-user", "USER", "Who this person is on the command line. Likewise.");

    private static Option<string?> EmailOption() =>
        Options.Text("--email", "ADDRESS", "Where notices are sent; \"\" for nowhere.");

    private static NewPassword ReadPassword(ParseResult parsed) => new(parsed.Terminal.ReadPassword());

    private static Role ParseRole(string word) => ParseChoice<Role>("--role", word, RoleHelp);

    private static T ParseChoice<T>(string option, string word, string choices)
        where T : struct, Enum
    {
        foreach (var choice in Enum.GetValues<T>())
        {
            if (word.Equals(choice.Word(), StringComparison.OrdinalIgnoreCase))
            {
                return choice;
            }
        }

        throw new RefusalException($"{option} '{Spelling.Quotable(word)}' is not {choices}");
    }

    /// <summary>The command takes an account as its first argument, and prints the account when it is done.</summary>
    private static Command ChangesAccount(this Command command, Func<string, ParseResult, object> assemble)
    {
        var account = AccountArgument();
        command.Arguments.Insert(0, account);
        return command.Writes(async context =>
        {
            var name = context.Get(account);
            await context.SendAsync(assemble(name, context.Parsed));
            context.Show(await AccountView.LoadAsync(context.Db, name), AccountReports.Write);
        });
    }
}
