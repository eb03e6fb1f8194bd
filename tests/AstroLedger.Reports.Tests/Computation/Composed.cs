using AstroLedger.FieldBooks.ReferenceData;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reports.Computation;
using AstroLedger.Testing;

namespace AstroLedger.Reports.Tests.Computation;

/// <summary>Sheets of books, with no ledger behind them.</summary>
internal static class Composed
{
    public static readonly DateTimeOffset Then = new(2031, 5, 4, 3, 2, 1, TimeSpan.Zero);
    private static readonly ReductionConstants Constants = ReferenceLibrary.Shared.Load(BuiltInConstants.Default);

    public static SheetBasis Basis { get; } =
        new(3, Then, Reducer.Engine, Constants.Set, IsBehind: false, Approvals: []);

    public static SheetSession SessionOf(FieldBook book, params SheetEntry[] amendments)
    {
        var opening = new SheetEntry(Then, "Observer A", "booked in the field");
        var record = new SheetRecord(Guid.NewGuid(), Version: 20, Hash: new string('8', 64), opening, amendments);
        return new(
            record,
            null,
            book)
        { Result = Reducer.Reduce(book, Constants), Working = Reducer.Working(book, Constants) };
    }

    public static ComputationSheet SheetOf(string path) => SessionComposer.Compose(SessionOf(BookAt(path)), Basis);

    public static FieldBook BookAt(string path) => Read(File.ReadAllBytes(Path.Combine(Repository.Root, path))).Book;

    public static List<SheetTable> Tables(this ComputationSheet sheet, string section) =>
        [.. sheet.Sections.Where(part => part.Title == section).SelectMany(part => part.Blocks).OfType<SheetTable>()];

    public static string Cell(this SheetTable table, TableRow row, string heading) =>
        row.Cells[table.Columns.Select(column => column.Heading).ToList().IndexOf(heading)];
}
