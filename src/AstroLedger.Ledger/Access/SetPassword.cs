using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;

namespace AstroLedger.Ledger;

/// <summary>Gives an account a new password, and ends its sign-ins. Its tokens stay.</summary>
public sealed record SetPassword(string Name, NewPassword Password);

[StoredAs("password-set")]
public sealed record PasswordSet : LedgerEvent<Account>
{
    public override Account ApplyTo(Account before) => before;

    public override string Describe() => "password set";
}

public static class SetPasswordHandler
{
    public static async Task Handle(SetPassword command, IDocumentSession db)
    {
        var (account, append) = await Account.OpenAsync(db, command.Name);
        append(new PasswordSet());
        db.Store(new StoredPassword(account.Id, command.Password.Hash));
        Pass.EndSignIns(db, account.Id);
        SignInAttempts.Forget(db, account.Id);
    }
}

/// <summary>A password that is hashed as soon as it is given, so that no message, log or receipt can hold it.</summary>
public sealed class NewPassword(string text)
{
    public const int Shortest = 8;
    public const int Longest = 256;

    internal string Hash { get; } = text.Length is >= Shortest and <= Longest
        ? StoredPassword.HashOf(text)
        : throw new RefusalException($"A password has from {Shortest} to {Longest} characters.");
}

/// <param name="Id">Of its account.</param>
public sealed record StoredPassword(Guid Id, string Hash)
{
    private static readonly PasswordHasher<string> Hasher = new(Options.Create(new PasswordHasherOptions { IterationCount = 220_000 }));

    internal static string HashOf(string password) => Hasher.HashPassword("", password);

    internal bool Matches(string password) => Hasher.VerifyHashedPassword("", Hash, password) != PasswordVerificationResult.Failed;
}
