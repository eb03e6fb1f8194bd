using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Access;

/// <summary>Makes an account a local one, and ends its sign-ins.</summary>
[StoredAs("UntieAccount")]
public sealed record UntieAccount(string Name);

[StoredAs("account-untied")]
internal sealed record AccountUntied : LedgerEvent<Account>
{
    /// <remarks>Somebody whom the provider has shut out stays so, until an administrator enables the account.</remarks>
    public override Account ApplyTo(Account before) =>
        before with { Identity = null, RoleWithdrawn = false, Disabled = before.Disabled || before.RoleWithdrawn };

    public override string Describe() => "account untied from its provider";
}

public static class UntieAccountHandler
{
    public static Task<Account> LoadAsync(UntieAccount command, IDocumentSession db) =>
        Account.LockAsync(db, command.Name);

    public static (NewEvents, CredentialChanges) Handle(UntieAccount _, Account account)
    {
        var isTied = account.Identity is not null;
        var events = isTied ? NewEvents.For(account, new AccountUntied()) : NewEvents.None;
        return (events, new CredentialChanges(account.Id) { EndsSignIns = isTied });
    }
}
