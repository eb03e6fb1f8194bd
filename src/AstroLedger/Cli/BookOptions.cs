using System.CommandLine;
using AstroLedger.FieldBooks;
using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.Cli;

/// <summary>The options that say how a file is to be read: which sheet, or what goes with an instrument's file.</summary>
internal sealed class BookOptions
{
    private readonly Option<string> sheet = new("--sheet") { Description = "One sheet of a workbook.", HelpName = "NAME" };
    private readonly Option<string> header = ForInstrument<string>("--header", "FILE", "a field book without sights.");
    private readonly Option<string[]> keys = ForInstrument<string[]>("--key", "NAME=VALUE", "a header line. Repeat it for more.");
    private readonly Option<string[]> points = ForInstrument<string[]>("--point", "NAME=TARGET[,LIMB]", "what a point is.");
    private readonly Option<string> times = ForInstrument<string>("--times", "FILE", "a log of times, one row a pointing.");
    private readonly Option<string> lines = ForInstrument<string>("--lines", "FIRST-LAST", "the lines of this session.");

    public BookOptions(Command command, bool choosesSheet = true) =>
        Array.ForEach(choosesSheet ? [sheet, .. OfInstruments] : OfInstruments, command.Add);

    private Option[] OfInstruments => [header, keys, points, times, lines];

    public bool NameAnInstrumentsFile(ParseResult parsed) => OfInstruments.Any(option => parsed.GetResult(option) is not null);

    /// <summary>An instrument's file as a session, with the files that it was made from.</summary>
    public (BookInFile Found, IReadOnlyList<NamedFile> Sources) ReadInstrument(string path, ParseResult parsed)
    {
        var (file, companions) = (Load(path)!, Companions(parsed));
        return (InstrumentFiles.Read(file, companions), [.. new[] { file, companions.Header, companions.Times }.OfType<NamedFile>()]);
    }

    public IReadOnlyList<BookInFile> Read(string path, ParseResult parsed) =>
        NameAnInstrumentsFile(parsed) || parsed.GetValue(sheet) is not null
            ? [ReadOne(path, parsed)]
            : BookFiles.Read(InputFile.Read(path), path);

    public BookInFile ReadOne(string path, ParseResult parsed)
    {
        var name = parsed.GetValue(sheet);
        if (NameAnInstrumentsFile(parsed))
        {
            return name is null ? ReadInstrument(path, parsed).Found : throw new RefusalException("An instrument's file has no --sheet.");
        }

        var books = BookFiles.Find(InputFile.Read(path), path);
        return books.Where(book => name is null || Names.Same(book.Tab, name)).ToList() switch
        {
            [] => throw new RefusalException($"{path}: no sheet '{Spelling.Quotable(name!)}' holds a book. {Sheets(books)}".TrimEnd()),
            [var first, .. var others] when others is [] || name is not null => first.Read(),
            _ => throw new RefusalException($"{path}: the workbook holds {books.Count} sessions; choose one with --sheet. {Sheets(books)}"),
        };
    }

    private static string Sheets(IReadOnlyList<UnreadBook> books) =>
        books[0].Tab is null ? "" : $"Its sessions are: {string.Join(", ", books.Select(book => book.Tab))}.";

    private Companions Companions(ParseResult parsed) => new()
    {
        Header = Load(parsed.GetValue(header)),
        Keys = parsed.GetValue(keys) ?? [],
        Points = parsed.GetValue(points) ?? [],
        Times = Load(parsed.GetValue(times)),
        Lines = parsed.GetValue(lines) is { } range ? Range(range) : (1, int.MaxValue),
    };

    private static (int First, int Last) Range(string text) =>
        text.Split('-') is [var from, var to] && int.TryParse(from, out var first) && int.TryParse(to, out var last) && first <= last
            ? (first, last)
            : throw new RefusalException($"--lines '{Spelling.Quotable(text)}' is not a range of lines; write it like 12-40.");

    private static NamedFile? Load(string? path) => path is null ? null : new NamedFile(path, InputFile.Read(path));

    private static Option<T> ForInstrument<T>(string name, string value, string description) =>
        new(name) { Description = $"With an instrument's file: {description}", HelpName = value };
}
