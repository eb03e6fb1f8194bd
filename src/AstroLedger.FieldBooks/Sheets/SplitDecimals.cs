namespace AstroLedger.FieldBooks;

/// <summary>
/// Finds a decimal comma that has pushed its fraction into the next column. No surplus field shows where that column is
/// empty: <c>9:34:52,5,</c> would be a clock reading and a circle reading of 5°.
/// </summary>
internal static class SplitDecimals
{
    public static void Check(SheetRow heading, IReadOnlyList<SheetRow> rows, Columns columns, Margin margin)
    {
        var usualLength = Math.Max(heading.Cells.Count, rows.Select(row => row.Cells.Count).DefaultIfEmpty().Min());
        foreach (var column in columns.All.Where(column => column.Heading.Kind is not (Kind.Text or Kind.Word)))
        {
            var at = column.Positions.Last();
            if (columns.All.Find(other => other.First == at + 1 && !other.IsSplit) is not { } next)
            {
                continue;
            }

            var suspects = rows
                .Where(row => row[at].Text is [.., >= '0' and <= '9'] and var text && !text.AsSpan().ContainsAny('.', ','))
                .Where(row => !row[at + 1].IsEmpty && row[at + 1].Text.All(char.IsAsciiDigit))
                .ToList();
            var isOutOfPlace = suspects.Count > 0 && (next.Field == Fields.Remark || next.Heading.Kind == Kind.Angle)
                && !rows.Except(suspects).Any(row => Numbers.IsPlain(row[at + 1].Text))
                && (next.Field == Fields.Remark || rows.Except(suspects).Any(row => !row[at + 1].IsEmpty));
            foreach (var row in suspects)
            {
                var doubt = $"{column.Field} '{row[at]}' and {next.Field} '{row[at + 1]}' look like one value with a decimal comma. "
                    + $"If they are, write {row[at]}.{row[at + 1]}";
                if (row.Cells.Count > usualLength)
                {
                    margin.Refuse(row.Line, $"{doubt}; if not, take away the comma at the end of the row.");
                }
                else if (isOutOfPlace)
                {
                    margin.Warn("decimal-comma", [row.Line], $"{doubt}; if not, write {row[at]}.0 to say so.");
                }
            }
        }
    }
}
