using AstroLedger.Reduction.Instruments;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.TotalStations;

/// <summary>
/// The raw file of Carlson and TDS. A record begins with its type, and each further field with a tag of two letters.
/// </summary>
/// <remarks>Times are remarks that only some shots have, so they are not read.</remarks>
internal sealed class CarlsonRw5() : InstrumentFormat("Carlson RW5")
{
    private const string RemarkSign = "--";
    private const string BacksightSettingType = "BK";
    private const int TagLength = 2;

    /// <summary>Backsights and foresights, direct, reverse and repeated, and side and traverse shots.</summary>
    private static readonly string[] ShotTypes = ["BD", "BR", "RB", "FD", "FR", "RF", "SS", "TR"];

    /// <summary>The job, stations, stored points and heights, none of which bears on an angle.</summary>
    private static readonly string[] TypesWithoutAngles = ["JB", "OC", "SP", "AP", "GS", "LS"];

    /// <summary>The points and the two angles, and then the distances and heights.</summary>
    private static readonly string[] ShotTags = ["OP", "FP", "BP", "AR", "ZE", "SD", "HD", "CE", "HR", "HI"];

    /// <summary>The unit of angles, and then settings that act on distances and computed azimuths alone.</summary>
    private static readonly string[] ModeTags = ["AU", "AD", "UN", "SF", "EC", "EO"];

    /// <summary>The first record, below any remarks, is that of the job or of the mode.</summary>
    public override bool Recognises(string start)
    {
        static bool BeginsJob(string line) => IsRecord(line, "JB,NM") || IsRecord(line, "MO,AD");
        var lines = start.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return lines.FirstOrDefault(line => BeginsJob(line) || !IsRemark(line)) is { } first && BeginsJob(first);
    }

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
                ReportOtherTags(file, line.Number, fields, ModeTags);
            }
            else if (ShotTypes.Contains(fields[0]))
            {
                file.Add(ReadShot(line.Number, fields, unitSetting), station: FindTagged(fields, "OP"));
                ReportOtherTags(file, line.Number, fields, ShotTags);
            }
            else if (fields[0] == BacksightSettingType)
            {
                file.SetCircle();
            }
            else if (IsRemark(line.Text))
            {
                file.Unread.Unused(line.Number, "remarks");
            }
            else if (!TypesWithoutAngles.Contains(fields[0]))
            {
                file.Unread.Unknown(line.Number, $"record '{Spelling.Quotable(fields[0])}'");
            }
        }
    }

    private static void ReportOtherTags(RawFileReader file, int line, string[] fields, string[] knownTags)
    {
        var tags = fields.Skip(1).Where(field => field != "").Select(field => field.PadRight(TagLength)[..TagLength]);
        foreach (var tag in tags.Except(knownTags))
        {
            file.Unread.Unknown(line, $"field '{Spelling.Quotable(tag)}' of record {fields[0].TrimStart('-')}");
        }
    }

    private static RawPointing ReadShot(int line, string[] fields, string? unitSetting)
    {
        var point = FindTagged(fields, "FP") ?? FindTagged(fields, "BP");
        var angleRight = FindTagged(fields, "AR");
        var zenithAngle = FindTagged(fields, "ZE");
        if (point is null || angleRight is null || zenithAngle is null)
        {
            throw new RefusalException(
                "A shot needs its point (FP or BP), its angle right (AR) and its zenith angle (ZE).");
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

    private static bool IsRemark(string text) => text.StartsWith(RemarkSign, StringComparison.Ordinal);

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
