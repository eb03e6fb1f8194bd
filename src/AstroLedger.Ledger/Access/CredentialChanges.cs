using Wolverine;

namespace AstroLedger.Ledger.Access;

/// <summary>What a command does to an account's secrets. It is committed with the events, and is none itself.</summary>
public sealed record CredentialChanges(Guid Account) : ISideEffect
{
    /// <summary>The hash of a new password, which also forgives the failed attempts to sign in.</summary>
    internal string? PasswordHash { get; init; }

    /// <summary>Whether every browser is signed out, and every sign-in link spent.</summary>
    internal bool EndsSignIns { get; init; }

    internal Credential? NewToken { get; init; }

    internal Credential? RevokedToken { get; init; }

    internal Credential? Vouching { get; init; }

    public void Execute(IDocumentSession db)
    {
        if (PasswordHash is not null)
        {
            db.Store(new StoredPassword(Account, PasswordHash));
            SignInAttempts.Forget(db, Account);
        }

        if (EndsSignIns)
        {
            db.DeleteWhere<Credential>(credential => credential.Account == Account
                && (credential.Kind == CredentialKind.SignIn || credential.Kind == CredentialKind.Link));
        }

        if (Vouching is not null)
        {
            db.Store(Vouching);
        }

        if (NewToken is not null)
        {
            db.Insert(NewToken);
        }

        if (RevokedToken is not null)
        {
            db.Delete(RevokedToken);
        }
    }
}
