using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Access;

/// <param name="Password">Null for an account that is used only by token or by a sign-in link.</param>
[StoredAs("AddAccount")]
public sealed record AddAccount(
    string Name,
    Role Role,
    NewPassword? Password,
    IReadOnlyList<string>? Observers = null,
    IReadOnlyList<string>? SystemUsers = null,
    string? Email = null);

[StoredAs("account-added")]
internal sealed record AccountAdded(
    string Name, Role Role, IReadOnlyList<string> Observers, IReadOnlyList<string> SystemUsers) : LedgerEvent<Account>
{
    public override Account ApplyTo(Account before) =>
        before with { Name = Name, Role = Role, Observers = Observers, SystemUsers = SystemUsers };

    public override string Describe() => $"account {Name} added as {Role.Word()}";
}

public static class AddAccountHandler
{
    public static async Task<IReadOnlyList<Account>> LoadAsync(IDocumentSession db)
    {
        await db.LockAccountsAsync();
        return await Account.AllAsync(db);
    }

    public static (NewEvents, CredentialChanges) Handle(AddAccount command, IReadOnlyList<Account> accounts)
    {
        var added = new AccountAdded(
            UserInput.Name(command.Name),
            UserInput.Choice(command.Role, "role"),
            UserInput.NameList(command.Observers, "observers"),
            UserInput.NameList(command.SystemUsers, "systemUsers"));
        var account = new Account { Id = Account.IdOf(added.Name) };
        if (accounts.FirstOrDefault(other => other.Id == account.Id) is { } namesake)
        {
            throw new ConflictException($"There is already an account '{namesake.Name}'.") { Field = "name" };
        }

        account.RequireUnclaimed([added.Name], accounts, "name");
        account.RequireUnclaimed(added.SystemUsers, accounts, "systemUsers");
        var credentials = new CredentialChanges(account.Id) { PasswordHash = command.Password?.Hash };
        var mail = MailSet.IfChanged(account, command.Email, mail: null);
        return (NewEvents.For(account, [added, .. mail]), credentials);
    }
}
