namespace AstroLedger.Ledger;

/// <summary>
/// The amendments that a changed copy of a book makes. It is compared with the copy before it, and not with the session,
/// so that what was amended by hand in between is kept. Where both changed the same value differently, it is refused.
/// </summary>
internal sealed class ChangedCopy
{
    private readonly string reason;
    private readonly List<LedgerEvent<Session>> amendments = [];
    private readonly List<Problem> clashes = [];

    /// <param name="last">The copy before it, its rows under their permanent numbers.</param>
    public ChangedCopy(Session session, FieldBook last, FieldBook copy, string reason)
    {
        (Mended, this.reason) = (session, reason);
        MendHeader(last, copy);
        var lines = Enum.GetValues<Table>().SelectMany(table => MendTable(table, last, copy)).ToDictionary();
        Lines = [.. copy.Rows.Select(row => lines[row.Line])];
        if (clashes.Count > 0)
        {
            throw new ConflictException(string.Join('\n',
            [
                $"this copy and the amendments made to session {Session.Short(session.Id)} disagree:",
                .. clashes.Select(clash => $"  line {clash.Line}: {clash.Message}"),
                "Amend the session or change the file so that they agree, and import it again.",
            ]));
        }
    }

    public IReadOnlyList<LedgerEvent<Session>> Amendments => amendments;

    public Session Mended { get; private set; }

    /// <summary>The permanent number of each row of the copy.</summary>
    public IReadOnlyList<int> Lines { get; }

    private void MendHeader(FieldBook last, FieldBook copy)
    {
        // What is gone goes last and from the end, so that the marks above it keep their places.
        var slots = HeaderSlot.Of(copy.Header).Concat(HeaderSlot.Of(last.Header).Reverse()).Select(entry => entry.Slot).Distinct();
        foreach (var slot in slots)
        {
            var (now, value) = (slot.In(Mended.Book), slot.In(copy)?.Value);
            if (IsToAmend(now?.Line ?? slot.In(last)?.Line, slot.Key, slot.In(last)?.Value, now?.Value, value))
            {
                Add(HeaderAmended.Of(Mended, slot, value, reason));
            }
        }
    }

    private List<(int InCopy, int Permanent)> MendTable(Table table, FieldBook last, FieldBook copy)
    {
        List<Row> lastRows = [.. last.In(table)];
        var insertedByHand = Mended.Book.In(table).ExceptBy(lastRows.Select(row => row.Line), row => row.Line).ToList();
        var lines = new List<(int, int)>();
        int? after = null;
        foreach (var (old, row) in RowMatching.Pair(lastRows, [.. copy.In(table)]))
        {
            var now = old is null
                ? insertedByHand.Find(byHand => RowMatching.Same(byHand, row!))
                : Mended.Book.Rows.FirstOrDefault(recorded => recorded.Line == old.Line);
            switch (old, now, row)
            {
                case (_, not null, null) when RowMatching.Same(old!, now):
                    Add(new RowStruckOut(now.Line, reason));
                    break;
                case (_, not null, null):
                    clashes.Add(new(now.Line, "it was amended, and the copy leaves it out"));
                    break;
                case (not null, null, not null) when !RowMatching.Same(old, row):
                    clashes.Add(new(old.Line, "it was struck out, and the copy changes it"));
                    break;
                case (not null, not null, not null):
                    MendCells(old, now, row);
                    break;
                case (null, not null, _):
                    insertedByHand.Remove(now);
                    break;
                case (null, null, not null):
                    Add(new RowInserted(Mended.LastLine + 1, table, after, row.Cells, reason));
                    now = row with { Line = Mended.LastLine };
                    break;
            }

            if (row is not null)
            {
                lines.Add((row.Line, (now ?? old)!.Line));
                after = now?.Line ?? after;
            }
        }

        return lines;
    }

    private void MendCells(Row old, Row now, Row row)
    {
        foreach (var column in row.Cells.Keys.Union(old.Cells.Keys))
        {
            var (was, value) = (now.Cells.GetValueOrDefault(column), row.Cells.GetValueOrDefault(column));
            if (IsToAmend(now.Line, column, old.Cells.GetValueOrDefault(column), was, value))
            {
                Add(new CellAmended(now.Line, column, was, value, reason));
            }
        }
    }

    private bool IsToAmend(int? line, string name, Reading? last, Reading? now, Reading? copy)
    {
        static bool Same(Reading? a, Reading? b) => a?.Means(b) ?? b is null;
        if (Same(last, copy) || Same(now, copy))
        {
            return false;
        }

        if (!Same(last, now))
        {
            clashes.Add(new(line, $"{name} was amended to {now?.Written ?? "nothing"}, and the copy has {copy?.Written ?? "nothing"}"));
        }

        return true;
    }

    private void Add(LedgerEvent<Session> amendment)
    {
        amendments.Add(amendment);
        Mended = amendment.ApplyTo(Mended);
    }
}
