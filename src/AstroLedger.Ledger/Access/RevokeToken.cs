using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Access;

/// <param name="Token">The token's id.</param>
[StoredAs("RevokeToken")]
public sealed record RevokeToken(string Name, string Token);

[StoredAs("token-revoked")]
internal sealed record TokenRevoked(string Token) : LedgerEvent<Account>
{
    public override Account ApplyTo(Account before) => before;

    public override string Describe() => $"token {Token} revoked";
}

public static class RevokeTokenHandler
{
    public static async Task<(Account, IReadOnlyList<Credential>)> LoadAsync(RevokeToken command, IDocumentSession db)
    {
        var account = await Account.LockAsync(db, command.Name);
        return (account, await Credential.TokensAsync(db));
    }

    public static (NewEvents, CredentialChanges) Handle(
        RevokeToken command, Account account, IReadOnlyList<Credential> tokens)
    {
        var revoked = tokens.FirstOrDefault(held => held.Account == account.Id && held.AsToken().Id == command.Token);
        if (revoked is null)
        {
            var id = Spelling.Quotable(command.Token);
            var message = $"The account '{account.Name}' has no token with the id '{id}'.";
            throw new NotFoundException(message) { Field = "token" };
        }

        var events = NewEvents.For(account, new TokenRevoked(command.Token));
        return (events, new CredentialChanges(account.Id) { RevokedToken = revoked });
    }
}
