using System.Security.Claims;
using AstroLedger.Ledger.Access;
using AstroLedger.Sky;

namespace AstroLedger.Access;

/// <summary>The OpenID Connect provider through which people may sign in, and what its claims mean here.</summary>
/// <remarks>It is no record, because a record's text would hold the secret.</remarks>
internal sealed class ProviderSettings
{
    public const string IssuerVariable = $"{Prefix}ISSUER";

    private const string Prefix = "ASTROLEDGER_OIDC_";
    private const int MostTrustDays = 365;

    private readonly ILookup<string, Role> rolesByValue;

    private ProviderSettings(string issuer, Func<string, string?> setting)
    {
        Issuer = ParseIssuer(issuer);
        ClientId = setting("CLIENT_ID") ?? throw new RefusalException($"{IssuerVariable} needs {Prefix}CLIENT_ID.");
        ClientSecret = setting("CLIENT_SECRET");
        Scopes = (setting("SCOPES") ?? "profile email").Split(' ', StringSplitOptions.RemoveEmptyEntries);
        RoleClaim = setting("ROLE_CLAIM") ?? "roles";
        rolesByValue = ParseRoles(setting("ROLES"));
        Term = setting("TRUST_DAYS") is { } days ? ParseTerm(days) : Vouching.UsualTerm;
    }

    public string Issuer { get; }

    public string ClientId { get; }

    /// <summary>Null for a public client, which PKCE alone protects.</summary>
    public string? ClientSecret { get; }

    /// <summary>Those that are asked for besides <c>openid</c>.</summary>
    public IReadOnlyList<string> Scopes { get; }

    public string RoleClaim { get; }

    /// <inheritdoc cref="Vouching"/>
    public TimeSpan Term { get; }

    /// <summary>The settings are variables of the environment, because other users can see a command line.</summary>
    /// <returns>Null if no provider is named.</returns>
    public static ProviderSettings? Read(Func<string, string?> variable)
    {
        string? Setting(string name) => variable(Prefix + name)?.Trim() is [_, ..] text ? text : null;

        if (Setting("ISSUER") is { } issuer)
        {
            return new ProviderSettings(issuer, Setting);
        }

        return Setting("CLIENT_ID") is null
            ? null
            : throw new RefusalException($"{Prefix}CLIENT_ID needs {IssuerVariable}.");
    }

    /// <summary>What the ledger is to make of a person whose token has been validated.</summary>
    public FollowProvider Interpret(ClaimsPrincipal person)
    {
        var subject = person.FindFirst("sub")!;
        var identity = ProviderIdentity.Parse(subject.Issuer, subject.Value);
        if (identity.Issuer != Issuer)
        {
            throw new RefusalException($"The provider calls itself {identity.Issuer}, and not {Issuer}.");
        }

        string? Claim(string type) => person.FindFirstValue(type)?.Trim() is [_, ..] text ? text : null;

        var role = person.FindAll(claim => claim.Type == RoleClaim)
            .SelectMany(claim => rolesByValue[claim.Value])
            .Max(given => (Role?)given);
        var isUnverified = bool.TryParse(Claim("email_verified"), out var verified) && !verified;
        var email = isUnverified ? null : Claim("email");
        var userName = Claim("preferred_username") ?? Claim("name") ?? email ?? identity.Subject;
        return new FollowProvider(identity, role, userName, Term) { FullName = Claim("name"), Email = email };
    }

    /// <summary>For the log: what an administrator needs in order to see why somebody has no role.</summary>
    public string DescribeRoles(ClaimsPrincipal person)
    {
        static string Quoted(IEnumerable<string> texts) =>
            string.Join(", ", texts.Distinct().Select(text => $"'{Spelling.Quotable(text)}'"));

        var values = person.FindAll(claim => claim.Type == RoleClaim).Select(claim => claim.Value).ToList();
        return values is []
            ? $"There is no claim '{RoleClaim}', only {Quoted(person.Claims.Select(claim => claim.Type))}."
            : $"The claim '{RoleClaim}' holds {Quoted(values)}, and a role needs one of "
                + $"{Quoted(rolesByValue.Select(entry => entry.Key))}.";
    }

    private static string ParseIssuer(string text)
    {
        try
        {
            return ProviderIdentity.ParseIssuer(text);
        }
        catch (RefusalException refusal)
        {
            throw new RefusalException($"{IssuerVariable}: {refusal.Message}");
        }
    }

    /// <param name="text">Like <c>supervisor=chiefs;reader=staff</c>. By default each role is its own value.</param>
    private static ILookup<string, Role> ParseRoles(string? text)
    {
        var roles = Enum.GetValues<Role>().ToDictionary(role => role.Word(), StringComparer.OrdinalIgnoreCase);
        var entries = text?.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            ?? [.. roles.Keys.Select(word => $"{word}={word}")];

        // A value may hold commas and equals signs, as cn=field,o=survey does, but no second role.
        if (entries.FirstOrDefault(entry => entry.Split(',', ' ').Skip(1).Any(BeginsEntry)) is { } joined)
        {
            throw new RefusalException($"{Prefix}ROLES: '{Spelling.Quotable(joined)}' lacks a semicolon.");
        }

        return entries.Select(Parse).ToLookup(entry => entry.Value, entry => entry.Role);

        bool BeginsEntry(string piece) => piece.Split('=') is [var word, _, ..] && roles.ContainsKey(word);

        (string Value, Role Role) Parse(string entry) =>
            entry.Split('=', 2, StringSplitOptions.TrimEntries) is [var word, [_, ..] value]
            && roles.TryGetValue(word, out var role)
                ? (value, role)
                : throw new RefusalException(
                    $"{Prefix}ROLES: '{Spelling.Quotable(entry)}' is not like supervisor=VALUE. "
                    + $"The roles are {string.Join(", ", roles.Keys)}.");
    }

    private static TimeSpan ParseTerm(string text) =>
        int.TryParse(text, out var days) && days is >= 1 and <= MostTrustDays
            ? TimeSpan.FromDays(days)
            : throw new RefusalException($"{Prefix}TRUST_DAYS is a number of days, from 1 to {MostTrustDays}.");
}
