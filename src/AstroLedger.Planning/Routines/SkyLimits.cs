namespace AstroLedger.Reduction;

/// <summary>The part of the sky in which a method wants its bodies. All its angles are in degrees.</summary>
internal sealed record SkyLimits(double Lowest, double Highest)
{
    /// <summary>How far a body is from the best place for it. Unless the method says otherwise, the lower the better.</summary>
    public Func<View, double> Fault { get; private init; } = view => view.Altitude.Degrees;

    private Func<View, bool> Admits { get; init; } = _ => true;

    private string Where { get; init; } = "";

    public SkyLimits NearMeridian(double degrees) => Within(degrees, 0, $"within {degrees}° of the meridian");

    public SkyLimits NearPrimeVertical(double degrees) => Within(degrees, 90, $"within {degrees}° of the prime vertical");

    /// <summary>Two lines of position that mirror each other cut best when each body is 45° from the meridian.</summary>
    public SkyLimits AcrossMeridian(double least) => Within(45 - least, 45, $"{least}° to {90 - least}° from the meridian");

    /// <summary>In minutes of time.</summary>
    public SkyLimits FromTransit(double least, double most) => And(
        least == 0 ? $"within {most} minutes of its transit" : $"{least / 60} to {most / 60} hours from its transit",
        view => HourAngle(view).Abs().TimeSeconds / 60 is var minutes && minutes >= least && minutes <= most);

    public bool Hold(View view) => view.Altitude.Degrees >= Lowest && view.Altitude.Degrees <= Highest && Admits(view);

    public override string ToString() => $"{Lowest}° to {Highest}° high{Where}";

    private static Angle HourAngle(View view) =>
        Atan2(-Sin(view.Azimuth), Cos(view.Latitude) / Tan(view.ZenithDistance) - Sin(view.Latitude) * Cos(view.Azimuth));

    /// <param name="best">The azimuth from the meridian at which a body serves best.</param>
    private SkyLimits Within(double degrees, double best, string where)
    {
        double Off(View view) => Math.Abs(view.DegreesFromMeridian - best);
        return And(where, view => Off(view) <= degrees) with { Fault = Off };
    }

    private SkyLimits And(string where, Func<View, bool> admits) =>
        this with { Where = $"{Where}, {where}", Admits = view => Admits(view) && admits(view) };
}
