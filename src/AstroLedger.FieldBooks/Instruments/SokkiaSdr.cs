using AstroLedger.FieldBooks;

[assembly: Offers(typeof(SokkiaSdr))]

namespace AstroLedger.FieldBooks;

/// <summary>Sokkia's SDR33: a type of two figures, an origin of two letters, and fields of 16 columns. It has no times.</summary>
internal sealed class SokkiaSdr() : InstrumentFormat("Sokkia SDR33")
{
    private const int Width = 16;

    /// <summary>A file that came down a cable may begin with STX.</summary>
    public override bool Recognises(string start) => Bare(start) is ['0', '0', _, _, 'S', 'D', 'R', '3', '3', ..];

    public override void Read(RawFile file)
    {
        var unit = ' ';
        file.ForEach(Take, isSetting: Recognises);

        void Take(RawLine line)
        {
            var text = Bare(line.Text);
            if (Recognises(text))
            {
                // The header ends in six figures of settings, of which the first is the unit of angles.
                unit = text[^6];
            }
            else if (text is ['0', '9', 'F', '1' or '2', ..])
            {
                var (station, point, vertical, horizontal) = (Field(text, 0), Field(text, 1), Field(text, 3), Field(text, 4));
                file.Add(
                    RawPointing.Of(
                        line.Number,
                        point,
                        (Fields.Horizontal, Circle(Fields.Horizontal, horizontal, UnitOf(unit))),
                        (Fields.Vertical, Circle(Fields.Vertical, vertical, UnitOf(unit)))),
                    station);
            }
            else if (text is ['0', '9', ..])
            {
                file.Margin.Note(
                    "record-passed-over", [line.Number], "An observation that is of neither face, F1 or F2, was passed over.");
            }
        }
    }

    private static string Bare(string text) => text.TrimStart('\u0002', '\r', '\n');

    private static string Field(string record, int place) => record.PadRight(4 + 5 * Width).Substring(4 + place * Width, Width).Trim();

    private static CircleUnit UnitOf(char setting) => setting switch
    {
        '1' => CircleUnit.Degrees,
        '2' => CircleUnit.Gon,
        '3' => CircleUnit.Mils,
        _ => throw new RefusalException("The file's header does not end in six figures that begin with the unit of angles: 1, 2 or 3."),
    };
}
