using System.Text.RegularExpressions;

namespace AstroLedger.FieldBooks;

/// <summary>A key or a column's name as it was written: the field, and any unit after it, as in <c>pressure (mmHg)</c>.</summary>
/// <param name="Unit">What a number without a unit of its own is in.</param>
internal sealed partial record Heading(Field Field, string Unit = "")
{
    /// <summary>The spellings of the three places of an angle or a time. Hours and degrees share the first.</summary>
    private static readonly string[][] PlaceNames =
    [
        ["°", "º", "d", "deg", "degree", "degrees", "град", "градусы", "градуси", "h", "hr", "hour", "hours", "ч", "час", "часы", "год"],
        ["'", "′", "’", "m", "min", "mins", "minute", "minutes", "arcmin", "м", "мин", "минуты", "хв", "хвилини"],
        ["\"", "″", "”", "''", "s", "sec", "secs", "second", "seconds", "arcsec", "с", "сек", "секунды", "секунди"],
    ];

    public Field Field { get; } = Field;

    public Kind Kind { get; } = Kinds.Of(Field);

    /// <summary>0 for degrees or hours, 1 for minutes, 2 for seconds; null for any other unit, or none.</summary>
    public int? Place => Unit != "" && Kind is Kind.Angle or Kind.Clock or Kind.Duration ? PlaceOf(Unit) : null;

    /// <summary>Whether its places are hours, minutes and seconds of time, and not of arc.</summary>
    public bool IsInTime => Kind != Kind.Angle || (Place == 0 && Unit is ['h' or 'ч', ..] or "год");

    /// <summary>The sign that follows a number in its place; null where it has no place.</summary>
    public string? Sign => Place is { } place ? SignOf(place, IsInTime) : null;

    public static string SignOf(int place, bool inTime) => (inTime ? "hms" : "°'\"")[place..(place + 1)];

    public static Heading? Find(string written, Places place)
    {
        if (Vocabulary.Find(written, place) is { } field)
        {
            return new Heading(field);
        }

        return NameAndUnit().Match(written) is { Success: true } match && Vocabulary.Find(match.Groups["name"].Value, place) is { } named
            ? new Heading(named).In(match.Groups["unit"].Value)
            : null;
    }

    public static int? PlaceOf(string unit) =>
        Array.FindIndex(PlaceNames, names => names.Contains(Bare(unit))) is >= 0 and var at ? at : null;

    /// <summary>The same field in a unit, or null where it cannot be in that unit. A pattern such as hh:mm:ss says nothing new.</summary>
    public Heading? In(string unit)
    {
        var heading = this with { Unit = Bare(unit) };
        return (Kind, heading.Unit) switch
        {
            (Kind.Angle, "gon" or "g" or "grad") => this with { Unit = "gon" },
            (Kind.Angle, "packed" or "ddd.mmss" or "dd.mmss" or "d.mmss" or "ddd.mmsss") => this with { Unit = PackedAngles.Unit },
            (Kind.Angle or Kind.Clock or Kind.Duration, var other) when heading.Place is null && Pattern().IsMatch(other) => this,
            _ when heading.Place is not null => heading,
            (Kind.Clock, var other) when Fields.ClockKeeps.TryRead(other) is { Term: { } scale } => this with { Unit = scale },
            (Kind.Measure, var other) when Kinds.TakesUnit(Field, Words.WithStandardUnits(other)) => heading,
            _ => null,
        };
    }

    private static string Bare(string unit) => unit.Trim(' ', '(', ')', '[', ']', '.').ToLowerInvariant();

    /// <summary>A unit in brackets or after a comma; else the last word; else a sign with no space before it.</summary>
    [GeneratedRegex(@"^(?:(?<name>[^,(\[]{1,40})[,(\[](?<unit>.{1,20})"
        + @"|(?<name>.{1,40})[ _](?<unit>\S{1,12})"
        + @"|(?<name>.{1,40}?)(?<unit>[°º'′’""″”]+))$")]
    private static partial Regex NameAndUnit();

    [GeneratedRegex("""^(dms|hms|h+[: ]m+[: ]s+(\.s+)?|d+ m+ s+(\.s+)?|° ?['′] ?["″])$""")]
    private static partial Regex Pattern();
}
