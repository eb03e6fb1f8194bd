namespace AstroLedger.Ledger;

/// <summary>Whatever is null stays as it is. A list takes the place of the old one.</summary>
public sealed record ChangeAccount(
    string Name,
    Role? Role = null,
    bool? Disabled = null,
    IReadOnlyList<string>? Observers = null,
    IReadOnlyList<string>? SystemUsers = null);

[StoredAs("account-changed")]
internal sealed record AccountChanged(Role Role, bool Disabled, IReadOnlyList<string> Observers, IReadOnlyList<string> SystemUsers)
    : LedgerEvent<Account>
{
    public override Account ApplyTo(Account before) =>
        before with { Role = Role, Disabled = Disabled, Observers = Observers, SystemUsers = SystemUsers };

    public override string Describe() => Disabled ? "account disabled" : $"account changed, as {Role.Word()}";
}

public static class ChangeAccountHandler
{
    public static async Task Handle(ChangeAccount command, IDocumentSession db)
    {
        var (account, append) = await Account.OpenAsync(db, command.Name);
        if (command == new ChangeAccount(command.Name))
        {
            throw new RefusalException("Say what is to change: the role, the observer names, the system users, or whether it is disabled.");
        }

        var changed = new AccountChanged(
            Given.Choice(command.Role ?? account.Role),
            command.Disabled ?? account.Disabled,
            Given.NameList(command.Observers ?? account.Observers),
            Given.NameList(command.SystemUsers ?? account.SystemUsers));
        await Account.RequireUnclaimedAsync(db, account.Id, changed.SystemUsers);
        append(changed);
        if (changed.Disabled)
        {
            Pass.EndSignIns(db, account.Id);
        }
    }
}
