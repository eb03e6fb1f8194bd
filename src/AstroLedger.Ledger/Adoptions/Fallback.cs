using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Reduction.Constants;

namespace AstroLedger.Ledger.Adoptions;

/// <summary>A session that a set's added file does not serve, and that falls back on the files behind that.</summary>
/// <param name="For">What the file leaves out: <c>its date</c>, or the names of stars.</param>
public sealed record Fallback(Guid Session, string Station, DateTimeOffset? Began, string File, string For)
{
    /// <summary>In order of time, for each file of a set that a person has added.</summary>
    /// <remarks>An update's excerpt leaves out only the days on which the other files say the same.</remarks>
    internal static async Task<IReadOnlyList<Fallback>> ListAsync(IQuerySession db, string name)
    {
        var ledger = await LedgerConstants.LoadAsync(db);
        var constants = await ledger.ReadyAsync(db, name);
        var excerpts = ledger.Added.Where(added => added.IsUpdate()).SelectMany(added => added.Files);
        var addedFiles = constants.Set.Parts.Files()
            .Where(used => !BuiltInConstants.IsShipped(used.File))
            .Where(used => !excerpts.Any(excerpt => excerpt.Sha256 == used.File.Sha256))
            .ToList();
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
