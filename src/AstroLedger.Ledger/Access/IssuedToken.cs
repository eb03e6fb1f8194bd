using AstroLedger.Ledger.Dispatch;

namespace AstroLedger.Ledger.Access;

/// <summary>A new token, with its secret.</summary>
/// <param name="Token">The secret, which is shown only this once.</param>
public sealed record IssuedToken(string Id, string Token)
{
    /// <summary>Makes a secret, and sends <see cref="IssueToken"/> with its hash.</summary>
    /// <remarks>It takes no idempotency key, because the first answer's secret could not be given again.</remarks>
    public static async Task<IssuedToken> NewAsync(
        CommandDispatcher dispatcher, string name, string? label, string author, CancellationToken cancel)
    {
        var secret = Credential.NewSecret();
        var command = new IssueToken(name, Credential.IdOf(secret), label);
        var token = await dispatcher.AskAsync<Token>(command, new Request(author), cancel);
        return new IssuedToken(token.Id, secret);
    }
}
