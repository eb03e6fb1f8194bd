using AstroLedger.Reduction.Instruments;
using AstroLedger.Sky.Angles;

namespace AstroLedger.FieldBooks.TotalStations;

/// <summary>
/// The backsight of a Nikon station. The records F1 and F2 that follow the station's hold what the circle read before
/// it was oriented. The station's record holds what it read afterwards, and the later shots count from that.
/// </summary>
/// <param name="stationLine">The line of the record ST.</param>
/// <param name="oriented">The backsight's angle in that record.</param>
/// <param name="storesAzimuths">As in <see cref="NikonRemarks.StoresAzimuths"/>.</param>
internal sealed class NikonBacksight(int stationLine, string point, Angle oriented, bool? storesAzimuths)
{
    /// <summary>Two pointings on one point, with the circle untouched, agree within this.</summary>
    private static readonly Angle PointingError = Angle.FromArcminutes(1);

    /// <summary>Less than the last figure of a reading in any unit.</summary>
    private static readonly Angle Rounding = Angle.FromArcseconds(0.01);

    /// <summary>The face of each of the backsight's own records, by its line.</summary>
    private readonly Dictionary<int, string> faceByLine = [];

    private bool hasEnded;

    public string Point => point;

    /// <summary>Reads a record ST. It gives null if the record holds no angle.</summary>
    public static NikonBacksight? Read(int line, string[] fields, NikonRemarks remarks)
    {
        // The fields that are skipped are the station, two codes, the height and the backsight's azimuth.
        if (fields is not [_, _, _, var point, _, _, _, not "" and var angle, ..])
        {
            return null;
        }

        var reading = RawPointing.ReadCircle(TheodoliteFields.Horizontal, angle, remarks.Unit);
        return new NikonBacksight(line, point, RawPointing.ToAngle(reading)!.Value, remarks.StoresAzimuths);
    }

    /// <summary>The backsight's own records are the first of the station, one for each face.</summary>
    public void NoteShot(int line, string type, string name)
    {
        var isOnBacksight = name == point || name == "" || point == "";
        hasEnded |= type is not ("F1" or "F2") || !isOnBacksight || faceByLine.ContainsValue(type);
        if (!hasEnded)
        {
            faceByLine[line] = type;
        }
    }

    /// <summary>Brings the backsight's own records to the circle of the later shots, where the two differ.</summary>
    public void Reconcile(RawFileReader file) => file.Revise(pointings =>
    {
        if (pointings is not [{ Direction: { } direction } first, ..]
            || !faceByLine.TryGetValue(first.Line, out var face))
        {
            return pointings;
        }

        var turn = (oriented - (face == "F2" ? direction + Angle.Straight : direction)).Signed();
        if (turn.Abs() < Rounding || AgreesWithLaterShot(first, direction, pointings))
        {
            return pointings;
        }

        var difference = $"The backsight's angle in record {face} on line {first.Line} differs by "
            + $"{AngleFormat.Size(turn.Abs())} from that in the station's record ST on line {stationLine}.";
        if (turn.Abs() < PointingError)
        {
            file.Findings.Note("two-backsight-angles", [first.Line], $"{difference} The first was taken.");
            return pointings;
        }

        if (storesAzimuths != true || (point == "" && first.Point != NikonRaw.UnnamedPoint))
        {
            file.Findings.Refuse(
                first.Line,
                $"{difference} The file does not show which of them the later shots count from. "
                + "Make the two agree, in a copy of the file.");
            return pointings;
        }

        file.Findings.Warn(
            "two-backsight-angles",
            [stationLine, first.Line],
            $"{difference} The station's was taken, since the file stores its shots as azimuths.");
        return pointings.ConvertAll(pointing =>
            faceByLine.ContainsKey(pointing.Line) ? pointing.WithHorizontal(reading => reading + turn) : pointing);
    });

    /// <summary>Whether the next shot on the same point shows that the circle was not turned after all.</summary>
    private bool AgreesWithLaterShot(RawPointing first, Angle reading, List<RawPointing> pointings)
    {
        var again = pointings.Find(later => later.Point == first.Point && !faceByLine.ContainsKey(later.Line));
        if (again?.Direction is not { } direction)
        {
            return false;
        }

        // The shot may be on either face.
        var apart = (direction - reading).Signed().Abs();
        return apart < PointingError || Angle.Straight - apart < PointingError;
    }
}
