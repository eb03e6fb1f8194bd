using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Reduction.Sessions;

/// <summary>The lines from a station to those of its marks that have coordinates.</summary>
internal static class MarkLines
{
    /// <summary>Two points that are nearer than this are one, and have no azimuth.</summary>
    private const double ShortestMetres = 1;

    /// <summary>Null where the coordinates give no line.</summary>
    public static Geodesic? Find(GeodeticPosition? station, MarkPosition? mark) =>
        mark is null || WhyNoLine(station, mark) is not null ? null : Solve(station!, mark.Position!);

    /// <summary>The length of a line whose ends were both given on one datum, and so is fit for centring.</summary>
    public static double? FindExactMetres(StationGeodesy geodesy, string mark) =>
        geodesy.FindMark(mark) is { Transformation: null } known ? Find(geodesy.Position, known)?.Metres : null;

    /// <summary>Sets the azimuth from coordinates beside an observed one, if there is such.</summary>
    public static MarkAzimuth AddTo(MarkAzimuth azimuth, GeodeticPosition? station, MarkPosition? mark)
    {
        if (Find(station, mark) is not { } geodesic)
        {
            return azimuth;
        }

        var acrossMetres = InQuadrature(station!.SigmaMetres, mark!.Position!.SigmaMetres);
        double? sigmaArcsec = acrossMetres is { } across ? Atan2(across, geodesic.Metres).Arcseconds : null;
        var line = new MarkLine(mark.Position, geodesic.Metres, geodesic.Azimuth.Degrees)
        {
            Station = mark.Station,
            Transformation = mark.Transformation,
            BackDegrees = geodesic.BackAzimuth.Degrees,
            SigmaArcsec = sigmaArcsec,
            DifferenceArcsec = azimuth.GeodeticDegrees is { } observed
                ? (FromDegrees(observed) - geodesic.Azimuth).Signed().Arcseconds
                : null,
            DifferenceSigmaArcsec = InQuadrature(azimuth.GeodeticTotalSigmaArcsec, sigmaArcsec),
        };
        return azimuth with { FromCoordinates = line };
    }

    /// <summary>What keeps a mark's coordinates from giving an azimuth; null if nothing does.</summary>
    public static string? WhyNoLine(GeodeticPosition? station, MarkPosition mark)
    {
        if (mark.Position is not { } position)
        {
            return $"it is the station {mark.Station}, which has no coordinates of its own";
        }

        if (station?.Datum is null)
        {
            return station is null ? "this station has no coordinates" : "this station's coordinates name no datum";
        }

        if (!Names.Same(station.Datum, position.Datum))
        {
            return $"its coordinates are on {position.Datum}, and this station's on {station.Datum}, "
                + "and no transformation between them is known there";
        }

        if ((station.Ellipsoid ?? position.Ellipsoid) is null)
        {
            return $"the ellipsoid of {station.Datum} was not known when the coordinates were recorded";
        }

        return Solve(station, position).Metres < ShortestMetres ? "its coordinates are this station's own" : null;
    }

    private static Geodesic Solve(GeodeticPosition from, GeodeticPosition to) =>
        Geodesic.Between(from.Site, to.Site, (from.Ellipsoid ?? to.Ellipsoid)!);

    private static double? InQuadrature(double? first, double? second) =>
        first is { } one && second is { } other ? double.Hypot(one, other) : null;
}
