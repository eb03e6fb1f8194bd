using AstroLedger.Reduction;

namespace AstroLedger.Ledger.Access;

/// <summary>An account, with its tokens.</summary>
public sealed record AccountView(
    string Name,
    Role Role,
    bool Disabled,
    IReadOnlyList<string> Observers,
    IReadOnlyList<string> SystemUsers,
    IReadOnlyList<Token> Tokens)
{
    public string? Email { get; init; }

    public MailChoice Mail { get; init; }

    /// <inheritdoc cref="Account.Identity"/>
    public ProviderIdentity? Identity { get; init; }

    /// <inheritdoc cref="Account.RoleWithdrawn"/>
    public bool RoleWithdrawn { get; init; }

    /// <summary>When the tokens and the password of a tied account stop working. A list leaves it out.</summary>
    public DateTimeOffset? VouchedUntil { get; init; }

    /// <summary>What a change may name as the version that its author saw.</summary>
    public long Version { get; init; }

    public static async Task<AccountView> LoadAsync(IQuerySession db, string name)
    {
        var account = await Account.RequireAsync(db, name);
        var view = Describe(account, await Credential.TokensAsync(db));
        return view with { VouchedUntil = await Vouching.EndAsync(db, account) };
    }

    /// <summary>In order of name.</summary>
    public static async Task<IReadOnlyList<AccountView>> ListAsync(IQuerySession db)
    {
        var accounts = await Account.AllAsync(db);
        var tokens = await Credential.TokensAsync(db);
        var inOrder = accounts.OrderBy(account => Names.Key(account.Name), StringComparer.Ordinal);
        return [.. inOrder.Select(account => Describe(account, tokens))];
    }

    private static AccountView Describe(Account account, IEnumerable<Credential> allTokens)
    {
        var tokens = allTokens.Where(token => token.Account == account.Id).OrderBy(token => token.Issued);
        return new AccountView(
            account.Name,
            account.Role,
            account.Disabled,
            account.Observers,
            account.SystemUsers,
            [.. tokens.Select(token => token.AsToken())])
        {
            Email = account.Email,
            Mail = account.Mail,
            Identity = account.Identity,
            RoleWithdrawn = account.RoleWithdrawn,
            Version = account.Version,
        };
    }
}
