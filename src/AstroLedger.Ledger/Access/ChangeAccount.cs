using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Access;

/// <summary>Changes an account. Whatever is null stays as it is, and a list takes the place of the old one.</summary>
[StoredAs("ChangeAccount")]
public sealed record ChangeAccount(
    string Name,
    Role? Role = null,
    bool? Disabled = null,
    IReadOnlyList<string>? Observers = null,
    IReadOnlyList<string>? SystemUsers = null)
{
    /// <summary>An empty text removes the address.</summary>
    public string? Email { get; init; }

    public MailChoice? Mail { get; init; }

    /// <summary>The version that its author saw. What somebody has changed since is then not replaced.</summary>
    public long? ExpectedVersion { get; init; }

    /// <summary>Set for a request to a server, whose sender may have no other way to make an administrator.</summary>
    public bool KeepsAnAdministrator { get; init; }
}

[StoredAs("account-changed")]
internal sealed record AccountChanged(
    Role Role, bool Disabled, IReadOnlyList<string> Observers, IReadOnlyList<string> SystemUsers) : LedgerEvent<Account>
{
    public override Account ApplyTo(Account before) =>
        before with { Role = Role, Disabled = Disabled, Observers = Observers, SystemUsers = SystemUsers };

    public override string Describe() => Disabled ? "account disabled" : $"account changed, as {Role.Word()}";
}

public static class ChangeAccountHandler
{
    public static async Task<(Account, Seen<Account>, IReadOnlyList<Account>)> LoadAsync(
        ChangeAccount command, IDocumentSession db)
    {
        var account = await Account.LockAsync(db, command.Name);
        return (account, await account.AsSeenAsync(db, command.ExpectedVersion), await Account.AllAsync(db));
    }

    public static (NewEvents, CredentialChanges) Handle(
        ChangeAccount command, Account account, Seen<Account> seen, IReadOnlyList<Account> accounts)
    {
        // A form that nobody has touched sends only its version, and is answered with "unchanged".
        if (command == new ChangeAccount(command.Name) { KeepsAnAdministrator = command.KeepsAnAdministrator })
        {
            throw new RefusalException(
                "Say what is to change: the role, the observer names, the system users, the e-mail address, "
                    + "when notices are sent, or whether it is disabled.");
        }

        if (account.Identity is { } identity && (command.Role ?? account.Role) != account.Role)
        {
            var message = $"The role of '{account.Name}' comes from {identity.Issuer}. Change it there.";
            throw new ConflictException(message) { Field = "role" };
        }

        var changed = new AccountChanged(
            UserInput.Choice(command.Role ?? account.Role, "role"),
            command.Disabled ?? account.Disabled,
            command.Observers is null ? account.Observers : UserInput.NameList(command.Observers, "observers"),
            command.SystemUsers is null ? account.SystemUsers : UserInput.NameList(command.SystemUsers, "systemUsers"));
        List<LedgerEvent<Account>> events = StoredJson.AreSame(changed.ApplyTo(account), account) ? [] : [changed];
        events.AddRange(MailSet.IfChanged(account, command.Email, command.Mail));
        if (events.Count == 0)
        {
            return (NewEvents.None, new CredentialChanges(account.Id));
        }

        var wanted = Aggregate.Fold(account.Id, account, events);
        new ConcurrentEdit<Account>(seen.State, account, wanted)
            .Check("role", "role", state => state.Role.Word())
            .Check("disabled", "account", state => state.Disabled ? "disabled" : "enabled")
            .Check("observers", "names in field books", state => string.Join("; ", state.Observers))
            .Check("email", "e-mail address", state => state.Email)
            .Check("mail", "choice of notices", state => state.Mail.Word())
            .Check("systemUsers", "system users", state => string.Join("; ", state.SystemUsers));
        account.RequireUnclaimed(changed.SystemUsers, accounts, "systemUsers");
        if (command.KeepsAnAdministrator)
        {
            RequireAnAdministrator(account, wanted, accounts);
        }

        return (NewEvents.For(account, events), new CredentialChanges(account.Id) { EndsSignIns = changed.Disabled });
    }

    /// <remarks>The accounts were read under their lock, so two such changes at once cannot both pass.</remarks>
    private static void RequireAnAdministrator(Account before, Account after, IReadOnlyList<Account> accounts)
    {
        var isLast = Administers(before) && !accounts.Any(other => other.Id != before.Id && Administers(other));
        if (isLast && !Administers(after))
        {
            var message = $"'{before.Name}' is the last administrator. Make another account one first.";
            throw new ConflictException(message) { Field = after.Disabled ? "disabled" : "role" };
        }

        static bool Administers(Account account) => account.Role == Role.Administrator && !account.IsShutOut();
    }
}
