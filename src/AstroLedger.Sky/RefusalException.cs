namespace AstroLedger.Sky;

/// <summary>
/// The input cannot be taken. The message says where, what, and what to do, in the user's words; nothing was written.
/// </summary>
public class RefusalException(string message) : Exception(message);
