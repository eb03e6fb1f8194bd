using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;

namespace AstroLedger.Reduction.Stations;

/// <summary>Says where a mark's coordinates give no azimuth, or one that disagrees with the observed.</summary>
internal static class MarkLineChecks
{
    private const double Sigmas = 4;

    /// <summary>Coordinates that state no error are taken to be this good, for this check alone.</summary>
    private const double UnstatedSigmaMetres = 0.5;

    /// <summary>The same for a transformation that states no accuracy.</summary>
    private const double UnstatedAccuracyMetres = 10;

    /// <summary>The same for an observed azimuth whose Laplace correction is only assumed.</summary>
    private const double UnstatedSigmaArcsec = 10;

    /// <summary>The axes of an old datum may be turned this far from the Earth's.</summary>
    private const double LargestTurnArcsec = 10;

    /// <summary>In this time, drift of the plates moves a global frame's coordinates by some centimetres.</summary>
    private const double SameEpochYears = 1;

    /// <param name="station">The coordinates that the station is reduced with.</param>
    public static IEnumerable<Finding> Check(
        IReadOnlyList<MarkPosition> marks, GeodeticPosition? station, OccupationResult? current)
    {
        foreach (var mark in marks)
        {
            var azimuth = current?.Azimuths?.FirstOrDefault(observed => Names.Same(observed.Mark, mark.Mark));
            if (azimuth?.FromCoordinates is { } line)
            {
                List<Finding> found =
                    [.. NameTransformation(mark), .. Compare(azimuth, line), .. CompareEpochs(mark, station)];
                foreach (var finding in found)
                {
                    yield return finding;
                }

                continue;
            }

            var why = MarkLines.WhyNoLine(station, mark)
                ?? (azimuth is null ? "no session gives its azimuth" : "no astronomic longitude is known");
            yield return Finding.Note("no-mark-line", [], $"{mark.Mark} has no azimuth from coordinates: {why}.");
        }
    }

    private static IEnumerable<Finding> NameTransformation(MarkPosition mark)
    {
        if (mark.Transformation is { } used)
        {
            yield return Finding.Note("mark-transformation", [],
                $"The coordinates of {mark.Mark} were brought to {mark.Position!.Datum} by {used}. "
                + "The azimuth from coordinates is no better than that.");
        }
    }

    private static IEnumerable<Finding> Compare(MarkAzimuth azimuth, MarkLine line)
    {
        var shiftMetres = line.Transformation is { } used ? used.AccuracyMetres ?? UnstatedAccuracyMetres : 0;
        var assumedMetres = double.Hypot(UnstatedSigmaMetres, shiftMetres);
        var lineSigmaArcsec = line.SigmaArcsec ?? Atan2(assumedMetres, line.DistanceMetres).Arcseconds;
        var sigmaArcsec = double.Hypot(lineSigmaArcsec, azimuth.GeodeticTotalSigmaArcsec ?? UnstatedSigmaArcsec);
        if (line.DifferenceArcsec is { } arcsec && Math.Abs(arcsec) > Sigmas * sigmaArcsec)
        {
            var acrossMetres = Math.Abs(2 * line.DistanceMetres * Sin(FromArcseconds(arcsec) / 2));
            var isOldDatum = line.Position.Ellipsoid?.HasShapeOf(Ellipsoid.Wgs84) == false;
            var advice = isOldDatum && Math.Abs(arcsec) < LargestTurnArcsec + Sigmas * sigmaArcsec
                ? $"The axes of an old datum such as {line.Position.Datum} may be turned by that much, which "
                    + "Laplace's equation leaves out. Coordinates on a global datum would show if that is the cause."
                : "Check the coordinates of both ends, and that this is the mark which was sighted.";
            yield return Finding.Warning("coordinates-disagree", [],
                $"The geodetic azimuth of {azimuth.Mark} is {Figures.Size(Math.Abs(arcsec))} from the one that the "
                + $"coordinates give, which is {acrossMetres:0.00} m at the mark. {advice}");
        }
    }

    private static IEnumerable<Finding> CompareEpochs(MarkPosition mark, GeodeticPosition? station)
    {
        if (mark.Position?.Epoch is { } ofMark
            && station?.Epoch is { } ofStation
            && Math.Abs(ofMark - ofStation) > SameEpochYears)
        {
            yield return Finding.Note("epochs-differ", [],
                $"The coordinates of {mark.Mark} are of {ofMark:0.0#}, and this station's of {ofStation:0.0#}. "
                + "Any drift between them is in the azimuth from coordinates, and not in its error.");
        }
    }
}
