namespace AstroLedger.Sky;

/// <summary>
/// The input cannot be taken. The message says where, what, and what to do, in the user's words; nothing was written.
/// </summary>
public class RefusalException(string message) : Exception(message)
{
    /// <summary>The whole sentence, from a refusal that only continues one: "has 69 minutes".</summary>
    public RefusalException Of(string name, string written) =>
        new($"{name} '{Spelling.Quotable(written)}' {Message}{(Message.EndsWith('?') ? "" : ".")}");
}
