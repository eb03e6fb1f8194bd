namespace AstroLedger.Reduction;

/// <summary>The values that the original computer copied from a yearbook. Whatever is missing comes from the ephemeris.</summary>
internal sealed class Almanac
{
    private readonly SkyModel sky;

    public Almanac(FieldBook book, SkyModel sky)
    {
        this.sky = sky;
        var rows = book.In(Table.Almanac).Where(row => row.Verdict != Verdict.Rejected);
        Entries = [.. rows.Select(row => Read(book, row)).OrderBy(entry => entry.Day)];
    }

    public IReadOnlyList<Entry> Entries { get; }

    public GeocentricPlace InPlaceOf(GeocentricPlace place, Body body, Moment moment)
    {
        var own = Entries.Where(entry => entry.Body == body).ToList();
        var aries = Entries.Where(entry => entry.Body is null).ToList();
        var day = moment.Ut1.ModifiedJulianDate;
        var siderealTime = Carry(aries, day, place, row => row.Get(Fields.Gha), Fields.GhaRate, at => at.SiderealTime);
        var gha = own.Any(entry => entry.Row.Has(Fields.Gha) || entry.Row.Has(Fields.GhaRate))
            ? Carry(own, day, place, row => row.Get(Fields.Gha), Fields.GhaRate, at => at.Gha)
            : siderealTime - Carry(own, day, place, RightAscension, null, at => at.RightAscension);
        var declination = Carry(own, day, place, row => row.Get(Fields.Declination), Fields.DeclinationRate, at => at.Declination);
        return place.MovedTo(gha.Positive(), declination) with
        {
            SiderealTime = siderealTime.Positive(),
            Semidiameter = Scale(own, day, place.Semidiameter, Fields.Semidiameter, at => at.Semidiameter),
            Parallax = Scale(own, day, place.Parallax, Fields.Parallax, at => at.Parallax),
        };
    }

    /// <summary>The ephemeris at a row's own instant, or some hours later.</summary>
    public GeocentricPlace Ephemeris(Entry entry, double laterHours = 0) =>
        sky.Place(entry.Body ?? SolarSystemBody.Sun, entry.Moment.Plus(laterHours * 3600));

    public static Angle? RightAscension(Row row) => row.Get(Fields.Ra) ?? -row.Get(Fields.Sha);

    /// <summary>The value of the latest row, plus the integral of its rate.</summary>
    private Angle Carry(
        List<Entry> entries, double day, GeocentricPlace now, Func<Row, Angle?> value, Field<Angle>? rate, Func<GeocentricPlace, Angle> of)
    {
        var rates = entries.Where(entry => rate is not null && entry.Row.Has(rate)).ToList();
        if ((Latest([.. entries.Where(entry => value(entry.Row) is not null)], day) ?? Latest(rates, day)) is not { } from)
        {
            return of(now);
        }

        var start = value(from.Row) ?? of(Ephemeris(from));
        return start + (rates.Count == 0
            ? (of(now) - of(Ephemeris(from))).Signed()
            : Integral([.. rates.Select(entry => (entry.Day, entry.Row.Get(rate!)!.Value))], from.Day, day));
    }

    /// <summary>Of hourly rates that are linear between their days, and steady beyond the first and the last.</summary>
    private static Angle Integral(List<(double Day, Angle PerHour)> rates, double from, double to)
    {
        Angle RateAt(double day)
        {
            var next = rates.FindIndex(rate => rate.Day > day);
            if (next <= 0)
            {
                return rates[next == 0 ? 0 : ^1].PerHour;
            }

            var (before, after) = (rates[next - 1], rates[next]);
            return before.PerHour + (after.PerHour - before.PerHour) * ((day - before.Day) / (after.Day - before.Day));
        }

        var (first, last) = (Math.Min(from, to), Math.Max(from, to));
        List<double> knots = [first, .. rates.Select(rate => rate.Day).Where(day => day > first && day < last), last];
        var radians = knots.Zip(knots.Skip(1), (a, b) => RateAt((a + b) / 2).Radians * (b - a) * 24).Sum();
        return new Angle(Math.Sign(to - from) * radians);
    }

    /// <summary>A size follows the distance from its row on, so that a parallax of zero stays zero.</summary>
    private Angle Scale(List<Entry> entries, double day, Angle now, Field<Angle> field, Func<GeocentricPlace, Angle> of) =>
        now != Zero && Latest([.. entries.Where(entry => entry.Row.Has(field))], day) is { } from
            ? from.Row.Get(field)!.Value * (now / of(Ephemeris(from)))
            : now;

    private static Entry? Latest(List<Entry> entries, double day) =>
        entries.FindLast(entry => entry.Day <= day) ?? entries.FirstOrDefault();

    private Entry Read(FieldBook book, Row row)
    {
        if ((row.Text(Fields.Body), row.Get(Fields.Ut)) is not ({ } name, var (date, seconds)))
        {
            throw new BookException(row.Line, "a row of the almanac needs its body and its ut.");
        }

        var body = Names.Same(name, "Aries") ? null : sky.Find(name) ?? throw new BookException(
            row.Line,
            $"'{Spelling.Quotable(name)}' is neither Aries nor a known body.{Spelling.Suggest(name, sky.Names.Append("Aries"))}");
        var day = book.DayStart(date, row.Line) + seconds / Days.Seconds;
        try
        {
            return new Entry(row, body, day, sky.At(new Ut1Instant(day - Days.J2000)));
        }
        catch (RefusalException refusal)
        {
            throw new BookException(row.Line, $"{date} {refusal.Message}.");
        }
    }

    /// <param name="Body">Null for Aries.</param>
    internal sealed record Entry(Row Row, Body? Body, double Day, Moment Moment);
}
