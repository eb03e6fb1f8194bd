using System.Buffers.Text;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;
using AstroLedger.Access;
using AstroLedger.Web;
using Microsoft.AspNetCore.DataProtection;

namespace AstroLedger.Pages.Frame;

/// <summary>
/// What was typed into a form that came after its sender's sign-in had ended. It waits in a cookie, and fills the form
/// again when they have signed in. Nothing is recorded until they send it once more.
/// </summary>
/// <param name="Page">The address of the form's page, without its query.</param>
/// <param name="IsComplete">False if a file, or a text too long for a cookie, was left out.</param>
internal sealed record UnsentForm(string Page, string Form, Dictionary<string, string> Typed, bool IsComplete)
{
    private const string CookieName = "astroledger-unsent";

    /// <summary>By default, nginx passes on 4 kB of headers in all.</summary>
    private const int LongestCookie = 3300;

    /// <summary>Many times what any of the pages' forms has. It bounds the work done for an unknown caller.</summary>
    private const int MostBoxes = 400;
    private const int LongestText = 10_000;

    private static readonly TimeSpan Lifetime = TimeSpan.FromHours(12);
    private static readonly string[] SecretBoxes = ["password", "current", "__RequestVerificationToken"];

    private string Explanation => IsComplete
        ? "Your sign-in had ended. What you typed is still here: check it, and send it again."
        : "Your sign-in had ended. Files and very long texts could not be kept: give them again, and send the form.";

    /// <summary>Keeps the request's form, and leads to signing in.</summary>
    public static async Task KeepAsync(HttpContext http, string action)
    {
        var fields = await http.ReadFormAsync();
        var sent = fields.Where(field => !SecretBoxes.Contains(field.Key)).ToList();
        var typed = sent
            .Select(field => KeyValuePair.Create(field.Key, field.Value.LastOrDefault() ?? ""))
            .Where(field => field.Key.Length + field.Value.Length <= LongestText)
            .Take(MostBoxes)
            .ToDictionary();
        var page = CurrentPage.For(http).Path;
        var isComplete = fields.Files.Count == 0 && typed.Count == sent.Count;
        var unsent = new UnsentForm(page, typed.GetValueOrDefault("form", action), typed, isComplete);
        if (unsent.ToCookie(http) is { } cookie)
        {
            http.Response.Cookies.Append(CookieName, cookie, PageCookies.Options(http, Lifetime));
        }

        FlashMessage.Leave(http, "Your sign-in has ended, so nothing was recorded. Sign in to go back to your form.");
        http.Response.Redirect(SignInAddress.ReturningTo(page + http.Request.QueryString));
    }

    /// <summary>If a form of the request's page is waiting, has the page show it as it was typed.</summary>
    public static void Restore(HttpContext http)
    {
        if (FromCookie(http) is { } unsent && unsent.Page == CurrentPage.For(http).Path)
        {
            http.Response.Cookies.Delete(CookieName);
            http.Features.Set(new RefusedForm(unsent.Form, unsent.Explanation, Field: null, unsent.Typed));
        }
    }

    private static IDataProtector Protector(HttpContext http) => http.RequestServices.GetDataProtector(CookieName);

    private static UnsentForm? FromCookie(HttpContext http)
    {
        if (http.Request.Cookies[CookieName] is not { } cookie)
        {
            return null;
        }

        try
        {
            var packed = Protector(http).Unprotect(Base64Url.DecodeFromChars(cookie));
            using var json = new DeflateStream(new MemoryStream(packed), CompressionMode.Decompress);
            return JsonSerializer.Deserialize<UnsentForm>(json);
        }
        catch (Exception fault) when (fault is CryptographicException or FormatException)
        {
            // Another ledger on the same host has left it.
            return null;
        }
    }

    /// <summary>If the whole is too long, its longest text is left out. Null if the rest is too long as well.</summary>
    private string? ToCookie(HttpContext http)
    {
        var withoutLongest = Typed.OrderByDescending(field => field.Value.Length).Skip(1).ToDictionary();
        UnsentForm[] candidates = [this, this with { Typed = withoutLongest, IsComplete = false }];
        return candidates.Select(form => form.Pack(http)).FirstOrDefault(cookie => cookie.Length <= LongestCookie);
    }

    private string Pack(HttpContext http)
    {
        using var packed = new MemoryStream();
        using (var json = new DeflateStream(packed, CompressionLevel.Optimal))
        {
            JsonSerializer.Serialize(json, this);
        }

        return Base64Url.EncodeToString(Protector(http).Protect(packed.ToArray()));
    }
}
