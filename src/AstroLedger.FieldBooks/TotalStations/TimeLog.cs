using AstroLedger.FieldBooks.Values;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.TotalStations;

/// <summary>The observer's own table of times, with a row for each pointing and any columns of the sights.</summary>
internal static class TimeLog
{
    /// <summary>
    /// Finds the log's row for each pointing, by the pointing's line. A count that differs is refused, because one row
    /// too many or too few would shift all the rest.
    /// </summary>
    public static Dictionary<int, Row> Match(
        NamedFile file,
        List<RawPointing> pointings,
        Func<RawPointing, bool> isOnMark,
        Conventions conventions,
        ReaderFindings findings)
    {
        var worksheet = CompanionFile.Read(file);
        var source = worksheet.Rows.Where(row => !row[0].IsRemark).ToList();
        var log = PointTable.Read(worksheet, source, conventions.WithDecimalSignsOf(worksheet));
        if (log.Count == 0)
        {
            worksheet.Findings.Refuse(
                line: null,
                "The log holds no times. It needs column names, such as 'point,clock', and a row a pointing.");
        }

        var rowsByLine = new Dictionary<int, Row>();
        foreach (var group in log.GroupBy(entry => entry.Point, entry => entry.Row))
        {
            var rows = group.ToList();
            var logged = FindLogged(group.Key, rows.Count);
            if (logged.Count != rows.Count)
            {
                worksheet.Findings.Refuse(rows[0].Line, DescribeMismatch(group.Key, rows.Count, logged.Count));
            }

            foreach (var (pointing, row) in logged.Zip(rows))
            {
                rowsByLine[pointing.Line] = row;
            }
        }

        worksheet.Findings.ThrowIfRefused(worksheet.Name);
        foreach (var note in worksheet.Findings.Notes)
        {
            var place = note.Lines is [var line, ..] ? $"{worksheet.Name}:{line}" : worksheet.Name;
            findings.Add(note with { Lines = [], Message = $"{place}: {note.Message}" });
        }

        return rowsByLine;

        // A log that names no points has a row either for every pointing, or for every pointing on a body.
        List<RawPointing> FindLogged(string? point, int rowCount) => point is null
            ? pointings.FindAll(pointing => rowCount == pointings.Count || !isOnMark(pointing))
            : pointings.FindAll(pointing => PointTable.Key(pointing.Point) == point);

        string DescribeMismatch(string? point, int rowCount, int loggedCount) => point is null
            ? $"The log has {rowCount} rows, but the instrument stored {pointings.Count} pointings, "
                + $"{loggedCount} of them on bodies. Give a row for each, or add a column 'point'."
            : $"The log has {rowCount} rows for point '{Spelling.Quotable(point)}', "
                + $"but the instrument stored {loggedCount}.";
    }
}
