using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Access;

/// <summary>
/// Brings an account into line with what a provider has just said of a person who signs in, or adds one for them.
/// Only the identity finds the account. The user name and the address serve a new one.
/// </summary>
/// <param name="Role">Null if the provider gives them none.</param>
/// <param name="Term">How long the provider's word holds: see <see cref="Vouching"/>.</param>
[StoredAs("FollowProvider")]
public sealed record FollowProvider(ProviderIdentity Identity, Role? Role, string UserName, TimeSpan Term)
    : IAutomaticCommand
{
    /// <summary>It becomes one of the person's names in field books.</summary>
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
        var events = known is null ? Add(command, account, accounts) : [.. Update(command, known)];
        return (NewEvents.For(account, events), credentials);
    }

    /// <summary>Earlier names stay, since their holder's books still bear them.</summary>
    private static IEnumerable<LedgerEvent<Account>> Update(FollowProvider command, Account account)
    {
        Role? present = account.RoleWithdrawn ? null : account.Role;
        if (command.Role != present)
        {
            yield return new ProviderRoleChanged(command.Role);
        }

        if (command.Role is { } role
            && !account.Disabled
            && UsableName(command.FullName) is { } fullName
            && !account.Observers.Any(own => Names.Same(own, fullName)))
        {
            string[] observers = [.. account.Observers, fullName];
            yield return new AccountChanged(role, Disabled: false, observers, account.SystemUsers);
        }
    }

    private static List<LedgerEvent<Account>> Add(
        FollowProvider command, Account account, IReadOnlyList<Account> accounts)
    {
        var name = UsableName(command.UserName)
            ?? throw AskForTie(command.Identity, $"'{Spelling.Quotable(command.UserName)}' cannot name an account.");
        var fullName = UsableName(command.FullName);
        var email = command.Email is { } claimed && MailSet.IsAddress(claimed) ? claimed : null;
        if (FindShared(command.Identity, name, fullName, email, accounts) is { } shared)
        {
            throw AskForTie(command.Identity, $"The {shared} is in use here already.");
        }

        return
        [
            new AccountAdded(name, command.Role!.Value, fullName is null ? [] : [fullName], SystemUsers: []),
            new AccountTied(command.Identity),
            .. MailSet.IfChanged(account, email, mail: null),
        ];
    }

    /// <summary>
    /// A name or an address in common does not prove that two people are one, so it gives nobody an account. Nor does
    /// it get a second account, with which one person could approve the work that they did under the first. Namesakes
    /// in field books are let in where the provider itself tells them apart.
    /// </summary>
    private static string? FindShared(
        ProviderIdentity identity, string name, string? fullName, string? email, IReadOnlyList<Account> accounts)
    {
        if (Names.Same(name, Stamp.ProgramAuthor) || accounts.Any(other => other.IsAuthor(name)))
        {
            return $"name '{name}'";
        }

        if (email is not null && accounts.Any(other => email.Equals(other.Email, StringComparison.OrdinalIgnoreCase)))
        {
            return $"e-mail address {email}";
        }

        var unknownToProvider = accounts.Where(other => other.Identity?.Issuer != identity.Issuer);
        return fullName is not null && unknownToProvider.Any(other => other.IsObserver(fullName))
            ? $"name '{fullName}'"
            : null;
    }

    /// <summary>A person cannot be asked to retype what their provider sends.</summary>
    private static string? UsableName(string? claimed)
    {
        try
        {
            return claimed is null ? null : UserInput.Name(claimed);
        }
        catch (RefusalException)
        {
            return null;
        }
    }

    private static ConflictException AskForTie(ProviderIdentity identity, string cause) =>
        new($"{cause} Ask an administrator to tie your account, or a new one, to the subject {identity}.");
}
