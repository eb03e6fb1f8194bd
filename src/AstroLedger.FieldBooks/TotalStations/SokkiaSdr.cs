using AstroLedger.Reduction.Instruments;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.TotalStations;

/// <summary>
/// Sokkia's SDR33. A record has a type of two figures, an origin of two letters, and then fields of 16 characters. It
/// holds no times.
/// </summary>
internal sealed class SokkiaSdr() : InstrumentFormat("Sokkia SDR33")
{
    private const int TypeAndOriginWidth = 4;
    private const int FieldWidth = 16;

    /// <summary>The header ends in six figures of settings, of which the first is the unit of angles.</summary>
    private const int SettingsWidth = 6;

    /// <summary>A file that came down a cable may begin with this control character.</summary>
    private const char StartOfText = '\u0002';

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
        char? unitSetting = null;
        file.ReadLines(ReadLine, isSetting: IsHeader);

        void ReadLine(RawLine line)
        {
            var record = WithoutControls(line.Text);
            if (IsHeader(record))
            {
                unitSetting = record[^SettingsWidth];
            }
            else if (StartsWith(record, "09F1") || StartsWith(record, "09F2"))
            {
                var pointing = ReadObservation(line.Number, record, ParseUnit(unitSetting));
                file.Add(pointing, station: ReadField(record, ObservationField.Station));
            }
            else if (StartsWith(record, "09"))
            {
                file.Findings.Note(
                    "record-passed-over",
                    [line.Number],
                    "An observation that is of neither face, F1 or F2, was passed over.");
            }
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

    private static CircleUnit ParseUnit(char? setting) => setting switch
    {
        '1' => CircleUnit.Degrees,
        '2' => CircleUnit.Gon,
        '3' => CircleUnit.Mils,
        _ => throw new RefusalException(
            "The file's header does not end in six figures that begin with the unit of angles: 1, 2 or 3."),
    };
}
