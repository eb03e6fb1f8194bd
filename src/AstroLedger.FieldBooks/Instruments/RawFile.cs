namespace AstroLedger.FieldBooks;

/// <summary>An instrument's file while its format reads it: lines in, pointings out.</summary>
/// <param name="chosen">The lines that belong to the session.</param>
internal sealed class RawFile(List<RawLine> lines, (int First, int Last) chosen, Margin margin)
{
    /// <summary>The line on which each station begins, and its pointings.</summary>
    private readonly List<(int Line, List<RawPointing> Pointings)> stations = [(0, [])];
    private string? station;

    public Margin Margin => margin;

    public bool HasPointings => stations.Exists(one => one.Pointings.Count > 0);

    /// <summary>What the file says its vertical circle counts from, where that is not the zenith.</summary>
    public string? OtherVerticalZero { get; set; }

    /// <summary>Takes each line of the session. A refusal is put down against its line, and stops no other.</summary>
    /// <param name="isSetting">Tells a line that holds from wherever it stands, and so is taken even if it was not chosen.</param>
    public void ForEach(Action<RawLine> take, Func<string, bool>? isSetting = null)
    {
        bool IsChosen(RawLine line) => line.Number >= chosen.First && line.Number <= chosen.Last;
        foreach (var line in lines.Where(one => IsChosen(one) || isSetting?.Invoke(one.Text) == true))
        {
            margin.Try(line.Number, () => take(line));
        }
    }

    public void BeginStation(int line) => stations.Add((line, []));

    /// <param name="from">Its station, where each record names that.</param>
    public void Add(RawPointing pointing, string? from = null)
    {
        if (from != station)
        {
            station = from;
            BeginStation(pointing.Line);
        }

        stations[^1].Pointings.Add(pointing);
    }

    /// <summary>All that were added. They must be from one station.</summary>
    public List<RawPointing> Pointings()
    {
        var occupied = stations.FindAll(one => one.Pointings.Count > 0);
        if (occupied is [_, var second, ..])
        {
            var ranges = occupied.Take(10).Select(one => $"{one.Pointings[0].Line}-{one.Pointings[^1].Line}");
            margin.Refuse(
                second.Line, $"Another station begins here, and a session has one. Choose it with --lines: {string.Join(" or ", ranges)}.");
        }
        else if (occupied is [])
        {
            margin.Refuse(null, "No pointing with a circle reading was found.");
        }

        return [.. occupied.SelectMany(one => one.Pointings)];
    }
}

/// <summary>A line of an instrument's file, with its number from 1.</summary>
internal sealed record RawLine(int Number, string Text);
