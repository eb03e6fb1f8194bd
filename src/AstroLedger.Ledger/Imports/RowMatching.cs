namespace AstroLedger.Ledger;

/// <summary>Finds which rows of two copies of a table are the same row, by what they say and not by where they stand.</summary>
internal static class RowMatching
{
    private const long MostComparisons = 4_000_000;

    public static bool Same(Row a, Row b) => a.Cells.Count == b.Cells.Count && Shared(a, b) == a.Cells.Count;

    /// <summary>Both tables in their order, row against row; a row that only one of them has stands against null.</summary>
    public static IEnumerable<(Row? Old, Row? New)> Pair(List<Row> old, List<Row> copy)
    {
        var head = old.Zip(copy, Same).TakeWhile(same => same).Count();
        var tail = old.Skip(head).Reverse().Zip(copy.Skip(head).Reverse(), Same).TakeWhile(same => same).Count();
        return
        [
            .. old[..head].Zip(copy),
            .. Align(old[head..^tail], copy[head..^tail]),
            .. old[^tail..].Zip(copy[^tail..]),
        ];
    }

    /// <summary>Needleman and Wunsch's alignment, with no cost for a gap.</summary>
    private static IEnumerable<(Row? Old, Row? New)> Align(List<Row> old, List<Row> copy)
    {
        if ((long)old.Count * copy.Count > MostComparisons)
        {
            throw new RefusalException("the copy differs over too many rows to be matched. Withdraw the session, and import it anew.");
        }

        var best = new float[old.Count + 1, copy.Count + 1];
        for (var i = old.Count - 1; i >= 0; i--)
        {
            for (var j = copy.Count - 1; j >= 0; j--)
            {
                best[i, j] = Math.Max(best[i + 1, j + 1] + Likeness(old[i], copy[j]), Math.Max(best[i + 1, j], best[i, j + 1]));
            }
        }

        for (var (i, j) = (0, 0); i < old.Count || j < copy.Count;)
        {
            yield return i < old.Count && (j == copy.Count || best[i, j] == best[i + 1, j]) ? (old[i++], null)
                : i == old.Count || best[i, j] == best[i, j + 1] ? (null, copy[j++])
                : (old[i++], copy[j++]);
        }
    }

    /// <summary>
    /// Zero for rows with under half of their cells in common. Neighbouring sights share set, target and face, so one
    /// match in full must outweigh a run of near ones.
    /// </summary>
    private static float Likeness(Row a, Row b) => ((float)Shared(a, b) / Math.Max(1, Math.Max(a.Cells.Count, b.Cells.Count))) switch
    {
        < 0.5f => 0,
        < 1 and var share => share * share,
        _ => 8,
    };

    private static int Shared(Row a, Row b) => a.Cells.Count(cell => cell.Value.Means(b.Cells.GetValueOrDefault(cell.Key)));
}
