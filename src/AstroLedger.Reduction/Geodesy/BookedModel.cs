using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Geodesy;

/// <summary>The deflection of the vertical that a book quotes from a model, for the station at its height.</summary>
/// <param name="Sigma">Null where the book states none.</param>
/// <param name="Datum">The model's own; null for one that is on the station's.</param>
internal sealed record BookedModel(string? Name, Angle? Xi, Angle? Eta, Angle? Sigma, string? Datum);
