using System.Text;
using AstroLedger.FieldBooks.Tables;
using AstroLedger.FieldBooks.TotalStations;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.FieldBooks.Writing;

namespace AstroLedger.Ledger.Imports;

/// <summary>
/// An instrument's file, written out as a plain field book. The book is what is imported, so its lines become the
/// session's, and the files that it was made from are kept beside it.
/// </summary>
public sealed class Transcript(NamedFile instrumentFile, InstrumentFileSupplement companions)
{
    public string Name => $"{instrumentFile.Name}.csv";

    public IReadOnlyList<NamedFile> Sources =>
        [.. new[] { instrumentFile, companions.Header, companions.Times }.OfType<NamedFile>()];

    public BookInFile Book => field ??= InstrumentFiles.Read(instrumentFile, companions);

    /// <summary>What the reader says of the instrument's file, each with its place. The transcript does not.</summary>
    public IEnumerable<string> ListNotes() =>
        from note in Book.Notes
        let place = note.Lines is [var line, ..] ? Book.PlaceOfLine(line) : Book.Name
        select $"{place}: {Imported.Describe(note)}";

    public byte[] ToCsv() => Encoding.UTF8.GetBytes(BookWriter.ToCsv(Book.Book));
}
