using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Access;

/// <summary>Says that a user of a provider is the holder of an account. Its role then follows the provider.</summary>
[StoredAs("TieAccount")]
public sealed record TieAccount(string Name, string Issuer, string Subject);

[StoredAs("account-tied")]
internal sealed record AccountTied(ProviderIdentity Identity) : LedgerEvent<Account>
{
    public override Account ApplyTo(Account before) =>
        before with { Identity = Identity, Identities = [.. (before.Identities ?? []).Union([Identity])] };

    public override string Describe() => $"account tied to {Identity}";
}

public static class TieAccountHandler
{
    public static async Task<(Account, IReadOnlyList<Account>)> LoadAsync(TieAccount command, IDocumentSession db) =>
        (await Account.LockAsync(db, command.Name), await Account.AllAsync(db));

    public static (NewEvents, CredentialChanges) Handle(
        TieAccount command, Account account, IReadOnlyList<Account> accounts, TimeProvider time)
    {
        var identity = ProviderIdentity.Parse(command.Issuer, command.Subject);
        if (account.Identity == identity)
        {
            return (NewEvents.None, new CredentialChanges(account.Id));
        }

        var taken = account.Identity is null ? accounts.FirstOrDefault(other => other.Identity == identity) : account;
        if (taken is not null)
        {
            var message = $"The account '{taken.Name}' is tied to {taken.Identity}. Untie it first.";
            throw new ConflictException(message) { Field = "subject" };
        }

        // Its password and tokens go on working, while its holder comes to sign in through the provider.
        var credentials = new CredentialChanges(account.Id)
        {
            Vouching = Vouching.For(account, time.GetUtcNow(), Vouching.UsualTerm),
        };
        return (NewEvents.For(account, new AccountTied(identity)), credentials);
    }
}
