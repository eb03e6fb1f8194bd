using AstroLedger.Ledger.Input;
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
    IReadOnlyList<string>? SystemUsers = null);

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
    public static async Task<(Account, IReadOnlyList<Account>)> LoadAsync(ChangeAccount command, IDocumentSession db) =>
        (await Account.LockAsync(db, command.Name), await Account.AllAsync(db));

    public static (NewEvents, CredentialChanges) Handle(
        ChangeAccount command, Account account, IReadOnlyList<Account> accounts)
    {
        if (command is { Role: null, Disabled: null, Observers: null, SystemUsers: null })
        {
            throw new RefusalException(
                "Say what is to change: the role, the observer names, the system users, or whether it is disabled.");
        }

        var changed = new AccountChanged(
            UserInput.Choice(command.Role ?? account.Role, "role"),
            command.Disabled ?? account.Disabled,
            UserInput.NameList(command.Observers ?? account.Observers, "observers"),
            UserInput.NameList(command.SystemUsers ?? account.SystemUsers, "systemUsers"));
        account.RequireUnclaimed(changed.SystemUsers, accounts, "systemUsers");
        return (NewEvents.For(account, changed), new CredentialChanges(account.Id) { EndsSignIns = changed.Disabled });
    }
}
