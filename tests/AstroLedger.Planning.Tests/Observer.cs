using System.Text.RegularExpressions;
using AstroLedger.FieldBooks;
using MathNet.Numerics.Distributions;
using static AstroLedger.Sky.Angle;

namespace AstroLedger.Reduction.Tests.Planning;

/// <summary>
/// Follows a plan a few seconds early or late, and fills in its blank field book. Only the places of the bodies and the refraction
/// come from the product; the instrument, with its scatter, collimation, zenith place and tilt, is modelled here.
/// </summary>
internal sealed partial class Observer(Plan plan, Random random)
{
    public const double MarkAzimuth = 123.456;
    public const double CompassCorrection = -2.5;
    private const double EyeMetres = 9;
    private readonly PlannedInstrument instrument = plan.Instrument;
    private readonly double collimation = (random.NextDouble() * 16 - 8) / 3600;
    private readonly double zenithPlace = (random.NextDouble() * 10 - 5) / 3600;

    /// <summary>A fix at sea is promised with the error of dip that its altitudes share.</summary>
    private readonly double common = plan is { Method: "position", Instrument.Kind: InstrumentKind.Sextant }
        ? Normal.Sample(random, 0, 0.7 / 60)
        : 0;

    /// <summary>Of every clock reading, in seconds.</summary>
    public double ClockError { get; init; }

    /// <summary>The true site less the planned one.</summary>
    public Site Displacement { get; init; }

    public Site Site => new(plan.Site().Latitude + Displacement.Latitude, plan.Site().Longitude + Displacement.Longitude);

    /// <summary>The error of one quantity of a result, in seconds of arc.</summary>
    public double ErrorOf(SessionResult result, string quantity) => quantity switch
    {
        "latitude" => result.Latitude.ArcsecFrom(Site.Latitude.Degrees),
        "longitude" => result.Longitude.ArcsecFrom(Site.Longitude.Degrees),
        "azimuth" => result.Azimuths[0].ArcsecFrom(MarkAzimuth),
        _ => result.CompassCorrection.ArcsecFrom(CompassCorrection),
    };

    public string Fill(int night = 1)
    {
        var lines = new Template(plan, night).ToCsv().TrimEnd().Split('\n').ToList();
        var heading = lines.IndexOf("[sights]") + 1;
        var (columns, pointings) = (lines[heading].Split(','), new Queue<PlannedPointing>(plan.Pointings.Where(one => one.Night == night)));
        for (var at = heading + 1; at < lines.Count; at++)
        {
            var row = columns.Zip(lines[at].Split(',')).ToDictionary();
            Read(row, row["target"] == "Mark" ? null : pointings.Dequeue());
            lines[at] = string.Join(',', columns.Select(column => row[column]));
        }

        return string.Join('\n', lines).Replace("\ntemperature,,", "\ntemperature,10 C,").Replace("\npressure,,", "\npressure,1010 hPa,")
            .Replace("\nclock correction,,", "\nclock correction,0s,").Replace("\neye height,,", $"\neye height,{EyeMetres} m,");
    }

    private static string Booked(double degrees) => AngleFormat.Booked(FromDegrees(degrees).Positive(), 2);

    private double Noise(double? arcseconds) => Normal.Sample(random, 0, (arcseconds ?? 0) / 3600);

    private void Read(Dictionary<string, string> row, PlannedPointing pointing)
    {
        var face = row.GetValueOrDefault("face") == "R" ? -1 : 1;
        var north = 37.0 * int.Parse(row["set"]) + (face - 1) * 90;
        if (pointing is null)
        {
            row["horizontal"] = Booked(north + MarkAzimuth + face * collimation + Noise(instrument.DirectionSigmaArcsec));
            return;
        }

        var (dip, miss) = (1.76 / 60 * Math.Sqrt(EyeMetres), Noise(instrument.AltitudeSigmaArcsec));
        double Reading(double z) => instrument.Kind == InstrumentKind.Sextant
            ? 90 - z - miss + dip + common
            : (face > 0 ? z + miss : 360 - z - miss) + zenithPlace;

        // At a preset reading the observer waits for the body, and so the error of the altitude goes into the time.
        var preset = Preset().Match(row["remark"]) is { Success: true } match
            ? AngleText.Parse(match.Groups[1].Value).Degrees
            : (double?)null;
        var late = random.NextDouble() * 20 - 10;
        for (var round = 0; preset is not null && round < 2; round++)
        {
            var (now, next) = (Reading(Sight(pointing, late).Z), Reading(Sight(pointing, late + 1).Z));
            late += (preset.Value - now) / (next - now);
        }

        var (azimuth, z) = Sight(pointing, late);
        var (sin, tan) = (Sin(FromDegrees(z)), Tan(FromDegrees(z)));
        var clock = ClockText.ParseReading(pointing.Clock).Seconds + late + ClockError
            + Normal.Sample(random, 0, instrument.TimingSigmaSeconds);
        row["clock"] = ClockText.Reading((clock + Days.Seconds) % Days.Seconds, 2);
        row["vertical"] = row["altitude"] = Booked(preset ?? Reading(z));
        row["horizontal"] =
            Booked(north + azimuth + (face * collimation + Noise(instrument.DirectionSigmaArcsec)) / sin + Noise(0.4) / tan);
        row["bearing"] = Booked(azimuth - CompassCorrection + Noise(instrument.DirectionSigmaArcsec));
    }

    private (double Azimuth, double Z) Sight(PlannedPointing pointing, double late)
    {
        var (sky, moment) = (Books.Default.Sky, Plans.MomentOf(pointing.Utc).Plus(late));
        var centre = sky.HorizonOf(Site).See(sky.Place(sky.Find(pointing.Target), moment), moment.Pole);
        var (up, right) =
            (pointing.Limb switch { "upper" => 1, "lower" => -1, _ => 0 }, pointing.Limb switch { "right" => 1, "left" => -1, _ => 0 });
        return (
            (centre.Azimuth + Asin(right * Sin(centre.Semidiameter) / Sin(centre.ZenithDistance))).Degrees,
            Books.Default.Refraction.In(Weather.Standard, Site).Observed(centre.ZenithDistance - centre.Semidiameter * up).Degrees);
    }

    [GeneratedRegex("reading set to (.+)$")]
    private static partial Regex Preset();
}
