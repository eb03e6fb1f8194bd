using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Reduction.Constants;

namespace AstroLedger.Ledger.Adoptions;

/// <summary>A session that a set's added file does not serve, and that falls back on the files behind that.</summary>
/// <param name="For">What the file leaves out: <c>its date</c>, or the names of stars.</param>
public sealed record Fallback(Guid Session, string Station, DateTimeOffset? Began, string File, string For)
{
    /// <summary>In order of time, for each file of a set that is not shipped with the program.</summary>
    internal static async Task<IReadOnlyList<Fallback>> ListAsync(IQuerySession db, string name)
    {
        var constants = await LedgerConstants.NamedAsync(db, name);
        var addedFiles = constants.Set.Parts.Files().Where(used => !BuiltInConstants.IsShipped(used.File)).ToList();
        if (addedFiles.Count == 0)
        {
            return [];
        }

        var gaps = new List<(SessionCard Card, string File, string Lacking)>();
        foreach (var card in await SessionCard.WhereAsync(db, session => session.State == SessionState.Closed))
        {
            foreach (var (kind, file) in addedFiles)
            {
                if (kind.DescribeGap(file, card.Footprint, constants) is { } lacking)
                {
                    gaps.Add((card, file.Name, lacking));
                }
            }
        }

        var names = await Subjects.NamesAsync(db, [.. gaps.Select(gap => gap.Card.Subject).Distinct()]);
        return gaps.ConvertAll(
            gap => new Fallback(gap.Card.Id, names[gap.Card.Subject], gap.Card.Began(), gap.File, gap.Lacking));
    }
}
