using System.Text.RegularExpressions;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.TotalStations;

/// <summary>The remarks of a Nikon file. They hold its settings, and say when the circle was set.</summary>
internal sealed partial class NikonRemarks(RawFileReader file)
{
    private string? unitSetting;

    public CircleUnit Unit => unitSetting?.ToUpperInvariant() switch
    {
        "DDDMMSS" => CircleUnit.Packed,
        "GON" or "GONS" => CircleUnit.Gon,
        "MIL" or "MILS" => CircleUnit.Mils,
        null => throw new RefusalException("No remark 'CO,Angle Units:' above this line says what the angles are in."),
        _ => throw new RefusalException(
            $"The angle unit '{Spelling.Quotable(unitSetting)}' is not one of: DDDMMSS, Gons, Mils."),
    };

    /// <summary>Whether the shots are stored as azimuths. It is null if the file does not say.</summary>
    public bool? StoresAzimuths { get; private set; }

    /// <summary>Whether a line holds a setting that lasts, and so must be read even outside the session.</summary>
    public static bool IsSetting(string line) => LastingSetting().IsMatch(line);

    public void Read(int line, string remark)
    {
        switch (remark.Split(':', 2, StringSplitOptions.TrimEntries))
        {
            case ["Angle Units", var unit]:
                unitSetting = unit;
                break;
            case ["Zero VA" or "VA", "Zenith"]:
                file.VerticalCircle = new(line, VerticalCircle.Zenith);
                break;
            case ["Zero VA" or "VA", var zero]:
                file.VerticalCircle = null;
                file.OtherVerticalZero = zero;
                break;
            case ["HA Raw data", var kind]:
                StoresAzimuths = ParseStoresAzimuths(kind);
                break;
            case ["Temp", _]:
                file.Unread.Unused(line, "pressure and temperature");
                break;
            case ["O/S MSR", _]:
                const string Message = "The shot above this remark was computed from an offset, and is no reading.";
                file.Findings.Warn("offset-shot", [line], Message);
                break;
            default:
                ReadOther(line, remark);
                break;
        }
    }

    private static bool ParseStoresAzimuths(string setting) => setting switch
    {
        "Azimuth" => true,
        "HA zero to BS" => false,
        _ => throw new RefusalException(
            $"The setting 'HA Raw data: {Spelling.Quotable(setting)}' is not one of: Azimuth, HA zero to BS."),
    };

    private void ReadOther(int line, string remark)
    {
        if (CircleSetting().IsMatch(remark))
        {
            file.SetCircle();
        }
        else if (WithoutBearingOnAngles().IsMatch(remark))
        {
            return;
        }
        else if (remark.Split(':', 2) is [var name, _])
        {
            file.Unread.Unknown(line, $"setting '{Spelling.Quotable(name)}'");
        }
        else
        {
            file.Unread.Unused(line, "remarks");
        }
    }

    [GeneratedRegex("^CO, *(Angle Units|Zero VA|VA|HA Raw data) *:")]
    private static partial Regex LastingSetting();

    /// <summary>Such as "HA set in Quick Station", or "BS Check HA:359.5525 Reset to 0.0000".</summary>
    [GeneratedRegex(@"^HA (set|hold)\b|\breset\b", RegexOptions.IgnoreCase)]
    private static partial Regex CircleSetting();

    /// <summary>The file's title, and settings that act on distances, on coordinates, or on all angles alike.</summary>
    [GeneratedRegex(
        "raw data[^:]*$|<JOB>|^Downloaded |^(Description|Client|Comments|Software|Instrument|S/N|Dist Units"
        + "|Zero azimuth|Coord Order|Tilt Correction|Projection correction|C&R correction|Prism constant) *:",
        RegexOptions.IgnoreCase)]
    private static partial Regex WithoutBearingOnAngles();
}
