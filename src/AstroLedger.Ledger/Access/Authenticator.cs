using AstroLedger.Ledger.Storage;

namespace AstroLedger.Ledger.Access;

/// <summary>Signs people in and out, and recognises their secrets. It records no events.</summary>
public sealed class Authenticator(IDocumentStore store, TimeProvider time)
{
    public static readonly TimeSpan SignInLifetime = TimeSpan.FromDays(7);

    private static readonly TimeSpan LinkLifetime = TimeSpan.FromHours(1);

    /// <summary>Checked for a name with no password, so that an answer's delay cannot tell which names exist.</summary>
    private static readonly Lazy<StoredPassword> Decoy =
        new(() => new StoredPassword(Guid.Empty, StoredPassword.HashOf(Credential.NewSecret())));

    /// <summary>The account of a secret; null if the secret is unknown or spent, or the account disabled.</summary>
    public async Task<Account?> RecogniseAsync(string secret, CredentialKind kind)
    {
        await using var db = store.QuerySession();
        var credential = await db.LoadAsync<Credential>(Credential.IdOf(secret));
        if (credential is null || credential.Kind != kind || credential.Expires <= time.GetUtcNow())
        {
            return null;
        }

        return await EnabledAccountAsync(db, credential.Account);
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

        return await IssueAsync(Account.IdOf(name), CredentialKind.SignIn, SignInLifetime);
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
    public async Task<string> NewLinkAsync(string name)
    {
        await using var db = store.QuerySession();
        var account = await Account.RequireAsync(db, name);
        account.RequireEnabled();
        return await IssueAsync(account.Id, CredentialKind.Link, LinkLifetime);
    }

    /// <summary>Makes a secret worthless.</summary>
    /// <returns>Whether this call did so, and not an earlier one.</returns>
    public async Task<bool> EndAsync(string secret)
    {
        await using var db = store.QuerySession();
        await using var delete = Sql.Command("delete from ledger.mt_doc_pass where id = $1", [Credential.IdOf(secret)]);
        return await db.ExecuteAsync(delete) == 1;
    }

    private static async Task<Account?> EnabledAccountAsync(IQuerySession db, Guid id) =>
        await db.LoadAsync<Account>(id) is { Disabled: false } account ? account : null;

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
