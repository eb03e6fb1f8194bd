namespace AstroLedger.Sky;

/// <summary>Relates UTC, UT1 and TT, and finds the pole, from 1750 to 2100.</summary>
/// <param name="series">IERS series, read when first needed. The first that has a day serves for it.</param>
/// <param name="deltaT">Tables of ΔT for days that no series has. The first that covers a day serves for it.</param>
public sealed class EarthOrientation(Lazy<IersSeries>[] series, Lazy<LeapSeconds> leapSeconds, Lazy<DeltaTTable>[] deltaT)
{
    private const double TtMinusTai = 32.184;

    public LeapSeconds LeapSeconds => leapSeconds.Value;

    /// <summary>The moment of a UTC instant, which is taken as UT1 outside the IERS series.</summary>
    public Moment At(UtcInstant utc)
    {
        if (!LeapSeconds.Has(utc))
        {
            throw new RefusalException($"has 60 seconds, but {Days.Text(utc.Day)} did not end with a leap second");
        }

        if (Interpolate(utc.Day, Math.Min(1, utc.Seconds / Days.Seconds)) is not var (ut1MinusTai, pole, source))
        {
            return Outside(utc.TakenAsUt1());
        }

        var tai = utc.Seconds + LeapSeconds.TaiMinusUtc(utc);
        var origin = utc.Day - Days.J2000;
        return new Moment(new(origin + (tai + TtMinusTai) / Days.Seconds), new(origin + (tai + ut1MinusTai) / Days.Seconds), pole, source);
    }

    public Moment At(Ut1Instant ut1)
    {
        var day = Math.Floor(ut1.ModifiedJulianDate);
        return Interpolate((int)day, ut1.ModifiedJulianDate - day) is var (ut1MinusTai, pole, source)
            ? new Moment(new(ut1.DaysSinceJ2000 + (TtMinusTai - ut1MinusTai) / Days.Seconds), ut1, pole, source)
            : Outside(ut1);
    }

    /// <summary>UT1 − TAI is what is interpolated: UT1 − UTC jumps at every step of UTC.</summary>
    private (double Ut1MinusTai, Pole Pole, OrientationSource Source)? Interpolate(int day, double fraction)
    {
        if (Row(day) is not { } first || Row(day + 1) is not { } second)
        {
            return null;
        }

        var ut1MinusTai = double.Lerp(
            first.Ut1MinusUtc - LeapSeconds.TaiMinusUtc(new(day, 0)),
            second.Ut1MinusUtc - LeapSeconds.TaiMinusUtc(new(day + 1, 0)),
            fraction);
        var pole = new Pole(
            Angle.FromArcseconds(double.Lerp(first.XArcsec, second.XArcsec, fraction)),
            Angle.FromArcseconds(double.Lerp(first.YArcsec, second.YArcsec, fraction)));
        return (ut1MinusTai, pole, first.Predicted || second.Predicted ? OrientationSource.Predicted : OrientationSource.Measured);
    }

    private IersRow? Row(int day)
    {
        for (var i = 0; day >= Days.FirstOf1962 && i < series.Length; i++)
        {
            if (series[i].Value[day] is { } row)
            {
                return row;
            }
        }

        return null;
    }

    private Moment Outside(Ut1Instant ut1)
    {
        var day = ut1.ModifiedJulianDate;
        var table = deltaT.Select(table => table.Value).FirstOrDefault(table => table.Span.Contains(day))
            ?? throw new RefusalException($"lies outside the table of ΔT, which covers {deltaT[^1].Value.Span}");
        var tt = new TtInstant(ut1.DaysSinceJ2000 + table.At(ut1) / Days.Seconds);
        return new Moment(tt, ut1, default, day < Days.FirstOf1962 ? OrientationSource.BeforeTables : OrientationSource.AfterTables);
    }
}
