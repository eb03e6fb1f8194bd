namespace AstroLedger.Reduction.Results;

/// <summary>How a result names the constants that it rests on.</summary>
public sealed record ConstantsName(string Name, string Hash);
