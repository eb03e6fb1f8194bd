using System.Text;
using AstroLedger.FieldBooks.Tables;
using AstroLedger.FieldBooks.Text;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.TotalStations;

/// <summary>Makes a field book of a total station's file and of what the observer adds to it.</summary>
public static class InstrumentFiles
{
    /// <summary>How much of a file a format is shown in order to recognise it.</summary>
    private const int StartBytes = 200;

    private const char ByteOrderMark = '\uFEFF';

    internal static IReadOnlyList<InstrumentFormat> Formats { get; } =
    [
        new CarlsonRw5(),
        new LeicaGsi(),
        new NikonRaw(),
        new SokkiaSdr(),
    ];

    /// <summary>Each sight has the line of its record. The header's lines are numbered after the file's last.</summary>
    /// <exception cref="RefusalException">It holds the problems of the first file that has any.</exception>
    public static BookInFile Read(NamedFile file, InstrumentFileSupplement supplement)
    {
        var findings = new ReaderFindings();
        var (format, lines) = Open(file, findings);
        var reader = new RawFileReader(lines, supplement.Lines, findings);
        format.Read(reader);
        var pointings = reader.CollectPointings();

        var lastLine = lines[^1].Number;
        var header = new SessionHeader(supplement, lastLine);
        if (reader.OtherVerticalZero is { } zero && header.Book.Find(TheodoliteFields.Circle) is null)
        {
            findings.Refuse(
                line: null,
                $"The vertical circle counts from '{Spelling.Quotable(zero)}'. Give the key 'vertical circle'.");
        }

        findings.ThrowIfRefused(file.Name);
        var transcriber = new Transcriber(header, findings);
        var sights = transcriber.Transcribe(pointings, supplement.Times);
        findings.ThrowIfRefused(file.Name);

        var book = header.Book with { Rows = [.. header.Book.Rows, .. sights] };
        var places = header.PlacesOfLines.ToDictionary();
        if (transcriber.FirstDatedPointing is { Date: { } date } dated)
        {
            var headerDate = book.Find(Fields.Date);
            if (headerDate is null)
            {
                var newLine = places.Keys.Append(lastLine).Max() + 1;
                places[newLine] = $"{file.Name}:{dated.Line}";
                book = book with { Header = [.. book.Header, new HeaderLine(newLine, Fields.Date.Name, date)] };
            }
            else if (!date.SaysTheSameAs(headerDate.Value))
            {
                var message = $"The instrument's date is {date.Term}; the header's was taken.";
                findings.Warn("two-dates", [dated.Line], message);
            }
        }

        return new BookInFile(file.Name, book, [.. header.Notes, .. findings.Notes]) { PlacesOfAddedLines = places };
    }

    internal static bool Recognises(byte[] content) => FindFormat(content) is not null;

    private static (InstrumentFormat Format, List<RawLine> Lines) Open(NamedFile file, ReaderFindings findings)
    {
        try
        {
            FileLimits.RequireFileSize(file.Content);
            if (FindFormat(file.Content) is not { } format)
            {
                var names = string.Join(", ", Formats.Select(known => known.Name));
                throw new BookException(
                    line: null, $"This is not an instrument's file of a kind that is read: {names}.");
            }

            var lines = TextFile.Decode(file.Content, findings)
                .Split('\n', StringSplitOptions.TrimEntries)
                .Select((text, index) => new RawLine(index + 1, text))
                .Where(line => line.Text != "")
                .ToList();
            FileLimits.Require(lines.Count, FileLimits.Rows, "rows");
            return (format, lines);
        }
        catch (BookException refusal)
        {
            throw refusal.In(file.Name);
        }
    }

    private static InstrumentFormat? FindFormat(byte[] content)
    {
        var start = Encoding.UTF8.GetString(content, 0, Math.Min(content.Length, StartBytes))
            .TrimStart(ByteOrderMark)
            .TrimStart();
        return Formats.FirstOrDefault(format => format.Recognises(start));
    }
}
