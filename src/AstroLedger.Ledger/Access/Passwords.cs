using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;

namespace AstroLedger.Ledger;

/// <summary>A password that is hashed as soon as it is given, so that no message, log or receipt can hold it.</summary>
public sealed class NewPassword(string text)
{
    private const int Shortest = 8;
    private const int Longest = 256;

    internal string Hash { get; } = text.Length is >= Shortest and <= Longest
        ? StoredPassword.HashOf(text)
        : throw new RefusalException($"A password has from {Shortest} to {Longest} characters.");
}

/// <param name="Id">Of its account.</param>
internal sealed record StoredPassword(Guid Id, string Hash)
{
    private static readonly PasswordHasher<string> Hasher = new(Options.Create(new PasswordHasherOptions { IterationCount = 220_000 }));

    public static string HashOf(string password) => Hasher.HashPassword("", password);

    public bool Matches(string password) => Hasher.VerifyHashedPassword("", Hash, password) != PasswordVerificationResult.Failed;
}
