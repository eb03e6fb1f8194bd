namespace AstroLedger.Ledger.Access;

/// <summary>
/// How long a provider's word for a person holds. The ledger hears from the provider only when they sign in through
/// it, so without a limit the tokens and the password of somebody who has left would work for ever.
/// </summary>
public static class Vouching
{
    public static readonly TimeSpan UsualTerm = TimeSpan.FromDays(7);

    /// <summary>It is kept among the credentials, under an id that no secret has.</summary>
    internal static Credential For(Account account, DateTimeOffset now, TimeSpan term) =>
        new(IdFor(account), account.Id, CredentialKind.Vouching, Issued: now, Expires: now + term);

    /// <summary>Null for a local account, and perhaps for one whose term has ended.</summary>
    internal static async Task<DateTimeOffset?> EndAsync(IQuerySession db, Account account) =>
        account.Identity is null ? null : (await db.LoadAsync<Credential>(IdFor(account)))?.Expires;

    internal static async Task<bool> HasLapsedAsync(IQuerySession db, Account account, DateTimeOffset now) =>
        account.Identity is not null && (await EndAsync(db, account) ?? now) <= now;

    private static string IdFor(Account account) => $"vouching {account.Id}";
}
