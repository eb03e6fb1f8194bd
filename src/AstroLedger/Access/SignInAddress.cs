using Microsoft.AspNetCore.Http.HttpResults;

namespace AstroLedger.Access;

/// <summary>The addresses that lead to the sign-in page, and back from it.</summary>
internal static class SignInAddress
{
    public const string Path = "/sign-in";

    /// <summary>Where a server listens, and so where a link leads, unless the user says otherwise.</summary>
    public const string DefaultServerUrl = "http://127.0.0.1:8080";

    private const string ReturnParameter = "next";

    /// <summary>Where to sign in, and then come back to a page.</summary>
    public static string ReturningTo(string pathAndQuery) => Path + QueryString.Create(ReturnParameter, pathAndQuery);

    /// <summary>Where to go after signing in. It is never a page of another site.</summary>
    public static string ReturnPath(HttpRequest request)
    {
        var wanted = request.Query[ReturnParameter] is [{ } only] ? only : "";
        var isOwnPage = wanted.StartsWith('/') && RedirectHttpResult.IsLocalUrl(wanted) && wanted.All(char.IsAscii);
        return isOwnPage ? wanted : "/";
    }

    public static string OneTimeLink(string serverUrl, string code) =>
        $"{serverUrl.TrimEnd('/')}{Path}/link?code={code}";
}
