using System.Text.RegularExpressions;

namespace AstroLedger.FieldBooks;

/// <summary>Nikon's raw format 2.00: records between commas, with the settings in remarks above them.</summary>
internal sealed partial class NikonRaw(Margin margin)
{
    private readonly List<Pointing> pointings = [];
    private readonly List<int> setUps = [];
    private string? unit;

    /// <summary>What the file says its vertical circle counts from, where that is not the zenith.</summary>
    public string? OtherVerticalZero { get; private set; }

    public static bool Recognises(string firstLine) => firstLine.StartsWith("CO,Nikon RAW", StringComparison.OrdinalIgnoreCase);

    /// <param name="isChosen">Settings hold from wherever they stand, but only these lines are pointings of the session.</param>
    public List<Pointing> Read(IEnumerable<RawLine> lines, Func<RawLine, bool> isChosen)
    {
        foreach (var line in lines.Where(line => line.Text.StartsWith("CO,", StringComparison.Ordinal) || isChosen(line)))
        {
            margin.Try(line.Number, () => Take(line.Number, line.Text.Split(',', StringSplitOptions.TrimEntries)));
        }

        var stations = pointings.GroupBy(pointing => ~setUps.BinarySearch(pointing.Line)).ToList();
        if (stations is [_, var second, ..])
        {
            margin.Refuse(setUps[second.Key - 1], "Another station begins here, and a session has one. Choose it with --lines: "
                + $"{string.Join(" or ", stations.Take(10).Select(station => $"{station.First().Line}-{station.Last().Line}"))}.");
        }

        return pointings;
    }

    private void Take(int line, string[] fields)
    {
        switch (fields)
        {
            case ["CO", var remark, ..] when remark.Split(':', 2, StringSplitOptions.TrimEntries) is [var setting, var value]:
                unit = setting == "Angle Units" ? value : unit;
                OtherVerticalZero = setting == "Zero VA" && value != "Zenith" ? value : OtherVerticalZero;
                break;
            case ["ST", ..]:
                setUps.Add(line);
                break;
            case [var type, ..] when type.TrimStart('*') is "SS" or "F1" or "F2":
                TakePointing(line, fields);
                break;
            case ["CO" or "UP" or "MP" or "CC" or "MC" or "RE", ..]:
                break;
            default:
                margin.Note("record-passed-over", [line], $"A record of type '{Spelling.Quotable(fields[0])}' was passed over.");
                break;
        }
    }

    private void TakePointing(int line, string[] fields)
    {
        if (fields is not [var type, var point, _, _, var horizontal, var vertical, var time, ..] || !Time().IsMatch(time))
        {
            margin.Warn("damaged-record", [line], "The record has no time where one belongs, so it is damaged and was left out.");
            return;
        }

        pointings.Add(Pointing.Of(
            line,
            point,
            (Fields.Horizontal, Angle(Fields.Horizontal, horizontal)),
            (Fields.Vertical, Angle(Fields.Vertical, vertical)),
            (Fields.Clock, Fields.Clock.Read(time))));
        if (type.StartsWith('*'))
        {
            margin.Warn("starred-record", [line], "The instrument has starred this record. It was read; delete it if it was superseded.");
        }
    }

    private Reading? Angle(Field circle, string text) => (text, unit?.ToUpperInvariant()) switch
    {
        ("", _) => null,
        (_, null) => throw new RefusalException("No remark 'CO,Angle Units:' above this line says what the angles are in."),
        _ when !Number().IsMatch(text) => throw new RefusalException($"{circle} '{Spelling.Quotable(text)}' is not a number."),
        (_, "DDDMMSS") => circle.Read(PackedAngles.Unpack(text)),
        (_, "GON" or "GONS") => circle.Read($"{text} gon"),
        (_, "MIL" or "MILS") => Pointing.Mils(circle, decimal.Parse(text)),
        _ => throw new RefusalException($"The angle unit '{Spelling.Quotable(unit!)}' is not one of: DDDMMSS, Gons, Mils."),
    };

    [GeneratedRegex("^[0-9]{1,2}:[0-9]{2}:[0-9]{2}$")]
    private static partial Regex Time();

    [GeneratedRegex(@"^-?[0-9]{1,4}(\.[0-9]{1,8})?$")]
    private static partial Regex Number();
}
