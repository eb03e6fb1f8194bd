using AstroLedger.FieldBooks.Tables;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Books;

namespace AstroLedger.FieldBooks.TotalStations;

/// <summary>The header or the log of times that goes with an instrument's file.</summary>
internal static class CompanionFile
{
    /// <summary>Its one table of cells. Of a workbook with several sheets, none can be told to be the one.</summary>
    public static Worksheet Read(NamedFile file)
    {
        var worksheets = WorksheetFile.Read(file.Content, file.Name);
        if (worksheets is not [var only])
        {
            var message = $"The workbook has {worksheets.Count} sheets. Save the one that is meant by itself.";
            throw new BookException(line: null, message).In(file.Name);
        }

        return only;
    }
}
