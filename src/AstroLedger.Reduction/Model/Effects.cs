namespace AstroLedger.Reduction;

/// <summary>How much a value moves for an error of one second of arc in each of the things it rests on.</summary>
/// <param name="Latitude">Of the assumed position, as is <paramref name="Longitude"/>.</param>
/// <param name="Time">For the Earth turned by one second of arc too far.</param>
/// <param name="Vertical">Of the measured zenith distance.</param>
/// <param name="Horizontal">Of the measured direction.</param>
internal readonly record struct Effects(double Latitude, double Longitude, double Time, double Vertical, double Horizontal)
{
    /// <summary>In seconds of arc, for an error of the whole refraction.</summary>
    public double Refraction { get; init; }

    /// <summary>For an error that changes its sign with the face: the zenith place, or what is left of the collimation.</summary>
    public double Face { get; init; }

    public static Effects operator +(Effects a, Effects b) =>
        new(a.Latitude + b.Latitude, a.Longitude + b.Longitude, a.Time + b.Time, a.Vertical + b.Vertical, a.Horizontal + b.Horizontal)
        {
            Refraction = a.Refraction + b.Refraction,
            Face = a.Face + b.Face,
        };

    public static Effects operator *(Effects a, double factor) =>
        new(a.Latitude * factor, a.Longitude * factor, a.Time * factor, a.Vertical * factor, a.Horizontal * factor)
        {
            Refraction = a.Refraction * factor,
            Face = a.Face * factor,
        };

    public static Effects OfAzimuthByTime(View view)
    {
        var byHourAngle = view.AzimuthByHourAngle;
        return new(view.AzimuthByLatitude, byHourAngle, byHourAngle, 0, 1);
    }

    public static Effects OfAzimuthByAltitude(View view) =>
        new(view.AzimuthByLatitude - view.AzimuthByZenith * view.ZenithByLatitude, 0, 0, view.AzimuthByZenith, 1);
}
