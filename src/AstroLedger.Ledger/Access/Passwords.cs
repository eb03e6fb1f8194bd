using AstroLedger.Sky;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;

namespace AstroLedger.Ledger.Access;

/// <summary>A password that is hashed as soon as it is given, so that no message, log or receipt can hold it.</summary>
public sealed class NewPassword
{
    private const int Shortest = 8;
    private const int Longest = 256;

    public NewPassword(string text)
    {
        if (text.Length is < Shortest or > Longest)
        {
            var message = $"A password has from {Shortest} to {Longest} characters.";
            throw new RefusalException(message) { Field = "password" };
        }

        Hash = StoredPassword.HashOf(text);
    }

    internal string Hash { get; }
}

/// <param name="Id">The id of its account.</param>
internal sealed record StoredPassword(Guid Id, string Hash)
{
    private static readonly PasswordHasher<string> Hasher =
        new(Options.Create(new PasswordHasherOptions { IterationCount = 220_000 }));

    public static string HashOf(string password) => Hasher.HashPassword(user: "", password);

    public bool Matches(string password) =>
        Hasher.VerifyHashedPassword(user: "", Hash, password) != PasswordVerificationResult.Failed;
}
