namespace AstroLedger.Ledger;

/// <summary>See <see cref="IssuedToken.NewAsync"/>.</summary>
public sealed record IssueToken(string Name, string Hash, string? Label);

public sealed record RevokeToken(string Name, string Token);

[StoredAs("token-issued")]
internal sealed record TokenIssued(string Token, string? Label) : LedgerEvent<Account>
{
    public override Account ApplyTo(Account before) => before;

    public override string Describe() => $"token {Token} issued";
}

[StoredAs("token-revoked")]
internal sealed record TokenRevoked(string Token) : LedgerEvent<Account>
{
    public override Account ApplyTo(Account before) => before;

    public override string Describe() => $"token {Token} revoked";
}

/// <param name="Token">The secret. It is shown this once.</param>
public sealed record IssuedToken(string Id, string Token)
{
    /// <remarks>It takes no idempotency key: the first answer's secret could not be given again.</remarks>
    public static async Task<IssuedToken> NewAsync(Clerk clerk, string name, string? label, string author, CancellationToken cancel)
    {
        var secret = Pass.NewSecret();
        var token = await clerk.AskAsync<Token>(new IssueToken(name, Pass.IdOf(secret), label), new Request(author), cancel);
        return new(token.Id, secret);
    }
}

public static class TokenHandler
{
    public static async Task<Token> Handle(IssueToken command, IDocumentSession db, TimeProvider time)
    {
        var (account, append) = await Account.OpenAsync(db, command.Name);
        account.RequireEnabled();
        var label = command.Label is null ? null : Given.Text("label", command.Label, 200);
        var pass = new Pass(command.Hash, account.Id, PassKind.Token, time.GetUtcNow(), null, label);
        db.Insert(pass);
        append(new TokenIssued(pass.AsToken().Id, label));
        return pass.AsToken();
    }

    public static async Task Handle(RevokeToken command, IDocumentSession db)
    {
        var (account, append) = await Account.OpenAsync(db, command.Name);
        var tokens = await db.Query<Pass>().Where(pass => pass.Account == account.Id && pass.Expires == null).ToListAsync();
        db.Delete(tokens.FirstOrDefault(pass => pass.AsToken().Id == command.Token)
            ?? throw new NotFoundException($"The account '{account.Name}' has no token with the id '{Spelling.Quotable(command.Token)}'."));
        append(new TokenRevoked(command.Token));
    }
}
