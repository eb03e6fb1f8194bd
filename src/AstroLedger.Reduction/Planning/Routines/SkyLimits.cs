namespace AstroLedger.Reduction;

/// <summary>The part of the sky in which a method wants its bodies. All its angles are in degrees.</summary>
internal sealed record SkyLimits(double Lowest, double Highest)
{
    /// <summary>How far a body is from the best place for it. Unless the method says otherwise, the lower the better.</summary>
    public Func<View, double> Fault { get; private init; } = view => view.Altitude.Degrees;

    private Func<View, bool> Admits { get; init; } = _ => true;

    private string Where { get; init; } = "";

    public SkyLimits NearMeridian(double degrees) =>
        And($"within {degrees}° of the meridian", view => FromMeridian(view) <= degrees) with { Fault = FromMeridian };

    public SkyLimits NearPrimeVertical(double degrees) =>
        And($"within {degrees}° of the prime vertical", view => FromMeridian(view) >= 90 - degrees) with { Fault = view => 90 - FromMeridian(view) };

    /// <summary>Two lines of position that mirror each other cut best when each body is 45° from the meridian.</summary>
    public SkyLimits AcrossMeridian(double leastDegrees) =>
        And($"{leastDegrees}° to {90 - leastDegrees}° from the meridian", view => Math.Abs(FromMeridian(view) - 45) <= 45 - leastDegrees) with
        {
            Fault = view => Math.Abs(FromMeridian(view) - 45),
        };

    public SkyLimits FromTransit(double leastMinutes, double mostMinutes) => And(
        leastMinutes == 0 ? $"within {mostMinutes} minutes of its transit" : $"{leastMinutes / 60} to {mostMinutes / 60} hours from its transit",
        view => HourAngle(view).Abs().TimeSeconds / 60 is var minutes && minutes >= leastMinutes && minutes <= mostMinutes);

    public bool Hold(View view) => view.Altitude.Degrees >= Lowest && view.Altitude.Degrees <= Highest && Admits(view);

    public override string ToString() => $"{Lowest}° to {Highest}° high{Where}";

    private static double FromMeridian(View view) => Asin(Math.Abs(Sin(view.Azimuth))).Degrees;

    private static Angle HourAngle(View view) =>
        Atan2(-Sin(view.Azimuth), Cos(view.Latitude) / Tan(view.ZenithDistance) - Sin(view.Latitude) * Cos(view.Azimuth));

    private SkyLimits And(string where, Func<View, bool> admits) =>
        this with { Where = $"{Where}, {where}", Admits = view => Admits(view) && admits(view) };
}
