namespace AstroLedger.Reduction.Constants;

/// <summary>The sessions that name the same subjects, and so differ to a correction only in their dates.</summary>
/// <param name="Subjects">As in <see cref="ConstantsUsage.Subjects"/>.</param>
/// <param name="FirstDays">The modified Julian dates of their first sights.</param>
public sealed record SessionsBySubject(IReadOnlyDictionary<string, string> Subjects, IReadOnlyList<int> FirstDays);
