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

    /// <summary>Side shots, and shots on the first and the second face.</summary>
    private static readonly string[] ShotTypes = ["SS", "F1", "F2"];

    /// <summary>Records of coordinates, which hold no readings.</summary>
    private static readonly string[] CoordinateTypes = ["UP", "MP", "CC", "MC", "RE"];

    public override bool Recognises(string start) =>
        start.StartsWith("CO,Nikon RAW", StringComparison.OrdinalIgnoreCase);

    public override void Read(RawFileReader file)
    {
        string? unitSetting = null;
        file.ReadLines(ReadLine, isSetting: text => text.StartsWith(RemarkType + ",", StringComparison.Ordinal));

        void ReadLine(RawLine line)
        {
            var fields = line.Text.Split(',', StringSplitOptions.TrimEntries);
            var type = fields[0];
            if (type == RemarkType)
            {
                ReadRemark(fields.ElementAtOrDefault(1) ?? "");
            }
            else if (type == StationType)
            {
                file.BeginStation(line.Number);
            }
            else if (ShotTypes.Contains(type.TrimStart('*')))
            {
                ReadShot(file, line.Number, fields, unitSetting);
            }
            else if (!CoordinateTypes.Contains(type))
            {
                var message = $"A record of type '{Spelling.Quotable(type)}' was passed over.";
                file.Findings.Note("record-passed-over", [line.Number], message);
            }
        }

        void ReadRemark(string remark)
        {
            switch (remark.Split(':', 2, StringSplitOptions.TrimEntries))
            {
                case ["Angle Units", var unit]:
                    unitSetting = unit;
                    break;
                case ["Zero VA", var zero] when zero != "Zenith":
                    file.OtherVerticalZero = zero;
                    break;
            }
        }
    }

    private static void ReadShot(RawFileReader file, int line, string[] fields, string? unitSetting)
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

        var unit = ParseUnit(unitSetting);
        file.Add(new RawPointing(line, point)
        {
            Horizontal = RawPointing.ReadCircle(TheodoliteFields.Horizontal, horizontal, unit),
            Vertical = RawPointing.ReadCircle(TheodoliteFields.Vertical, vertical, unit),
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

    private static CircleUnit ParseUnit(string? setting) => setting?.ToUpperInvariant() switch
    {
        "DDDMMSS" => CircleUnit.Packed,
        "GON" or "GONS" => CircleUnit.Gon,
        "MIL" or "MILS" => CircleUnit.Mils,
        null => throw new RefusalException("No remark 'CO,Angle Units:' above this line says what the angles are in."),
        _ => throw new RefusalException(
            $"The angle unit '{Spelling.Quotable(setting)}' is not one of: DDDMMSS, Gons, Mils."),
    };

    [GeneratedRegex("^[0-9]{1,2}:[0-9]{2}:[0-9]{2}$")]
    private static partial Regex TimeOfDay();
}
