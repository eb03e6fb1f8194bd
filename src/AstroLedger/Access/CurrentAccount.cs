using System.Security.Claims;
using AstroLedger.Ledger.Access;
using AstroLedger.Sky;
using AstroLedger.Web;

namespace AstroLedger.Access;

/// <summary>The account of whoever sent a request, whichever scheme authenticated them.</summary>
internal static class CurrentAccount
{
    extension(HttpContext http)
    {
        /// <summary>The caller's account, or null if the caller is not known.</summary>
        public Account? Account => http.Features.Get<Account>();

        public Authenticator Authenticator => http.RequestServices.GetRequiredService<Authenticator>();

        /// <summary>Finds the account that a secret belongs to, and makes it the request's.</summary>
        /// <returns>Null if the secret is not valid.</returns>
        /// <remarks>The database is asked at every request, so a change of role or a disabling acts at once.</remarks>
        public async Task<ClaimsIdentity?> IdentifyAsync(string secret, CredentialKind kind, string scheme)
        {
            if (await http.Authenticator.RecogniseAsync(secret, kind) is not { } account)
            {
                return null;
            }

            http.Features.Set(account);
            Claim[] claims =
            [
                // Antiforgery tokens are tied to this claim, so that they outlive a change of role.
                new(ClaimTypes.NameIdentifier, account.Name),
                new(ClaimTypes.Name, account.Name),
                new(ClaimTypes.Role, account.Role.ToString()),
            ];
            return new ClaimsIdentity(claims, scheme);
        }

        /// <summary>
        /// Whether the caller came by a link and has no password yet. A token does not count, or whoever held a
        /// program's token could give themselves a way in that outlasts it. Nor does a tied account, whose holder
        /// could so get round what the provider demands of a sign-in.
        /// </summary>
        public async Task<bool> MaySetFirstPasswordAsync() =>
            http.User.Identity?.AuthenticationType == SignInCookie.SchemeName
            && http.Account!.Identity is null
            && !await http.Authenticator.HasPasswordAsync(http.Author);

        public async Task ChangeOwnPasswordAsync(string? current, string password)
        {
            if (!await http.MaySetFirstPasswordAsync()
                && !await http.Authenticator.IsPasswordAsync(http.Author, current ?? ""))
            {
                throw new RefusalException("The current password is wrong.") { Field = nameof(current) };
            }

            await http.SendAsync(new SetPassword(http.Author, new NewPassword(password)));
        }
    }
}
