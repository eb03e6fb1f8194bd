namespace AstroLedger.Api;

/// <summary>The body of a command that needs nothing but its reason.</summary>
public sealed record ReasonRequest(string Reason);
