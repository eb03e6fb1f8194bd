using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Storage;

namespace AstroLedger.Ledger.Access;

/// <summary>Signs people in and out, and recognises their secrets. It records no events.</summary>
public sealed class Authenticator(IDocumentStore store, TimeProvider time)
{
    public static readonly TimeSpan SignInLifetime = TimeSpan.FromDays(7);

    /// <summary>A working day or a night, after which the provider is asked again for the person's role.</summary>
    private static readonly TimeSpan ProviderSignInLifetime = TimeSpan.FromHours(12);

    private static readonly TimeSpan LinkLifetime = TimeSpan.FromHours(1);

    /// <summary>Checked for a name with no password, so that an answer's delay cannot tell which names exist.</summary>
    private static readonly Lazy<StoredPassword> Decoy =
        new(() => new StoredPassword(Guid.Empty, StoredPassword.HashOf(Credential.NewSecret())));

    /// <summary>The account of a secret; null if the secret is unknown or spent, or the account shut out.</summary>
    public async Task<Account?> RecogniseAsync(string secret, CredentialKind kind)
    {
        await using var db = store.QuerySession();
        var credential = await db.LoadAsync<Credential>(Credential.IdOf(secret));
        if (credential is null || credential.Kind != kind || credential.Expires <= time.GetUtcNow())
        {
            return null;
        }

        var account = await EnabledAccountAsync(db, credential.Account);
        return account is null || await Vouching.HasLapsedAsync(db, account, time.GetUtcNow()) ? null : account;
    }

    public async Task<bool> HasPasswordAsync(string name)
    {
        await using var db = store.QuerySession();
        return await db.LoadAsync<StoredPassword>(Account.IdOf(name)) is not null;
    }

    /// <exception cref="ThrottledException">After too many attempts, whether or not the password is right.</exception>
    public async Task<bool> IsPasswordAsync(string name, string password)
    {
        var account = Account.IdOf(name);
        await using var db = store.LightweightSession();
        await SignInAttempts.CountAsync(db, account, time.GetUtcNow());
        var stored = await db.LoadAsync<StoredPassword>(account) ?? Decoy.Value;
        if (!stored.Matches(password) || await EnabledAccountAsync(db, account) is null)
        {
            return false;
        }

        SignInAttempts.Forget(db, account);
        await db.SaveChangesAsync();
        return true;
    }

    /// <returns>The secret of a new sign-in; null if the name or the password is wrong.</returns>
    public async Task<string?> SignInAsync(string name, string password)
    {
        if (!await IsPasswordAsync(name, password))
        {
            return null;
        }

        return await IssueAsync(await RequireVouchedAsync(name), CredentialKind.SignIn, SignInLifetime);
    }

    /// <summary>Signs in whomever a provider has just identified, after <see cref="FollowProvider"/>.</summary>
    /// <returns>The secret of a new sign-in.</returns>
    public async Task<string> SignInByProviderAsync(ProviderIdentity identity)
    {
        await using var db = store.QuerySession();
        var account = (await Account.AllAsync(db)).FirstOrDefault(candidate => candidate.Identity == identity);
        if (account is null or { RoleWithdrawn: true })
        {
            throw new ForbiddenException("Your organisation has given you no role in this ledger. Ask it for one.");
        }

        account.RequireEnabled();
        return await IssueAsync(account.Id, CredentialKind.SignIn, ProviderSignInLifetime);
    }

    /// <returns>The secret of a new sign-in; null if the link is unknown or spent.</returns>
    public async Task<string?> SignInByLinkAsync(string code)
    {
        var account = await RecogniseAsync(code, CredentialKind.Link);
        if (account is null || !await EndAsync(code))
        {
            return null;
        }

        return await IssueAsync(account.Id, CredentialKind.SignIn, SignInLifetime);
    }

    /// <returns>The code of a link that signs in the first person to use it.</returns>
    public async Task<string> NewLinkAsync(string name) =>
        await IssueAsync(await RequireVouchedAsync(name), CredentialKind.Link, LinkLifetime);

    /// <summary>Makes a secret worthless.</summary>
    /// <returns>Whether this call did so, and not an earlier one.</returns>
    public async Task<bool> EndAsync(string secret)
    {
        await using var db = store.QuerySession();
        await using var delete = Sql.Command("delete from ledger.mt_doc_pass where id = $1", [Credential.IdOf(secret)]);
        return await db.ExecuteAsync(delete) == 1;
    }

    private static async Task<Account?> EnabledAccountAsync(IQuerySession db, Guid id) =>
        await db.LoadAsync<Account>(id) is { } account && !account.IsShutOut() ? account : null;

    /// <returns>The id of an account that may sign in without its provider, if it has one.</returns>
    private async Task<Guid> RequireVouchedAsync(string name)
    {
        await using var db = store.QuerySession();
        var account = await Account.RequireAsync(db, name);
        account.RequireEnabled();
        if (await Vouching.HasLapsedAsync(db, account, time.GetUtcNow()))
        {
            throw new ForbiddenException(
                $"'{account.Name}' has not used single sign-on for too long, and must now sign in that way.");
        }

        return account.Id;
    }

    private async Task<string> IssueAsync(Guid account, CredentialKind kind, TimeSpan lifetime)
    {
        var secret = Credential.NewSecret();
        var now = time.GetUtcNow();
        await using var db = store.LightweightSession();
        db.DeleteWhere<Credential>(credential => credential.Expires < now);
        db.Insert(new Credential(Credential.IdOf(secret), account, kind, Issued: now, Expires: now + lifetime));
        await db.SaveChangesAsync();
        return secret;
    }
}
