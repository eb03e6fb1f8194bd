using AstroLedger.Reduction.Instruments;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.TotalStations;

/// <summary>
/// Sokkia's SDR33. A record has a type of two figures, an origin of two letters, and then fields of 16 characters. It
/// holds no times.
/// </summary>
internal sealed class SokkiaSdr() : InstrumentFormat("Sokkia SDR33")
{
    private const string InstrumentType = "01";
    private const string BackBearingType = "07";

    private const int TypeWidth = 2;
    private const int TypeAndOriginWidth = 4;
    private const int FieldWidth = 16;

    /// <summary>The header ends in six settings: the first is the unit of angles, and the last their sense.</summary>
    private const int SettingsWidth = 6;

    /// <summary>Where record 01 says what verticals count from (Interfacing with the SDR, 3.6.2).</summary>
    private const int VerticalOptionColumn = 51;

    /// <summary>A file that came down a cable may begin with this control character.</summary>
    private const char StartOfText = '\u0002';

    /// <summary>Such a file ends with this one, and a checksum.</summary>
    private const char EndOfText = '\u0003';

    /// <summary>Stations, target heights, the scale of distances, coordinates and the job.</summary>
    private static readonly string[] TypesWithoutAngles = ["02", "03", "06", "08", "10"];

    private static readonly Dictionary<string, string> UnusedTypes = new()
    {
        ["04"] = "collimation errors",
        ["05"] = "pressure and temperature",
        ["11"] = "reduced observations",
        ["12"] = "headings of sets",
        ["13"] = "remarks",
    };

    private enum ObservationField
    {
        Station,
        Point,
        Distance,
        Vertical,
        Horizontal,
    }

    public override bool Recognises(string start) => IsHeader(start);

    public override void Read(RawFileReader file)
    {
        var settings = "";
        var anticlockwiseLines = new List<int>();
        file.ReadLines(ReadLine, isSetting: text => IsHeader(text) || StartsWith(text, InstrumentType));
        if (anticlockwiseLines.Count > 0)
        {
            const string Message = "The file's angles run to the left. Each was turned into a clockwise reading.";
            file.Findings.Note("angles-left", anticlockwiseLines, Message);
        }

        void ReadLine(RawLine line)
        {
            var record = WithoutControls(line.Text);
            if (IsHeader(record))
            {
                settings = record[^SettingsWidth..];
            }
            else if (StartsWith(record, "09F1") || StartsWith(record, "09F2"))
            {
                var pointing = ReadObservation(line.Number, record, ParseUnit(settings.FirstOrDefault()));
                if (RunsLeft(settings[^1]))
                {
                    pointing = pointing.WithHorizontal(reading => -reading);
                    anticlockwiseLines.Add(line.Number);
                }

                file.Add(pointing, station: ReadField(record, ObservationField.Station));
            }
            else if (record is not ([] or [EndOfText, ..]))
            {
                ReadOtherRecord(file, line.Number, record.PadRight(TypeAndOriginWidth));
            }
        }
    }

    private static void ReadOtherRecord(RawFileReader file, int line, string record)
    {
        var type = record[..TypeWidth];
        if (type == InstrumentType)
        {
            file.VerticalCircle = new(line, ParseVerticalCircle(record.ElementAtOrDefault(VerticalOptionColumn - 1)));
        }
        else if (type == BackBearingType)
        {
            file.SetCircle();
        }
        else if (UnusedTypes.TryGetValue(type, out var content))
        {
            file.Unread.Unused(line, content);
        }
        else if (!TypesWithoutAngles.Contains(type))
        {
            file.Unread.Unknown(line, $"record '{Spelling.Quotable(record[..TypeAndOriginWidth].Trim())}'");
        }
    }

    private static RawPointing ReadObservation(int line, string record, CircleUnit unit) =>
        new(line, ReadField(record, ObservationField.Point))
        {
            Horizontal = RawPointing.ReadCircle(
                TheodoliteFields.Horizontal, ReadField(record, ObservationField.Horizontal), unit),
            Vertical = RawPointing.ReadCircle(
                TheodoliteFields.Vertical, ReadField(record, ObservationField.Vertical), unit),
        };

    private static string ReadField(string record, ObservationField field)
    {
        var start = TypeAndOriginWidth + (int)field * FieldWidth;
        return record.PadRight(start + FieldWidth).Substring(start, FieldWidth).Trim();
    }

    private static bool IsHeader(string text)
    {
        var record = WithoutControls(text).PadRight(TypeAndOriginWidth);
        return StartsWith(record, "00") && StartsWith(record[TypeAndOriginWidth..], "SDR33");
    }

    private static bool StartsWith(string record, string start) => record.StartsWith(start, StringComparison.Ordinal);

    private static string WithoutControls(string text) => text.TrimStart(StartOfText, '\r', '\n');

    private static bool RunsLeft(char setting) => setting switch
    {
        '1' => false,
        '2' => true,
        _ => throw new RefusalException(
            "The file's header does not end in 1 (angles run to the right) or 2 (to the left)."),
    };

    private static VerticalCircle ParseVerticalCircle(char setting) => setting switch
    {
        '1' => VerticalCircle.Zenith,
        '2' => VerticalCircle.Altitude,
        _ => throw new RefusalException(
            $"Column {VerticalOptionColumn} is neither 1 (verticals count from the zenith) nor 2 (from the horizon)."),
    };

    private static CircleUnit ParseUnit(char setting) => setting switch
    {
        '1' => CircleUnit.Degrees,
        '2' => CircleUnit.Gon,
        '3' => CircleUnit.Mils,
        _ => throw new RefusalException(
            "The file's header does not end in six figures that begin with the unit of angles: 1, 2 or 3."),
    };
}
