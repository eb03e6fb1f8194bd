using System.CommandLine;
using AstroLedger.FieldBooks.TotalStations;
using AstroLedger.FieldBooks.Worksheets;

namespace AstroLedger.Cli.Computing;

/// <summary>The options that give what an instrument's own file cannot know.</summary>
internal sealed class InstrumentOptions
{
    private const string Lead = "With an instrument's file:";

    private readonly Option<string?> header = Options.Text("--header", "FILE", $"{Lead} a field book without sights.");

    private readonly Option<string[]> keys =
        Options.Repeated("--key", "NAME=VALUE", $"{Lead} a header line. Repeat it for more.");

    private readonly Option<string[]> points =
        Options.Repeated("--point", "NAME=TARGET[,LIMB]", $"{Lead} what a point is.");

    private readonly Option<string?> times =
        Options.Text("--times", "FILE", $"{Lead} a log of times, one row a pointing.");

    private readonly Option<string?> lines =
        Options.Text("--lines", "FIRST-LAST", $"{Lead} the lines of this session.");

    private Option[] All => [header, keys, points, times, lines];

    public void AddTo(Command command) => Array.ForEach(All, command.Add);

    /// <summary>Any one of these options says that the file is an instrument's.</summary>
    public bool AreGiven(ParseResult parsed) => All.Any(option => parsed.GetResult(option) is not null);

    public InstrumentFileSupplement ReadCompanions(ParseResult parsed) => new()
    {
        Header = ReadIfGiven(parsed.Get(header)),
        Keys = parsed.Get(keys),
        Points = parsed.Get(points),
        Times = ReadIfGiven(parsed.Get(times)),
        Lines = InstrumentFileSupplement.ParseLines(parsed.Get(lines)),
    };

    private static NamedFile? ReadIfGiven(string? path) => path is null ? null : InputFile.ReadNamed(path);
}
