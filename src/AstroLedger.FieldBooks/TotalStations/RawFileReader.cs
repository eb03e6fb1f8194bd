using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Instruments;

namespace AstroLedger.FieldBooks.TotalStations;

/// <summary>A line of an instrument's file that is not empty, with its number counted from 1.</summary>
internal sealed record RawLine(int Number, string Text);

/// <summary>A record that says how the vertical circle is graduated.</summary>
internal sealed record VerticalCircleSetting(int Line, VerticalCircle Circle);

/// <summary>Hands the lines of an instrument's file to its format, and collects the pointings that it finds.</summary>
/// <param name="sessionLines">The lines that belong to the session.</param>
internal sealed class RawFileReader(List<RawLine> lines, (int First, int Last) sessionLines, ReaderFindings findings)
{
    private const int MostStationsListed = 10;

    private readonly List<Setup> setups = [new(FirstLine: 0, [])];
    private string? currentStation;
    private bool isCircleNewlySet;

    public ReaderFindings Findings => findings;

    /// <summary>What the format did not use. A format must report here whatever it does not know.</summary>
    public UnreadRecords Unread { get; } = new();

    public bool HasPointings => setups.Exists(setup => setup.Pointings.Count > 0);

    /// <summary>What the file says that its vertical circle counts from, if the format cannot tell how.</summary>
    public string? OtherVerticalZero { get; set; }

    /// <summary>How the file says that its vertical circle is graduated, from the next pointing on.</summary>
    public VerticalCircleSetting? VerticalCircle { get; set; }

    /// <summary>The graduation under which the session's pointings were made, if the file states it.</summary>
    public VerticalCircleSetting? VerticalCircleUsed { get; private set; }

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

    /// <summary>Records that the horizontal circle was set, so that the next pointing begins a set.</summary>
    public void SetCircle() => isCircleNewlySet = true;

    /// <summary>Replaces the present station's pointings, for a format that must judge them together.</summary>
    public void Revise(Func<List<RawPointing>, List<RawPointing>> revise) =>
        setups[^1] = setups[^1] with { Pointings = revise(setups[^1].Pointings) };

    /// <param name="station">The pointing's station, in a format whose records each name it.</param>
    public void Add(RawPointing pointing, string? station = null)
    {
        if (station != currentStation)
        {
            currentStation = station;
            BeginStation(pointing.Line);
        }

        if (setups[^1].Pointings.Count > 0 && VerticalCircle?.Circle != VerticalCircleUsed?.Circle)
        {
            findings.Refuse(
                VerticalCircle?.Line,
                "The vertical circle counts in another way from here on, and a session has one way. "
                + "Choose the lines before this one, or those after it (--lines).");
        }

        VerticalCircleUsed = VerticalCircle;
        setups[^1].Pointings.Add(pointing with { FollowsCircleSetting = isCircleNewlySet });
        isCircleNewlySet = false;
    }

    /// <summary>All the pointings that were added. It is a problem unless they are from exactly one station.</summary>
    public List<RawPointing> CollectPointings()
    {
        Unread.Report(findings);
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
                + $"Choose its lines (--lines): {string.Join(" or ", ranges)}.");
        }

        return [.. used.SelectMany(setup => setup.Pointings)];
    }

    /// <summary>One setting up of the instrument on a station.</summary>
    private sealed record Setup(int FirstLine, List<RawPointing> Pointings);
}
