using System.Text.RegularExpressions;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.TotalStations;

/// <summary>Nikon's raw format 2.00: comma-separated records, with the settings in remarks above them.</summary>
internal sealed partial class NikonRaw() : InstrumentFormat("Nikon raw")
{
    private const string RemarkType = "CO";
    private const string StationType = "ST";

    /// <summary>What the backsight is called where neither its own record nor the station's names it.</summary>
    public const string UnnamedPoint = "backsight";

    /// <summary>Side shots, and shots on the first and the second face.</summary>
    private static readonly string[] ShotTypes = ["SS", "F1", "F2"];

    /// <summary>Records of coordinates, which hold no readings.</summary>
    private static readonly string[] CoordinateTypes = ["UP", "MP", "CC", "MC", "RE"];

    public override bool Recognises(string start) => FirstRemark().IsMatch(start);

    public override void Read(RawFileReader file)
    {
        var remarks = new NikonRemarks(file);
        NikonBacksight? backsight = null;
        file.ReadLines(ReadLine, isSetting: text => NikonRemarks.IsSetting(text) || IsStation(text));
        backsight?.Reconcile(file);

        void ReadLine(RawLine line)
        {
            var fields = line.Text.Split(',', StringSplitOptions.TrimEntries);
            var type = fields[0];
            if (type == RemarkType)
            {
                remarks.Read(line.Number, fields.ElementAtOrDefault(1) ?? "");
            }
            else if (type == StationType)
            {
                backsight?.Reconcile(file);
                backsight = null;
                file.BeginStation(line.Number);
                backsight = NikonBacksight.Read(line.Number, fields, remarks);
            }
            else if (ShotTypes.Contains(type.TrimStart('*')))
            {
                ReadShot(file, line.Number, fields, remarks, backsight);
            }
            else if (!CoordinateTypes.Contains(type))
            {
                file.Unread.Unknown(line.Number, $"record '{Spelling.Quotable(type)}'");
            }
        }
    }

    /// <summary>A station's record is needed to read its backsight, even if the session begins below it.</summary>
    private static bool IsStation(string line) => line.StartsWith(StationType + ",", StringComparison.Ordinal);

    private static void ReadShot(
        RawFileReader file, int line, string[] fields, NikonRemarks remarks, NikonBacksight? backsight)
    {
        // The two fields that are skipped are the target's height and the distance.
        if (fields is not [var type, var point, _, _, var horizontal, var vertical, var time, ..]
            || !TimeOfDay().IsMatch(time))
        {
            file.Findings.Warn(
                "damaged-record",
                [line],
                "The record has no time where one belongs, so it is damaged and was left out.");
            return;
        }

        backsight?.NoteShot(line, type.TrimStart('*'), point);
        if (point == "")
        {
            if (type is not ("F1" or "F2"))
            {
                throw new RefusalException("The shot names no point.");
            }

            point = backsight is { Point: not "" } ? backsight.Point : UnnamedPoint;
            file.Findings.Note("unnamed-point", [line], $"The record names no point, and was taken as '{point}'.");
        }

        file.Add(new RawPointing(line, point)
        {
            Horizontal = RawPointing.ReadCircle(TheodoliteFields.Horizontal, horizontal, remarks.Unit),
            Vertical = RawPointing.ReadCircle(TheodoliteFields.Vertical, vertical, remarks.Unit),
            Clock = Fields.Clock.Read(time),
        });
        if (type.StartsWith('*'))
        {
            file.Findings.Warn(
                "starred-record",
                [line],
                "The instrument has starred this record. It was read; delete it if it was superseded.");
        }
    }

    /// <summary>Other makers, such as Ruide, write the same layout under their own name.</summary>
    [GeneratedRegex(@"^CO,(Nikon RAW|[^,\r\n]*raw data)", RegexOptions.IgnoreCase)]
    private static partial Regex FirstRemark();

    [GeneratedRegex("^[0-9]{1,2}:[0-9]{2}:[0-9]{2}$")]
    private static partial Regex TimeOfDay();
}
