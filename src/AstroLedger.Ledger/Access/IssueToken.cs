using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Access;

/// <summary>Gives an account a token for the API. The command carries the hash, and never the secret.</summary>
[StoredAs("IssueToken")]
public sealed record IssueToken(string Name, string Hash, string? Label);

[StoredAs("token-issued")]
internal sealed record TokenIssued(string Token, string? Label) : LedgerEvent<Account>
{
    public override Account ApplyTo(Account before) => before;

    public override string Describe() => $"token {Token} issued";
}

public static class IssueTokenHandler
{
    private const int LongestLabel = 200;

    public static Task<Account> LoadAsync(IssueToken command, IDocumentSession db) =>
        Account.LockAsync(db, command.Name);

    public static (Token, NewEvents, CredentialChanges) Handle(IssueToken command, Account account, TimeProvider time)
    {
        account.RequireEnabled();
        var label = command.Label is null ? null : UserInput.Text("label", command.Label, LongestLabel);
        var credential = new Credential(
            command.Hash, account.Id, CredentialKind.Token, Issued: time.GetUtcNow(), Expires: null, label);
        var token = credential.AsToken();
        var events = NewEvents.For(account, new TokenIssued(token.Id, label));
        return (token, events, new CredentialChanges(account.Id) { NewToken = credential });
    }
}
