namespace AstroLedger.Ledger;

/// <summary>Too many wrong passwords were given for a name.</summary>
public sealed class ThrottledException(TimeSpan wait)
    : RefusalException($"Too many attempts to sign in. Try again in {Math.Ceiling(wait.TotalMinutes)} min.", "throttled")
{
    public TimeSpan Wait { get; } = wait;
}

/// <summary>Signs people in and out, and knows them again. All that it keeps is in the database, and none of it is an event.</summary>
public sealed class Doorkeeper(IDocumentStore store, TimeProvider time)
{
    public static readonly TimeSpan SignInLasts = TimeSpan.FromDays(7);
    private static readonly TimeSpan LinkLasts = TimeSpan.FromHours(1);

    /// <summary>Checked for a name that has no password, so that the time of the answer does not tell which names exist.</summary>
    private static readonly Lazy<StoredPassword> Decoy = new(() => new(Guid.Empty, StoredPassword.HashOf(Pass.NewSecret())));

    /// <summary>The account as it now stands; null if the secret is unknown or spent, or the account disabled.</summary>
    public async Task<Account?> RecogniseAsync(string secret, PassKind kind)
    {
        await using var db = store.QuerySession();
        var pass = await db.LoadAsync<Pass>(Pass.IdOf(secret));
        var holds = pass?.Kind == kind && !(pass.Expires <= time.GetUtcNow());
        return holds && await db.LoadAsync<Account>(pass!.Account) is { Disabled: false } account ? account : null;
    }

    /// <exception cref="ThrottledException">Whether or not the password is right.</exception>
    public async Task<bool> IsPasswordAsync(string name, string password)
    {
        var id = Account.IdOf(name);
        await using var db = store.LightweightSession();
        await SignInAttempts.CountAsync(db, id, time.GetUtcNow());
        var stored = await db.LoadAsync<StoredPassword>(id) ?? Decoy.Value;
        if (!stored.Matches(password) || await db.LoadAsync<Account>(id) is not { Disabled: false })
        {
            return false;
        }

        SignInAttempts.Forget(db, id);
        await db.SaveChangesAsync();
        return true;
    }

    /// <returns>The secret of a new sign-in, or null.</returns>
    public async Task<string?> SignInAsync(string name, string password) =>
        await IsPasswordAsync(name, password) ? await IssueAsync(Account.IdOf(name), PassKind.SignIn, SignInLasts) : null;

    /// <returns>The secret of a new sign-in, or null.</returns>
    public async Task<string?> SignInByLinkAsync(string code) =>
        await RecogniseAsync(code, PassKind.Link) is { } account && await EndAsync(code)
            ? await IssueAsync(account.Id, PassKind.SignIn, SignInLasts)
            : null;

    /// <returns>The code of a link that signs its first user in.</returns>
    public async Task<string> NewLinkAsync(string name)
    {
        await using var db = store.QuerySession();
        var account = await Account.RequireAsync(db, name);
        account.RequireEnabled();
        return await IssueAsync(account.Id, PassKind.Link, LinkLasts);
    }

    /// <returns>Whether it was this call that ended it.</returns>
    public async Task<bool> EndAsync(string secret)
    {
        await using var db = store.QuerySession();
        await using var delete = Sql.Command("delete from ledger.mt_doc_pass where id = $1", [Pass.IdOf(secret)]);
        return await db.ExecuteAsync(delete) == 1;
    }

    private async Task<string> IssueAsync(Guid account, PassKind kind, TimeSpan lasts)
    {
        var (secret, now) = (Pass.NewSecret(), time.GetUtcNow());
        await using var db = store.LightweightSession();
        db.DeleteWhere<Pass>(pass => pass.Expires < now);
        db.Insert(new Pass(Pass.IdOf(secret), account, kind, now, now + lasts));
        await db.SaveChangesAsync();
        return secret;
    }
}
