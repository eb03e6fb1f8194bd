using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Access;

/// <summary>Gives an account a new password, and ends its sign-ins. Its tokens stay.</summary>
[StoredAs("SetPassword")]
public sealed record SetPassword(string Name, NewPassword Password);

[StoredAs("password-set")]
internal sealed record PasswordSet : LedgerEvent<Account>
{
    public override Account ApplyTo(Account before) => before;

    public override string Describe() => "password set";
}

public static class SetPasswordHandler
{
    public static Task<Account> LoadAsync(SetPassword command, IDocumentSession db) =>
        Account.LockAsync(db, command.Name);

    public static (NewEvents, CredentialChanges) Handle(SetPassword command, Account account)
    {
        var credentials = new CredentialChanges(account.Id)
        {
            PasswordHash = command.Password.Hash,
            EndsSignIns = true,
        };
        return (NewEvents.For(account, new PasswordSet()), credentials);
    }
}
