namespace AstroLedger.Ledger;

/// <summary>Gives an account a new password, and ends its sign-ins. Its tokens stay.</summary>
public sealed record SetPassword(string Name, NewPassword Password);

[StoredAs("password-set")]
internal sealed record PasswordSet : LedgerEvent<Account>
{
    public override Account ApplyTo(Account before) => before;

    public override string Describe() => "password set";
}

public static class SetPasswordHandler
{
    public static async Task Handle(SetPassword command, IDocumentSession db)
    {
        var (account, append) = await Account.OpenAsync(db, command.Name);
        append(new PasswordSet());
        db.Store(new StoredPassword(account.Id, command.Password.Hash));
        Pass.EndSignIns(db, account.Id);
        SignInAttempts.Forget(db, account.Id);
    }
}
