namespace AstroLedger.FieldBooks;

/// <summary>The observer's own table of times, one row a pointing, with any other columns of the sights.</summary>
internal static class TimeLog
{
    /// <summary>The log's row for each pointing, by the pointing's line. A row too many or too few would shift all the rest.</summary>
    public static Dictionary<int, Row> Match(
        NamedFile file, List<RawPointing> pointings, Func<RawPointing, bool> isMark, Conventions conventions)
    {
        var sheet = Sheet.AllIn(file.Content, file.Name)[0];
        var log = PointTable.Read(sheet, [.. sheet.Rows.Where(row => !row[0].IsRemark)], conventions.For(sheet));
        var matched = new Dictionary<int, Row>();
        foreach (var rows in log.GroupBy(entry => entry.Point, entry => entry.Row))
        {
            var theirs = pointings.FindAll(pointing => rows.Key is null
                ? rows.Count() == pointings.Count || !isMark(pointing)
                : PointTable.Key(pointing.Point) == rows.Key);
            if (theirs.Count != rows.Count())
            {
                sheet.Margin.Refuse(rows.First().Line, rows.Key is null
                    ? $"The log has {rows.Count()} rows, but the instrument stored {pointings.Count} pointings, {theirs.Count} of them on "
                        + "bodies. Give a row for each, or add a column 'point'."
                    : $"The log has {rows.Count()} rows for point '{Spelling.Quotable(rows.Key)}', "
                        + $"but the instrument stored {theirs.Count}.");
            }

            theirs.Zip(rows).ToList().ForEach(pair => matched[pair.First.Line] = pair.Second);
        }

        if (log.Count == 0)
        {
            sheet.Margin.Refuse(null, "The log holds no times. It needs column names, such as 'point,clock', and a row a pointing.");
        }

        sheet.Margin.ThrowIfRefused(sheet.Name);
        return matched;
    }
}
