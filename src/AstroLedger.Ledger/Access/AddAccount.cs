namespace AstroLedger.Ledger;

/// <param name="Password">Null for an account that is used only by token or by a sign-in link.</param>
public sealed record AddAccount(
    string Name, Role Role, NewPassword? Password, IReadOnlyList<string>? Observers = null, IReadOnlyList<string>? SystemUsers = null);

[StoredAs("account-added")]
internal sealed record AccountAdded(string Name, Role Role, IReadOnlyList<string> Observers, IReadOnlyList<string> SystemUsers)
    : LedgerEvent<Account>
{
    public override Account ApplyTo(Account before) =>
        before with { Name = Name, Role = Role, Observers = Observers, SystemUsers = SystemUsers };

    public override string Describe() => $"account {Name} added as {Role.Word()}";
}

public static class AddAccountHandler
{
    public static async Task Handle(AddAccount command, IDocumentSession db)
    {
        var added = new AccountAdded(
            Given.Name(command.Name), Given.Choice(command.Role), Given.NameList(command.Observers), Given.NameList(command.SystemUsers));
        var id = Account.IdOf(added.Name);
        await db.LockAccountsAsync();
        if (await db.LoadAsync<Account>(id) is { } taken)
        {
            throw new ConflictException($"There is already an account '{taken.Name}'.");
        }

        await Account.RequireUnclaimedAsync(db, id, [added.Name, .. added.SystemUsers]);
        db.Events.StartStream<Account>(id, added);
        if (command.Password is { } password)
        {
            db.Insert(new StoredPassword(id, password.Hash));
        }
    }
}
