namespace AstroLedger.Reduction;

/// <summary>How far a value moves for an error of one second of arc in each of the things that it rests on.</summary>
//-> Sensitivity
internal readonly record struct Effects
{
    /// <summary>To the latitude that is assumed.</summary>
    //-> ToLatitude
    public double Latitude { get; init; }

    /// <summary>To the longitude that is assumed.</summary>
    //-> ToLongitude
    public double Longitude { get; init; }

    /// <summary>To a clock that has the Earth turned too far.</summary>
    //-> ToClock
    public double Time { get; init; }

    /// <summary>To the measured zenith distance.</summary>
    //-> ToZenithDistance
    public double Vertical { get; init; }

    /// <summary>To the measured direction.</summary>
    //-> ToDirection
    public double Horizontal { get; init; }

    /// <summary>In seconds of arc, for an error as great as the whole refraction.</summary>
    //-> ToRefraction
    public double Refraction { get; init; }

    /// <summary>
    /// To an error whose sign changes with the face: the zenith place, or some remaining collimation.
    /// </summary>
    //-> ToFaceError
    public double Face { get; init; }

    public static Effects operator +(Effects a, Effects b) => new()
    {
        Latitude = a.Latitude + b.Latitude,
        Longitude = a.Longitude + b.Longitude,
        Time = a.Time + b.Time,
        Vertical = a.Vertical + b.Vertical,
        Horizontal = a.Horizontal + b.Horizontal,
        Refraction = a.Refraction + b.Refraction,
        Face = a.Face + b.Face,
    };

    public static Effects operator *(Effects a, double factor) => new()
    {
        Latitude = a.Latitude * factor,
        Longitude = a.Longitude * factor,
        Time = a.Time * factor,
        Vertical = a.Vertical * factor,
        Horizontal = a.Horizontal * factor,
        Refraction = a.Refraction * factor,
        Face = a.Face * factor,
    };

    /// <summary>That of an azimuth whose hour angle comes from the clock.</summary>
    public static Effects OfAzimuthByTime(View view) => new()
    {
        Latitude = view.AzimuthByLatitude,
        Longitude = view.AzimuthByHourAngle,
        Time = view.AzimuthByHourAngle,
        Horizontal = 1,
    };

    /// <summary>That of an azimuth whose hour angle comes from the altitude.</summary>
    public static Effects OfAzimuthByAltitude(View view) => new()
    {
        Latitude = view.AzimuthByLatitude - view.AzimuthByZenith * view.ZenithByLatitude,
        Vertical = view.AzimuthByZenith,
        Horizontal = 1,
    };
}
