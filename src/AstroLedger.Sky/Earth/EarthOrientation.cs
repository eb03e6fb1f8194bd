using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Time;

namespace AstroLedger.Sky.Earth;

/// <summary>Relates UTC, UT1 and TT, and finds the pole, from 1750 to 2100.</summary>
/// <param name="series">
/// IERS series, read when first needed. The first that has measured a day serves for it, and otherwise the newest
/// prediction.
/// </param>
/// <param name="deltaT">Tables of ΔT for days that no series has. The first that covers a day serves for it.</param>
public sealed class EarthOrientation(
    Lazy<IersSeries>[] series, Lazy<LeapSeconds> leapSeconds, Lazy<DeltaTTable>[] deltaT)
{
    private const double TtMinusTai = 32.184;
    private const int CachedDays = 256;

    /// <summary>What a finding on an unknown pole advises.</summary>
    public const string WhereToGetEarlyPole =
        "The IERS series C01 has the pole since 1846: fetch eopc01.iau2000.1846-now from "
        + "https://hpiers.obspm.fr/iers/eop/eopc01/, and give it to 'astroledger constants add NAME --eop FILE'.";

    /// <summary>Those of the series that may be C01. Only they are read for a day before 1962.</summary>
    public Lazy<IersSeries>[] EarlySeries { get; init; } = [];

    /// <summary>All its series, each of which is read for this.</summary>
    public IReadOnlyList<IersSeries> Series => [.. series.Select(lazy => lazy.Value)];

    public LeapSeconds LeapSeconds => leapSeconds.Value;

    private DayCache<Midnight?> Midnights => field ??= new(FindMidnight, CachedDays);

    /// <summary>The moment of a UTC instant, which is taken as UT1 outside the IERS series.</summary>
    public Moment At(UtcInstant utc)
    {
        if (!LeapSeconds.Has(utc))
        {
            throw new RefusalException($"has 60 seconds, but {Days.Text(utc.Day)} did not end with a leap second");
        }

        var fractionOfDay = Math.Min(1, utc.Seconds / Days.Seconds);
        if (Interpolate(utc.Day, fractionOfDay) is not { } orientation)
        {
            return FromDeltaT(utc.TakenAsUt1());
        }

        var midnight = utc.Day - Days.J2000;
        var taiSeconds = utc.Seconds + LeapSeconds.TaiMinusUtc(utc);
        var tt = new TtInstant(midnight + (taiSeconds + TtMinusTai) / Days.Seconds);
        var ut1 = new Ut1Instant(midnight + (taiSeconds + orientation.Ut1MinusTai) / Days.Seconds);
        return new Moment(tt, ut1, orientation.Pole, orientation.Source);
    }

    public Moment At(Ut1Instant ut1)
    {
        var day = Math.Floor(ut1.ModifiedJulianDate);
        if (Interpolate((int)day, ut1.ModifiedJulianDate - day) is not { } orientation)
        {
            return FromDeltaT(ut1);
        }

        var tt = new TtInstant(ut1.DaysSinceJ2000 + (TtMinusTai - orientation.Ut1MinusTai) / Days.Seconds);
        return new Moment(tt, ut1, orientation.Pole, orientation.Source);
    }

    /// <remarks>It interpolates UT1 − TAI, since UT1 − UTC jumps at every step of UTC.</remarks>
    private Orientation? Interpolate(int day, double fraction)
    {
        if (Midnights[day] is not { } today || Midnights[day + 1] is not { } tomorrow)
        {
            return null;
        }

        var ut1MinusTai = double.Lerp(today.Ut1MinusTai, tomorrow.Ut1MinusTai, fraction);
        var pole = new Pole(
            Angle.FromArcseconds(double.Lerp(today.XArcsec, tomorrow.XArcsec, fraction)),
            Angle.FromArcseconds(double.Lerp(today.YArcsec, tomorrow.YArcsec, fraction)));
        var source = today.Predicted || tomorrow.Predicted ? OrientationSource.Predicted : OrientationSource.Measured;
        return new Orientation(ut1MinusTai, pole, source);
    }

    private Midnight? FindMidnight(int day)
    {
        if (FindRow(day) is not { } row)
        {
            return null;
        }

        var taiMinusUtc = LeapSeconds.TaiMinusUtc(new UtcInstant(row.UtcAsOnDay ?? (int)row.Day, 0));
        return new Midnight(row.Ut1MinusUtc - taiMinusUtc, row.XArcsec, row.YArcsec, row.Predicted);
    }

    internal IersRow? FindRow(int day)
    {
        // An earlier book is spared the reading of the files.
        if (day < Days.FirstOf1962)
        {
            return null;
        }

        IersSeries? newest = null;
        foreach (var candidate in series)
        {
            if (candidate.Value[day] is not { } row)
            {
                continue;
            }

            if (!row.Predicted)
            {
                return row;
            }

            if (newest is null || candidate.Value.FirstPredicted > newest.FirstPredicted)
            {
                newest = candidate.Value;
            }
        }

        return newest?[day];
    }

    /// <summary>A moment that no daily series covers. Its pole is that of C01, or else taken as zero.</summary>
    private Moment FromDeltaT(Ut1Instant ut1)
    {
        var day = ut1.ModifiedJulianDate;
        var table = deltaT.Select(lazy => lazy.Value).FirstOrDefault(candidate => candidate.Span.Contains(day))
            ?? throw new RefusalException($"lies outside the table of ΔT, which covers {deltaT[^1].Value.Span}");
        var tt = new TtInstant(ut1.DaysSinceJ2000 + table.At(ut1) / Days.Seconds);
        return day < Days.FirstOf1962
            ? new Moment(tt, ut1, FindEarlyPole(day), OrientationSource.BeforeTables)
            : new Moment(tt, ut1, Pole: default, OrientationSource.AfterTables);
    }

    internal Pole FindEarlyPole(double day) =>
        EarlySeries.Select(early => early.Value.EarlyPole?.At(day)).FirstOrDefault(pole => pole is not null) ?? default;

    private sealed record Midnight(double Ut1MinusTai, double XArcsec, double YArcsec, bool Predicted);

    private readonly record struct Orientation(double Ut1MinusTai, Pole Pole, OrientationSource Source);
}
