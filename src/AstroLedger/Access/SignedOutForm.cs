namespace AstroLedger.Access;

/// <summary>Marks the route of a page's form, which answers a browser whose sign-in has ended by itself.</summary>
internal sealed record SignedOutForm(RequestDelegate AnswerAsync)
{
    /// <summary>Null for a program, a page's script, and a form that another site has made the browser send.</summary>
    public static SignedOutForm? Find(HttpContext http)
    {
        var request = http.Request;
        var isSentByPerson = request.HasFormContentType
            && TokenAuthentication.TokenIn(request) is null
            && request.Headers["Sec-Fetch-Mode"] is [] or ["navigate"]
            && request.Headers["Sec-Fetch-Site"] is [] or ["same-origin"];
        return isSentByPerson ? http.GetEndpoint()?.Metadata.GetMetadata<SignedOutForm>() : null;
    }
}
