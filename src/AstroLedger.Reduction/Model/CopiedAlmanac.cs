using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Clocks;
using AstroLedger.Sky;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Bodies;
using AstroLedger.Sky.Places;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Model;

/// <summary>One row of a book's <c>[almanac]</c>.</summary>
/// <param name="Body">Null for the first point of Aries, whose hour angle is the sidereal time.</param>
/// <param name="Day">Its instant in UT1, as a modified Julian date.</param>
internal sealed record AlmanacEntry(Row Row, Body? Body, double Day, Moment Moment)
{
    /// <summary>The right ascension as it was copied, or from the sidereal hour angle.</summary>
    public Angle? RightAscension => Row.Get(Fields.Ra) ?? -Row.Get(Fields.Sha);

    /// <summary>What the ephemeris gives at the row's own instant, or some hours later.</summary>
    public GeocentricPlace Ephemeris(SkyModel sky, double laterHours = 0) =>
        sky.Place(Body ?? SolarSystemBody.Sun, Moment.Plus(laterHours * 3600));
}

/// <summary>The values that the original computer copied from a yearbook. The ephemeris gives the rest.</summary>
internal sealed class CopiedAlmanac
{
    private const string Aries = "Aries";

    private readonly SkyModel sky;
    private readonly Dictionary<Body, BodyColumns> columnsByBody = [];
    private readonly AlmanacColumn siderealTime;

    public CopiedAlmanac(FieldBook book, SkyModel sky)
    {
        this.sky = sky;
        var rows = book.RowsIn(Table.Almanac).Where(row => row.Verdict != Verdict.Rejected);
        Entries = [.. rows.Select(row => ReadEntry(book, row)).OrderBy(entry => entry.Day)];
        siderealTime = Column(body: null, Fields.Gha, Fields.GhaRate, place => place.SiderealTime);
    }

    /// <summary>In order of time.</summary>
    public IReadOnlyList<AlmanacEntry> Entries { get; }

    /// <summary>A body's place from the ephemeris, with each value that was copied put in its stead.</summary>
    public GeocentricPlace ApplyTo(GeocentricPlace place, Body body, Moment moment)
    {
        var columns = ColumnsOf(body);
        var day = moment.Ut1.ModifiedJulianDate;
        var aries = siderealTime.CarryTo(day, place);
        var gha = columns.Gha.IsEmpty
            ? aries - columns.RightAscension.CarryTo(day, place)
            : columns.Gha.CarryTo(day, place);
        return place.MovedTo(gha.Positive(), columns.Declination.CarryTo(day, place)) with
        {
            SiderealTime = aries.Positive(),
            Semidiameter = columns.Semidiameter.ScaleTo(day, place),
            Parallax = columns.Parallax.ScaleTo(day, place),
        };
    }

    private BodyColumns ColumnsOf(Body body)
    {
        if (!columnsByBody.TryGetValue(body, out var columns))
        {
            columns = new BodyColumns(
                Column(body, Fields.Gha, Fields.GhaRate, place => place.Gha),
                new AlmanacColumn(
                    EntriesOf(body), entry => entry.RightAscension, rate: null, sky, place => place.RightAscension),
                Column(body, Fields.Declination, Fields.DeclinationRate, place => place.Declination),
                Column(body, Fields.Semidiameter, rate: null, place => place.Semidiameter),
                Column(body, Fields.Parallax, rate: null, place => place.Parallax));
            columnsByBody[body] = columns;
        }

        return columns;
    }

    private AlmanacColumn Column(
        Body? body, Field<Angle> value, Field<Angle>? rate, Func<GeocentricPlace, Angle> computed) =>
        new(EntriesOf(body), entry => entry.Row.Get(value), rate, sky, computed);

    private List<AlmanacEntry> EntriesOf(Body? body) => [.. Entries.Where(entry => entry.Body == body)];

    private AlmanacEntry ReadEntry(FieldBook book, Row row)
    {
        if (row.Text(Fields.Body) is not { } name || row.Get(Fields.Ut) is not var (date, seconds))
        {
            var missing = row.Has(Fields.Body) ? Fields.Ut : Fields.Body;
            throw BookException.Missing(row.Line, missing, "a row of the almanac needs its body and its ut.");
        }

        var body = Names.Same(name, Aries) ? null : FindBody(name, row.Line);
        var day = book.DayStart(date, row.Line) + seconds / Days.Seconds;
        try
        {
            return new AlmanacEntry(row, body, day, sky.At(new Ut1Instant(day - Days.J2000)));
        }
        catch (RefusalException refusal)
        {
            throw new BookException(row.Line, Fields.Ut, $"{date} {refusal.Message}.");
        }
    }

    private Body FindBody(string name, int line)
    {
        if (sky.Find(name) is { } body)
        {
            return body;
        }

        var suggestion = Spelling.Suggest(name, sky.Names.Append(Aries));
        throw new BookException(
            line, Fields.Body, $"'{Spelling.Quotable(name)}' is neither Aries nor a known body.{suggestion}");
    }

    private sealed record BodyColumns(
        AlmanacColumn Gha,
        AlmanacColumn RightAscension,
        AlmanacColumn Declination,
        AlmanacColumn Semidiameter,
        AlmanacColumn Parallax);
}
