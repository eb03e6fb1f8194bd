using System.Text.Json;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Methods;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Reduction.Tests;

/// <summary>
/// Every key and column against every method. A book is reduced with each of two values of a field. The results must
/// differ, or the field must be refused or named as unused; and what is named as unused must move no value.
/// </summary>
public class InputSweepTests
{
    private const int FirstNewLine = 1000;

    private const string Published = """
        method,published
        date,1884-07-15
        published latitude,57 29 30.2 N
        published longitude,29 36 13.5 E
        mark,Hill
        published azimuth,275 14 21.6
        """;

    private const string UntimedNoon = """
        method,latitude
        latitude,39 37 N
        longitude,105 28 W
        date,2023-10-23
        eye height,3 m

        [sights]
        target,limb,side,altitude
        Sun,lower,south,38 39.0
        """;

    /// <summary>A field, its two values, and the other fields that it is never booked without.</summary>
    private const string Samples = """
        latitude|+|+
        longitude|+|+
        height|20 m|90 m
        position sigma|2"|9"
        mark|Spire|Tower
        mark distance|900 m|1800 m
        approximate azimuth|10|100
        mark offset|0.1 m|0.2 m|mark offset angle=40|mark distance=900 m
        mark offset angle|40|70|mark offset=0.1 m|mark distance=900 m
        station offset|1 m|2 m|station offset azimuth=40|mark distance=900 m
        station offset angle|40|70|station offset=1 m|mark distance=900 m
        station offset azimuth|40|70|station offset=1 m|mark distance=900 m
        geodetic latitude|10 N|11 N
        geodetic longitude|10 E|11 E
        grid|UTM 20N|UTM 21N
        ellipsoid|Bessel|Airy
        date|1984-06-08|1984-06-09
        calendar|gregorian|julian
        day starts|midnight|noon
        clock keeps|UTC|UTC+1
        clock correction|+0.1s|+0.3s
        clock rate|+0.1s/h|+0.3s/h
        clock sigma|2s|5s
        ut1-utc|+0.1s|+0.3s
        stopwatch start|10:00:00|10:00:01
        ship time|03:00 UTC|06:00 UTC
        limb|upper left|lower right
        face|L|R
        clock|10:00:00|10:00:01
        stopwatch|10s|11s|stopwatch start=10:00:00
        vertical circle|zenith|altitude
        zenith place|2"|4"
        collimation|2"|4"
        level value|1"|2"|level left=12|level right=11
        level zero|centre|end|level value=1"|level left=12|level right=11
        micrometer value|10"|20"|micrometer centre=10|micrometer=10.1
        micrometer centre|10|10.2|micrometer value=10"|micrometer=10.1
        horizontal|80|80 00 01
        vertical|80|80 00 01
        tilt|1"|2"
        level left|12|13|level value=1"|level right=11
        level right|12|13|level value=1"|level left=11
        reversed left|12|13|level value=1"|level left=11|level right=11|reversed right=11
        reversed right|12|13|level value=1"|level left=11|level right=11|reversed left=11
        micrometer|10.1|10.2|micrometer value=10"|micrometer centre=10
        left|80|80 00 02|right=280
        right|280|280 00 02|left=80
        horizon|sea|bubble
        index correction|0.1'|0.2'
        index on arc|0 31.5|0 31.7|index off arc=-0 31.6
        index off arc|-0 31.5|-0 31.7|index on arc=0 31.6
        instrument correction|0.1'|0.2'
        certificate|0: 0'; 120: +0.2'|0: 0'; 120: +0.4'
        certificate date|1890-01-01|2090-01-01
        eye height|3 m|4 m
        dip|3'|3.2'
        shore distance|1 nmi|2 nmi
        altitude|30|30 00.1
        event|rising|setting
        bearing|80|80.1
        direction sigma|20"|200"
        altitude sigma|20"|200"
        common sigma|20"|200"
        course|10|20
        speed|0.1 kn|0.2 kn|course=10
        log correction|1 %|2 %
        fix time|10:00:00|10:10:00
        published latitude|10 N|11 N
        published longitude|10 E|11 E
        published azimuth|10|11
        published sigma|1"|2"
        azimuths from|north|south
        longitudes from|Greenwich|0 00 02 E
        temperature|10 C|12 C|pressure=900 hPa
        pressure|900 hPa|903 hPa
        humidity|20 %|80 %|pressure=900 hPa
        side|east|west
        side|north|south
        log|100|101
        verdict|rejected|reinstated
        signal|10:00:00|10:00:01|clock=10:00:00
        body|Sun|Moon|declination=10 N
        ut|1984-06-08|1984-06-09|declination=10 N
        ra|10|11
        sha|10|11
        gha|10|11
        gha rate|15|15.01
        declination|10 N|11 N
        declination rate|1"|9"
        semidiameter|15'|16'
        parallax|1"|9"
        """;

    private static readonly ReductionConstants AsRecorded = Books.Under("as-recorded");

    private static readonly FieldPlaces[] Places =
        [FieldPlaces.Header, .. Enum.GetValues<Table>().Select(Fields.PlaceOf)];

    private static readonly Dictionary<string, string> Texts = new()
    {
        ["latitude"] = Simulated("latitude-sun-1"),
        ["untimed noon"] = UntimedNoon,
        ["longitude"] = Simulated("longitude-stars-1"),
        ["longitude by sextant"] = Books.Text("habits/index-on-the-arc"),
        ["longitude by equal altitudes"] = Simulated("longitude-equal-altitudes-1"),
        ["position"] = Simulated("position-stars-1"),
        ["running fix"] = Simulated("sextant-under-way-1"),
        ["published"] = Published,
        ["azimuth by altitude"] = Simulated("azimuth-altitude-sun-1"),
        ["azimuth by equal altitudes"] = Simulated("azimuth-equal-altitudes-1"),
        ["azimuth by hour angle"] = Books.Text("habits/hyphenated-angles"),
        ["compass"] = Simulated("compass-1"),
        ["elongation"] = Simulated("elongation-2"),
    };

    /// <summary>Fields that are consumed, and whose two values rightly give one result in that book.</summary>
    private static readonly (string Book, string Field)[] WithoutEffect =
    [
        // Beside a measured altitude either event only lowers the sight's weight.
        ("untimed noon", "event"),
        ("running fix", "event"),

        // Nothing is run between one sight and the fix at its time.
        ("longitude by sextant", "speed"),

        // The vertical circle is only set to the same reading twice.
        ("longitude by equal altitudes", "vertical circle"),
        ("azimuth by equal altitudes", "vertical circle"),
    ];

    public static TheoryData<string> BookNames => [.. Texts.Keys];

    private static IEnumerable<string[]> SampleLines => Samples.Split('\n').Select(line => line.Split('|'));

    [Fact]
    public void The_sweep_has_a_book_of_every_method() => Assert.Empty(
        KnownMethods.All.Select(method => method.Name)
            .Except(Texts.Values.Select(text => Books.Read(text).Text(Fields.Method))));

    [Fact]
    public void The_sweep_has_every_field_but_labels_and_the_two_that_no_book_is_without() => Assert.Equal(
        ["method", "target"],
        FieldCatalog.In(~default(FieldPlaces))
            .Where(field => field.Purpose != FieldPurpose.Label)
            .Select(field => field.Name)
            .Except(SampleLines.Select(sample => sample[0])));

    [Theory]
    [MemberData(nameof(BookNames))]
    public void Each_key_and_column_changes_the_result_or_is_named(string name)
    {
        var book = Books.Read(Texts[name]);
        var faults =
            from sample in SampleLines
            let field = FieldCatalog.ByStoredName[sample[0]]
            where !WithoutEffect.Contains((name, field.Name))
            from place in Places
            where field.Places.HasFlag(place)
            from constants in place == FieldPlaces.Almanac ? [Books.Default, AsRecorded] : new[] { Books.Default }
            let fault = Judge(book, field, place, sample, constants)
            where fault is not null
            select $"{field} in {place} {fault}";
        var report = string.Join("; ", faults);
        Assert.True(report == "", report);
    }

    private static string Simulated(string name) => Books.Text($"simulated/{name}");

    private static string Judge(
        FieldBook book, Field field, FieldPlaces place, string[] sample, ReductionConstants constants)
    {
        book = WithRowFor(book, place);
        foreach (var companion in sample[3..].Select(pair => pair.Split('=')))
        {
            var other = FieldCatalog.ByStoredName[companion[0]];
            var isBeside = other.Places.HasFlag(place) && !other.Places.HasFlag(FieldPlaces.Header);
            var otherPlace = isBeside ? place : Array.Find(Places, any => other.Places.HasFlag(any));
            book = With(book, other, otherPlace, other.Read(companion[1])).Book;
        }

        // A reading that the book has is moved only a little, which spares the search for a slip.
        var own = Find(book, field, place);
        var isNudged = own?.Exact is not null && (sample[1] == "+" || IsPointing(field));
        if (sample[1] == "+" && !isNudged)
        {
            return null;
        }

        var first = With(book, field, place, isNudged ? own : field.Read(sample[1]));
        var second = With(
            book, field, place, isNudged ? own with { Exact = own.Exact + 1_000_000 } : field.Read(sample[2]));
        if (TryReduce(first.Book, constants) is not { } one || TryReduce(second.Book, constants) is not { } two)
        {
            return null;
        }

        bool IsNamedIn(SessionResult result) => result.Findings.Any(finding =>
            finding.Code == UnusedInput.Code && finding.Lines.Contains(first.Line) && Lists(finding, field));
        if (IsNamedIn(one) && IsNamedIn(two))
        {
            return Values(one).SequenceEqual(Values(two)) ? null : "is called unused, but moves a value";
        }

        var isLeftOut = one.Sights.Any(sight => sight.Line == first.Line && sight.LeftOut == "incomplete");
        return Json(one) != Json(two) || isLeftOut ? null : "is ignored in silence";
    }

    private static bool IsPointing(Field field) =>
        field.Name is "clock" or "horizontal" or "vertical" or "altitude" or "bearing" or "signal" or "left" or "right";

    private static bool Lists(Finding finding, Field field) =>
        finding.Message.Split(". ")[0] is var subject
        && (subject.Contains(field.Name, StringComparison.Ordinal) || subject.EndsWith("rows of [almanac]"));

    private static IEnumerable<double> Values(SessionResult result) =>
        result.Estimates().Select(estimate => estimate.Value.Degrees);

    private static string Json(SessionResult result) =>
        JsonSerializer.Serialize(result, ResultJson.Default.SessionResult);

    private static SessionResult TryReduce(FieldBook book, ReductionConstants constants)
    {
        try
        {
            return Reducer.Reduce(book, constants);
        }
        catch (BookException)
        {
            return null;
        }
    }

    /// <summary>The first row of a table. Among the sights it is the first of a body.</summary>
    private static Row RowIn(FieldBook book, FieldPlaces place) => book.Rows.FirstOrDefault(row =>
        Fields.PlaceOf(row.Table) == place && !book.MarkNames().Contains(row.Text(Fields.Target)));

    private static Reading Find(FieldBook book, Field field, FieldPlaces place) =>
        place == FieldPlaces.Header ? book.Find(field)?.Value : RowIn(book, place).Find(field);

    /// <summary>The book with a first row in a table that has none.</summary>
    private static FieldBook WithRowFor(FieldBook book, FieldPlaces place)
    {
        if (place == FieldPlaces.Header || RowIn(book, place) is not null)
        {
            return book;
        }

        var table = Enum.GetValues<Table>().Single(table => Fields.PlaceOf(table) == place);
        var body = RowIn(book, FieldPlaces.Sights)?.Text(Fields.Target) ?? "Sun";
        (Field Field, string Text)[] cells = table switch
        {
            Table.TimeSignals => [(Fields.Clock, "10:00:00"), (Fields.Signal, "10:00:00")],
            Table.ZenithPlace => [(TheodoliteFields.Left, "80"), (TheodoliteFields.Right, "280")],
            Table.Almanac => [(Fields.Body, body), (Fields.Ut, book.Text(Fields.Date))],
            _ => [],
        };
        var row = new Row(
            FirstNewLine + (int)table,
            table,
            cells.ToDictionary(cell => cell.Field.Name, cell => cell.Field.Read(cell.Text)));
        return book with { Rows = [.. book.Rows, row] };
    }

    /// <summary>A new key goes at the end of the header, where it belongs to the last mark if it can.</summary>
    private static (FieldBook Book, int Line) With(FieldBook book, Field field, FieldPlaces place, Reading value)
    {
        if (place != FieldPlaces.Header)
        {
            book = WithRowFor(book, place);
            var line = RowIn(book, place).Line;
            return (book.With(line, field.Name, value), line);
        }

        if (field != Fields.Mark && book.Find(field) is { } present)
        {
            return (book.With(present.Line, field.Name, value), present.Line);
        }

        var added = new HeaderLine(2 * FirstNewLine + book.Header.Count, field.Name, value);
        return (book with { Header = [.. book.Header, added] }, added.Line);
    }
}
