using System.Text;

namespace AstroLedger.FieldBooks;

/// <summary>Makes a field book of a total station's file, in any <see cref="InstrumentFormat"/>.</summary>
public static class InstrumentFiles
{
    internal const string NeedsHeader =
        "This is an instrument's file, which says nothing of the method, the site or the clock. Give them with --header FILE or "
        + "--key NAME=VALUE.";

    internal static bool Recognises(byte[] content) => FormatOf(content) is not null;

    /// <summary>A sight has the line of its record. The header's lines follow the file's last, and know their own places.</summary>
    /// <exception cref="RefusalException">With the problems of the first file that has any, placed in it.</exception>
    public static BookInFile Read(NamedFile file, Companions companions)
    {
        var margin = new Margin();
        var lines = Lines(file, margin);
        var raw = new RawFile(lines, companions.Lines, margin);
        FormatOf(file.Content)!.Read(raw);
        var pointings = raw.Pointings();
        var header = SessionHeader.Read(companions, lines[^1].Number);
        if (raw.OtherVerticalZero is { } verticalZero && header.Book.Find(Fields.Circle) is null)
        {
            margin.Refuse(null, $"The vertical circle counts from '{Spelling.Quotable(verticalZero)}'. Give the key 'vertical circle'.");
        }

        margin.ThrowIfRefused(file.Name);
        var transcript = new Transcript(header, margin);
        var book = header.Book with { Rows = [.. header.Book.Rows, .. transcript.Of(pointings, companions.Times)] };
        margin.ThrowIfRefused(file.Name);
        if (transcript.FirstStamp is var (stamped, date))
        {
            if (book.Find(Fields.Date) is not { } given)
            {
                var line = header.Places.Keys.Append(lines[^1].Number).Max() + 1;
                header.Places[line] = $"{file.Name}:{stamped}";
                book = book with { Header = [.. book.Header, new HeaderLine(line, Fields.Date.Name, date)] };
            }
            else if (!date.Means(given.Value))
            {
                margin.Warn("two-dates", [stamped], $"The instrument's date is {date.Term}; the header's was taken.");
            }
        }

        return new BookInFile(file.Name, book, [.. header.Notes, .. margin.Notes]) { Joined = header.Places };
    }

    private static List<RawLine> Lines(NamedFile file, Margin margin)
    {
        try
        {
            SheetSize.Require(file.Content.Length <= Limits.FileBytes, null, Limits.FileBytes >> 20, "MB");
            if (!Recognises(file.Content))
            {
                var formats = string.Join(", ", InstrumentFormat.All.Select(format => format.Name));
                throw new BookException(line: null, $"This is not an instrument's file of a kind that is read: {formats}.");
            }

            var text = TextFile.Decode(file.Content, margin).Split('\n', StringSplitOptions.TrimEntries);
            var lines = text.Select((line, at) => new RawLine(at + 1, line)).Where(line => line.Text != "").ToList();
            SheetSize.Require(lines.Count <= Limits.Rows, null, Limits.Rows, "rows");
            return lines;
        }
        catch (BookException refusal)
        {
            throw refusal.In(file.Name);
        }
    }

    private static InstrumentFormat? FormatOf(byte[] content)
    {
        var start = Encoding.UTF8.GetString(content, 0, Math.Min(content.Length, 200)).TrimStart('\uFEFF').TrimStart();
        return InstrumentFormat.All.FirstOrDefault(format => format.Recognises(start));
    }
}
