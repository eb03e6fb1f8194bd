using AstroLedger.FieldBooks.Worksheets;

namespace AstroLedger.FieldBooks.TotalStations;

/// <summary>A line of an instrument's file that is not empty, with its number counted from 1.</summary>
internal sealed record RawLine(int Number, string Text);

/// <summary>Hands the lines of an instrument's file to its format, and collects the pointings that it finds.</summary>
/// <param name="sessionLines">The lines that belong to the session.</param>
internal sealed class RawFileReader(List<RawLine> lines, (int First, int Last) sessionLines, ReaderFindings findings)
{
    private const int MostStationsListed = 10;

    private readonly List<Setup> setups = [new(FirstLine: 0, [])];
    private string? currentStation;

    public ReaderFindings Findings => findings;

    public bool HasPointings => setups.Exists(setup => setup.Pointings.Count > 0);

    /// <summary>What the file says that its vertical circle counts from, if that is not the zenith.</summary>
    public string? OtherVerticalZero { get; set; }

    /// <summary>Reads each line of the session. A refusal is recorded against its line, and stops no other.</summary>
    /// <param name="isSetting">Recognises a line of settings, which is read even outside the session's lines.</param>
    public void ReadLines(Action<RawLine> read, Func<string, bool>? isSetting = null)
    {
        foreach (var line in lines)
        {
            var isInSession = line.Number >= sessionLines.First && line.Number <= sessionLines.Last;
            if (isInSession || isSetting?.Invoke(line.Text) == true)
            {
                findings.Try(line.Number, () => read(line));
            }
        }
    }

    public void BeginStation(int line) => setups.Add(new Setup(line, []));

    /// <param name="station">The pointing's station, in a format whose records each name it.</param>
    public void Add(RawPointing pointing, string? station = null)
    {
        if (station != currentStation)
        {
            currentStation = station;
            BeginStation(pointing.Line);
        }

        setups[^1].Pointings.Add(pointing);
    }

    /// <summary>All the pointings that were added. It is a problem unless they are from exactly one station.</summary>
    public List<RawPointing> CollectPointings()
    {
        var used = setups.FindAll(setup => setup.Pointings.Count > 0);
        if (used.Count == 0)
        {
            findings.Refuse(line: null, "No pointing with a circle reading was found.");
        }
        else if (used.Count > 1)
        {
            var ranges = used.Take(MostStationsListed)
                .Select(setup => $"{setup.Pointings[0].Line}-{setup.Pointings[^1].Line}");
            findings.Refuse(
                used[1].FirstLine,
                "Another station begins here, and a session has one. "
                + $"Choose it with --lines: {string.Join(" or ", ranges)}.");
        }

        return [.. used.SelectMany(setup => setup.Pointings)];
    }

    /// <summary>One setting up of the instrument on a station.</summary>
    private sealed record Setup(int FirstLine, List<RawPointing> Pointings);
}
