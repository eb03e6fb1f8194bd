using AstroLedger.FieldBooks.Values;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.Tables;

/// <summary>Finds values that a decimal comma has split into two cells.</summary>
internal static class DecimalCommas
{
    /// <summary>The refusal of a cell that belongs to no key or column, with its likeliest cause.</summary>
    public static RefusalException SurplusCell(Cell before, Cell surplus)
    {
        var looksSplit = before.EndsWithDigit && !char.IsLetter(before.Text[0]) && surplus.StartsWithDigit;
        var advice = looksSplit
            ? $"If the comma is a decimal one, write {before}.{surplus}, or put the value in quotes."
            : "Put a value that holds a comma in quotes, and begin a remark with #.";
        return new RefusalException($"'{surplus}' is a surplus field. {advice}");
    }

    /// <summary>
    /// Reports fractions that fell into the next column. If that column is otherwise empty, no cell is surplus:
    /// <c>9:34:52,5,</c> would be read as a clock reading and a circle reading of 5°.
    /// </summary>
    public static void ReportShiftedFractions(
        WorksheetRow heading, List<WorksheetRow> rows, ColumnLayout layout, ReaderFindings findings)
    {
        var shortestRow = rows.Select(row => row.Cells.Count).DefaultIfEmpty().Min();
        var usualLength = Math.Max(heading.Cells.Count, shortestRow);
        foreach (var column in layout.Columns)
        {
            var position = column.Positions.Last();
            var next = layout.Columns.FirstOrDefault(other => other.FirstPosition == position + 1 && !other.IsSplit);
            if (next is null || column.Heading.Kind is ValueKind.Text or ValueKind.Word)
            {
                continue;
            }

            var suspects = rows.FindAll(row => LookLikeWholeAndFraction(row[position], row[position + 1]));
            var areUnusual = suspects.Count > 0 && IsBareNumberUnusual(next, [.. rows.Except(suspects)]);
            foreach (var row in suspects)
            {
                var whole = row[position];
                var fraction = row[position + 1];
                var doubt = $"{column.Field} '{whole}' and {next.Field} '{fraction}' look like one value with a "
                    + $"decimal comma. If they are, write {whole}.{fraction}";
                if (row.Cells.Count > usualLength)
                {
                    findings.Refuse(row.Line, $"{doubt}; if not, take away the comma at the end of the row.");
                }
                else if (areUnusual)
                {
                    findings.Warn("decimal-comma", [row.Line], $"{doubt}; if not, write {whole}.0 to say so.");
                }
            }
        }
    }

    private static bool LookLikeWholeAndFraction(Cell whole, Cell fraction) =>
        whole.EndsWithDigit
        && !whole.Text.AsSpan().ContainsAny('.', ',')
        && !fraction.IsEmpty
        && fraction.Text.All(char.IsAsciiDigit);

    /// <summary>Whether the column holds remarks, or angles that the other rows write in some other way.</summary>
    private static bool IsBareNumberUnusual(Column column, List<WorksheetRow> otherRows)
    {
        var otherCells = otherRows.ConvertAll(row => row[column.FirstPosition]);
        if (otherCells.Exists(cell => Numbers.IsPlain(cell.Text)))
        {
            return false;
        }

        return column.Field == Fields.Remark
            || (column.Heading.Kind == ValueKind.Angle && otherCells.Exists(cell => !cell.IsEmpty));
    }
}
