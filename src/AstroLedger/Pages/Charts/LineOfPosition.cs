namespace AstroLedger.Pages.Charts;

/// <summary>One line on a plotting sheet.</summary>
/// <param name="InterceptArcsec">Its distance from the fix, positive towards the body.</param>
public sealed record LineOfPosition(string Body, double AzimuthDegrees, double InterceptArcsec, bool IsLeftOut);
