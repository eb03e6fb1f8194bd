namespace AstroLedger.Reduction;

/// <summary>Every way of observing that can be planned, with the books' limits. A method's best comes first.</summary>
internal static class Routines
{
    private static readonly SkyLimits Elevated = new(10, 75);

    public static IReadOnlyList<Routine> All { get; } =
    [
        new StarPairs("latitude", new SkyLimits(30, 75).NearMeridian(10), view => view.OfZenith == Side.North, usualSets: 8),
        new SunSets("latitude", new SkyLimits(10, 85).NearMeridian(30).FromTransit(0, 30), usualSets: 4),
        new PoleStarSets("latitude", new SkyLimits(10, 85), usualSets: 8),

        new StarPairs("longitude", new SkyLimits(25, 60).NearPrimeVertical(15), IsEast, usualSets: 6) { MostLatitude = 85 },
        new SunSets("longitude", Elevated.NearPrimeVertical(30), usualSets: 4) { Balance = 2, MostLatitude = 75 },

        new EqualAltitudeSets("longitude by equal altitudes", Targets.Sun, Elevated.NearPrimeVertical(70).FromTransit(60, 300))
        {
            MostLatitude = 75,
        },
        new EqualAltitudeSets("longitude by equal altitudes", Targets.Stars, Elevated.NearPrimeVertical(45).FromTransit(60, 300))
        {
            MostLatitude = 75,
        },

        new FixBodies(new SkyLimits(15, 70)),
        new SunSets("position", new SkyLimits(10, 70).AcrossMeridian(20), usualSets: 2) { Balance = 2, FewestSets = 2 },

        new PoleStarSets("azimuth by hour angle", Elevated, usualSets: 6),
        new SunSets("azimuth by hour angle", new SkyLimits(10, 50), usualSets: 6) { Balance = 2 },
        new StarPairs("azimuth by hour angle", new SkyLimits(15, 35), IsEast, usualSets: 6) { Balance = 2 },

        new StarPairs("azimuth by altitude", new SkyLimits(20, 60).NearPrimeVertical(30), IsEast, usualSets: 6)
        {
            Balance = 2,
            MostLatitude = 70,
        },
        new SunSets("azimuth by altitude", new SkyLimits(10, 60).NearPrimeVertical(45), usualSets: 4) { Balance = 2, MostLatitude = 68 },

        new EqualAltitudeSets("azimuth by equal altitudes", Targets.Sun, new SkyLimits(10, 60).FromTransit(90, 240)) { MostLatitude = 75 },
        new EqualAltitudeSets("azimuth by equal altitudes", Targets.Stars, new SkyLimits(15, 50).FromTransit(90, 240))
        {
            MostLatitude = 75,
        },

        new ElongationPairs(),

        new SunSets("compass", new SkyLimits(5, 30), usualSets: 2),
        new StarPairs("compass", new SkyLimits(5, 30), IsEast, usualSets: 2),
        new PoleStarSets("compass", new SkyLimits(5, 45), usualSets: 1),
    ];

    /// <summary>Whether one method determines any of what another does.</summary>
    public static bool CanReplace(this Method other, Method method) =>
        (other.GivesLatitude && method.GivesLatitude) || (other.GivesLongitude && method.GivesLongitude)
        || (other is AzimuthMethod && method is AzimuthMethod) || other == method;

    private static bool IsEast(View view) => view.OfMeridian == Side.East;
}
