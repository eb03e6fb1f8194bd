using AstroLedger.Reduction.Instruments;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.TotalStations;

/// <summary>
/// The raw file of Carlson and TDS. A record begins with its type, and each further field with a tag of two letters.
/// </summary>
/// <remarks>Times are remarks that only some shots have, so they are not read.</remarks>
internal sealed class CarlsonRw5() : InstrumentFormat("Carlson RW5")
{
    /// <summary>Backsights and foresights, direct and reverse, and side and traverse shots.</summary>
    private static readonly string[] ShotTypes = ["BD", "BR", "FD", "FR", "SS", "TR"];

    public override bool Recognises(string start) => IsRecord(start, "JB,NM");

    public override void Read(RawFileReader file)
    {
        string? unitSetting = null;
        file.ReadLines(ReadLine, isSetting: IsModeRecord);

        void ReadLine(RawLine line)
        {
            // A description ends the record, and may hold commas.
            var fields = line.Text.Split(",--")[0].Split(',', StringSplitOptions.TrimEntries);
            if (IsModeRecord(line.Text))
            {
                unitSetting = FindTagged(fields, "AU");
            }
            else if (ShotTypes.Contains(fields[0]))
            {
                file.Add(ReadShot(line.Number, fields, unitSetting), station: FindTagged(fields, "OP"));
            }
        }
    }

    private static RawPointing ReadShot(int line, string[] fields, string? unitSetting)
    {
        var point = FindTagged(fields, "FP");
        var angleRight = FindTagged(fields, "AR");
        var zenithAngle = FindTagged(fields, "ZE");
        if (point is null || angleRight is null || zenithAngle is null)
        {
            throw new RefusalException("A shot needs its point (FP), its angle right (AR) and its zenith angle (ZE).");
        }

        var unit = ParseUnit(unitSetting);
        return new RawPointing(line, point)
        {
            Horizontal = RawPointing.ReadCircle(TheodoliteFields.Horizontal, angleRight, unit),
            Vertical = RawPointing.ReadCircle(TheodoliteFields.Vertical, zenithAngle, unit),
        };
    }

    private static string? FindTagged(string[] fields, string tag) =>
        fields.Skip(1).FirstOrDefault(field => field.StartsWith(tag, StringComparison.Ordinal))?[tag.Length..];

    private static bool IsModeRecord(string text) => IsRecord(text, "MO,");

    /// <summary>SurvCE writes the job and mode records as remarks, with dashes before them.</summary>
    private static bool IsRecord(string text, string beginning) =>
        text.TrimStart('-').StartsWith(beginning, StringComparison.Ordinal);

    private static CircleUnit ParseUnit(string? setting) => setting switch
    {
        "0" => CircleUnit.Packed,
        "1" => CircleUnit.Gon,
        _ => throw new RefusalException(
            "No record MO above this line gives the unit of angles as AU0 (degrees) or AU1 (gon)."),
    };
}
