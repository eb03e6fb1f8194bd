namespace AstroLedger.Sky;

/// <summary>The input cannot be taken, and nothing was written.</summary>
/// <param name="message">Says where, what, and what to do, in the user's words. No code may parse it.</param>
/// <param name="code">The kind of refusal, as a word that programs can rely on.</param>
public class RefusalException(string message, string code = "invalid") : Exception(message)
{
    public string Code { get; } = code;

    /// <summary>
    /// The one input at fault, if there is one: a header key or column as a field book names it (<c>eye height</c>),
    /// or a command's member in camel case (<c>reason</c>).
    /// </summary>
    public string? Field { get; init; }

    /// <summary>The line of the book or file that is at fault, if there is one.</summary>
    public int? Line { get; init; }

    /// <summary>Completes a parser's refusal, such as "has 69 minutes", with the field and its text.</summary>
    public RefusalException About(string field, string written)
    {
        var stop = Message.EndsWith('?') ? "" : ".";
        return new RefusalException($"{field} '{Spelling.Quotable(written)}' {Message}{stop}", Code) { Field = field };
    }
}
