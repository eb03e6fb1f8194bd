using AstroLedger.FieldBooks;

[assembly: Offers(typeof(CarlsonRw5))]

namespace AstroLedger.FieldBooks;

/// <summary>The raw file of Carlson and TDS: a record's type, then fields that each begin with a tag of two letters.</summary>
/// <remarks>Its times are remarks that only some shots have, so they are not taken.</remarks>
internal sealed class CarlsonRw5() : InstrumentFormat("Carlson RW5")
{
    public override bool Recognises(string start) => start.TrimStart('-').StartsWith("JB,NM", StringComparison.Ordinal);

    public override void Read(RawFile file)
    {
        string? unit = null;
        file.ForEach(Take, isSetting: IsMode);

        void Take(RawLine line)
        {
            // A description may hold commas, and ends the record.
            var fields = line.Text.Split(",--")[0].Split(',', StringSplitOptions.TrimEntries);
            string? Tagged(string tag) => fields.Skip(1).FirstOrDefault(field => field.StartsWith(tag, StringComparison.Ordinal))?[2..];
            if (IsMode(line.Text))
            {
                unit = Tagged("AU");
            }
            else if (fields[0] is "BD" or "BR" or "FD" or "FR" or "SS" or "TR")
            {
                var (point, horizontal, vertical) = (Tagged("FP"), Tagged("AR"), Tagged("ZE")) is ({ } name, { } right, { } zenith)
                    ? (name, right, zenith)
                    : throw new RefusalException("A shot needs its point (FP), its angle right (AR) and its zenith angle (ZE).");
                file.Add(
                    RawPointing.Of(
                        line.Number,
                        point,
                        (Fields.Horizontal, Circle(Fields.Horizontal, horizontal, UnitOf(unit))),
                        (Fields.Vertical, Circle(Fields.Vertical, vertical, UnitOf(unit)))),
                    Tagged("OP"));
            }
        }
    }

    /// <summary>SurvCE writes it as a remark.</summary>
    private static bool IsMode(string text) => text.TrimStart('-').StartsWith("MO,", StringComparison.Ordinal);

    private static CircleUnit UnitOf(string? setting) => setting switch
    {
        "0" => CircleUnit.Packed,
        "1" => CircleUnit.Gon,
        _ => throw new RefusalException("No record MO above this line gives the unit of angles as AU0 (degrees) or AU1 (gon)."),
    };
}
