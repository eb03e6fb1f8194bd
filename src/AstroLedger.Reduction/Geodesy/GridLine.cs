using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Geodesy;

/// <summary>A place on a map, counted to grid east and grid north in any one unit. Null if it is off the map.</summary>
internal delegate (double East, double North)? Projection(Site site);

/// <summary>A geodesic on a map. Its bearing is its azimuth, less the convergence, plus the other two terms.</summary>
/// <param name="Convergence">The bearing of grid north from true north, positive east.</param>
/// <param name="Distortion">What a map that does not keep angles adds.</param>
/// <param name="ArcToChord">From the line's start to its chord. Null where its length is not known.</param>
/// <param name="Bearing">Clockwise from grid north.</param>
internal sealed record GridLine(Angle Convergence, Angle Distortion, Angle? ArcToChord, Angle Bearing)
{
    /// <summary>Over a shorter line, the rounding of its ends' coordinates would show in its bearing.</summary>
    public const double ShortestMetres = 100;

    /// <summary>Projects the ends of the geodesic, so it holds for any projection and any length.</summary>
    /// <returns>Null if the line is off the map.</returns>
    public static GridLine? Solve(Site from, Angle azimuth, double? metres, Ellipsoid ellipsoid, Projection project)
    {
        Angle? Chord(Angle direction, double startMetres, double endMetres) =>
            project(Geodesic.End(from, direction, startMetres, ellipsoid)) is { } start
            && project(Geodesic.End(from, direction, endMetres, ellipsoid)) is { } end
                ? Atan2(end.East - start.East, end.North - start.North)
                : null;

        // A short chord that reaches equally far to both sides is parallel to the tangent.
        var lengthMetres = Math.Max(metres ?? 0, ShortestMetres);
        if (Chord(Zero, -ShortestMetres, ShortestMetres) is not { } ofMeridian
            || Chord(azimuth, -ShortestMetres, ShortestMetres) is not { } ofTangent
            || Chord(azimuth, 0, lengthMetres) is not { } ofChord)
        {
            return null;
        }

        var arcToChord = (ofChord - ofTangent).Signed() * (metres / lengthMetres);
        var distortion = (ofTangent - ofMeridian - azimuth).Signed();
        return new GridLine(-ofMeridian, distortion, arcToChord, (ofTangent + (arcToChord ?? Zero)).Positive());
    }
}
