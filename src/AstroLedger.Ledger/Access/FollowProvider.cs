using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Access;

/// <summary>
/// Brings an account into line with what a provider has just said of a person who signs in, or adds one for them.
/// Only the identity finds the account. The names and the address serve a new one.
/// </summary>
/// <param name="Role">Null if the provider gives them none.</param>
/// <param name="Term">How long the provider's word holds: see <see cref="Vouching"/>.</param>
[StoredAs("FollowProvider")]
public sealed record FollowProvider(ProviderIdentity Identity, Role? Role, string UserName, TimeSpan Term)
    : IAutomaticCommand
{
    /// <summary>It is taken as the person's name in field books.</summary>
    public string? FullName { get; init; }

    public string? Email { get; init; }
}

/// <param name="Role">Null if the provider has taken the role away.</param>
[StoredAs("provider-role-changed")]
internal sealed record ProviderRoleChanged(Role? Role) : LedgerEvent<Account>
{
    public override Account ApplyTo(Account before) =>
        before with { Role = Role ?? before.Role, RoleWithdrawn = Role is null };

    public override string Describe() =>
        Role is { } role ? $"the provider gives the role {role.Word()}" : "the provider gives no role";
}

public static class FollowProviderHandler
{
    public static async Task<IReadOnlyList<Account>> LoadAsync(IDocumentSession db)
    {
        await db.LockAccountsAsync();
        return await Account.AllAsync(db);
    }

    public static (NewEvents, CredentialChanges) Handle(
        FollowProvider command, IReadOnlyList<Account> accounts, TimeProvider time)
    {
        var known = accounts.FirstOrDefault(account => account.Identity == command.Identity);
        if (known is null && command.Role is null)
        {
            return (NewEvents.None, new CredentialChanges(Guid.Empty));
        }

        var account = known ?? new Account { Id = Account.IdOf(command.UserName.Trim()) };
        var credentials = new CredentialChanges(account.Id)
        {
            EndsSignIns = command.Role is null,
            Vouching = command.Role is null ? null : Vouching.For(account, time.GetUtcNow(), command.Term),
        };
        var events = known is null ? Add(command, account, accounts) : ChangeRole(known, command.Role);
        return (NewEvents.For(account, events), credentials);
    }

    private static List<LedgerEvent<Account>> ChangeRole(Account account, Role? role)
    {
        Role? present = account.RoleWithdrawn ? null : account.Role;
        return role == present ? [] : [new ProviderRoleChanged(role)];
    }

    private static List<LedgerEvent<Account>> Add(
        FollowProvider command, Account account, IReadOnlyList<Account> accounts)
    {
        var name = UserInput.Name(command.UserName);
        var email = command.Email is { } claimed && MailSet.IsAddress(claimed) ? claimed : null;
        RequireStranger(command.Identity, name, email, accounts);

        string[] fullNames = string.IsNullOrWhiteSpace(command.FullName) ? [] : [command.FullName];
        return
        [
            new AccountAdded(name, command.Role!.Value, UserInput.NameList(fullNames, "name"), SystemUsers: []),
            new AccountTied(command.Identity),
            .. MailSet.IfChanged(account, email, mail: null),
        ];
    }

    /// <summary>
    /// A name or an address in common does not prove that two people are one, so it gives nobody an account. Nor does
    /// it get a second account, with which one person could approve the work that they did under the first.
    /// </summary>
    private static void RequireStranger(
        ProviderIdentity identity, string name, string? email, IReadOnlyList<Account> accounts)
    {
        bool HasAddress(Account other) =>
            email is not null && email.Equals(other.Email, StringComparison.OrdinalIgnoreCase);

        if (Names.Same(name, Stamp.ProgramAuthor) || accounts.Any(other => other.IsAuthor(name) || HasAddress(other)))
        {
            throw new ConflictException(
                $"The name '{name}' or your e-mail address is in use here already. Ask an administrator to tie your "
                + $"account, or a new one, to the subject {identity}.");
        }
    }
}
