using System.Net.Mail;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Access;

/// <summary>When a person is sent the notices that concern them.</summary>
public enum MailChoice
{
    AtOnce,
    Daily,
    None,
}

[StoredAs("mail-set")]
internal sealed record MailSet(string? Email, MailChoice Mail) : LedgerEvent<Account>
{
    private const int LongestAddress = 254;

    /// <summary>The event that an account needs, if any. Null leaves a value, and "" removes the address.</summary>
    public static IEnumerable<MailSet> IfChanged(Account account, string? email, MailChoice? mail)
    {
        var wanted = new MailSet(
            email is null ? account.Email : ParseAddress(email), UserInput.Choice(mail ?? account.Mail, "mail"));
        return wanted.ApplyTo(account) == account ? [] : [wanted];
    }

    /// <summary>Whether this is one bare address, with no name, comment or second address beside it.</summary>
    public static bool IsAddress(string text) =>
        text.Length <= LongestAddress
        && !text.Any(letter => char.IsControl(letter) || char.IsWhiteSpace(letter) || letter == '"')
        && MailAddress.TryCreate(text, out var parsed)
        && parsed.Address == text;

    public override Account ApplyTo(Account before) => before with { Email = Email, Mail = Mail };

    public override string Describe() => Email is null ? "no e-mail address" : $"notices by e-mail: {Mail.Word()}";

    private static string? ParseAddress(string text)
    {
        var address = text.Trim();
        if (address != "" && !IsAddress(address))
        {
            var message = $"'{Spelling.Quotable(address)}' is not an e-mail address. Write it like name@example.org.";
            throw new RefusalException(message) { Field = "email" };
        }

        return address == "" ? null : address;
    }
}
