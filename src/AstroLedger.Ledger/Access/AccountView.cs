namespace AstroLedger.Ledger;

public sealed record AccountView(
    string Name, Role Role, bool Disabled, IReadOnlyList<string> Observers, IReadOnlyList<string> SystemUsers, IReadOnlyList<Token> Tokens)
{
    public static async Task<AccountView> LoadAsync(IQuerySession db, string name) =>
        Of(await Account.RequireAsync(db, name), await TokensAsync(db));

    public static async Task<IReadOnlyList<AccountView>> ListAsync(IQuerySession db)
    {
        var tokens = await TokensAsync(db);
        return [.. (await db.Query<Account>().ToListAsync()).Select(one => Of(one, tokens)).OrderBy(view => Names.Key(view.Name))];
    }

    private static Task<IReadOnlyList<Pass>> TokensAsync(IQuerySession db) =>
        db.Query<Pass>().Where(pass => pass.Expires == null).ToListAsync();

    private static AccountView Of(Account account, IEnumerable<Pass> tokens) => new(
        account.Name,
        account.Role,
        account.Disabled,
        account.Observers,
        account.SystemUsers,
        [.. tokens.Where(pass => pass.Account == account.Id).OrderBy(pass => pass.Issued).Select(pass => pass.AsToken())]);
}
