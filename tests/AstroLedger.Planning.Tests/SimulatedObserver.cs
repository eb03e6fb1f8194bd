using System.Text.RegularExpressions;
using AstroLedger.FieldBooks.Writing;
using AstroLedger.Planning.Nights;
using AstroLedger.Planning.Plans;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Tests;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;
using AstroLedger.Sky.Refraction;
using AstroLedger.Sky.Time;
using MathNet.Numerics.Distributions;
using static AstroLedger.Sky.Angles.Angle;

namespace AstroLedger.Planning.Tests;

/// <summary>
/// Follows a plan a few seconds early or late, and fills in its blank field book. Only the places of the bodies and the
/// refraction come from the product. The instrument, with its scatter, collimation, zenith place and tilt, is modelled
/// here. All angles are in degrees unless their names say otherwise.
/// </summary>
internal sealed partial class SimulatedObserver(Plan plan, Random random)
{
    private const double MarkAzimuth = 123.456;
    private const double CompassCorrection = -2.5;
    private const double EyeMetres = 9;
    private const double CircleAdvancePerSet = 37;
    private const double TiltSigmaArcsec = 0.4;

    private readonly PlannedInstrument instrument = plan.Instrument;
    private readonly double collimation = (random.NextDouble() * 16 - 8) / 3600;
    private readonly double zenithPlace = (random.NextDouble() * 10 - 5) / 3600;

    /// <summary>The promise for a fix at sea includes an error of the dip, which all its altitudes share.</summary>
    private readonly double dipError = plan is { Method: "position", Instrument.Kind: InstrumentKind.Sextant }
        ? Normal.Sample(random, 0, 0.7 / 60)
        : 0;

    /// <summary>The error that every clock reading has.</summary>
    public double ClockErrorSeconds { get; init; }

    /// <summary>The true site less the planned one.</summary>
    public Site Displacement { get; init; }

    private Site TrueSite =>
        new(plan.Site().Latitude + Displacement.Latitude, plan.Site().Longitude + Displacement.Longitude);

    public double ErrorArcsec(SessionResult result, Quantity quantity) => quantity.Kind switch
    {
        QuantityKind.Latitude => result.Latitude.ArcsecFrom(TrueSite.Latitude.Degrees),
        QuantityKind.Longitude => result.Longitude.ArcsecFrom(TrueSite.Longitude.Degrees),
        QuantityKind.Azimuth => result.Azimuths[0].ArcsecFrom(MarkAzimuth),
        _ => result.CompassCorrection.ArcsecFrom(CompassCorrection),
    };

    public string FillBook(int night = 1)
    {
        var lines = new BookTemplate(plan, night).ToCsv().TrimEnd().Split('\n').ToList();
        var headingIndex = lines.IndexOf("[sights]") + 1;
        var columns = lines[headingIndex].Split(',');
        var pointings = new Queue<PlannedPointing>(plan.Pointings.Where(pointing => pointing.Night == night));
        for (var i = headingIndex + 1; i < lines.Count; i++)
        {
            var row = columns.Zip(lines[i].Split(',')).ToDictionary();
            if (row["target"] == "Mark")
            {
                ReadMark(row);
            }
            else
            {
                ReadBody(row, pointings.Dequeue());
            }

            lines[i] = string.Join(',', columns.Select(column => row[column]));
        }

        return string.Join('\n', lines)
            .Replace("\ntemperature,,", "\ntemperature,10 C,")
            .Replace("\npressure,,", "\npressure,1010 hPa,")
            .Replace("\nclock correction,,", "\nclock correction,0s,")
            .Replace("\neye height,,", $"\neye height,{EyeMetres} m,");
    }

    private static string AsBooked(double degrees) => AngleFormat.Booked(FromDegrees(degrees).Positive(), 2);

    /// <summary>+1 on face left, and −1 on face right.</summary>
    private static int FaceSign(Dictionary<string, string> row) => row.GetValueOrDefault("face") == "R" ? -1 : 1;

    private static double NorthReading(Dictionary<string, string> row) =>
        CircleAdvancePerSet * int.Parse(row["set"]) - (FaceSign(row) < 0 ? 180 : 0);

    private double Noise(double? sigmaArcsec) => Normal.Sample(random, 0, (sigmaArcsec ?? 0) / 3600);

    private double DirectionError(Dictionary<string, string> row) =>
        FaceSign(row) * collimation + Noise(instrument.DirectionSigmaArcsec);

    private void ReadMark(Dictionary<string, string> row) =>
        row["horizontal"] = AsBooked(NorthReading(row) + MarkAzimuth + DirectionError(row));

    private void ReadBody(Dictionary<string, string> row, PlannedPointing pointing)
    {
        var altitudeError = Noise(instrument.AltitudeSigmaArcsec);
        var secondsLate = random.NextDouble() * 20 - 10;
        double ReadingAfter(double seconds) =>
            VerticalReading(LineOfSight(pointing, seconds).ZenithDistance + altitudeError, FaceSign(row));

        // At a preset reading the observer waits for the body, so the error of the altitude goes into the time.
        var preset = FindPreset(row["remark"]);
        for (var refinement = 0; preset is not null && refinement < 2; refinement++)
        {
            var reading = ReadingAfter(secondsLate);
            secondsLate += (preset.Value - reading) / (ReadingAfter(secondsLate + 1) - reading);
        }

        var clockSeconds = ClockText.ParseReading(pointing.Clock).Seconds + secondsLate + ClockErrorSeconds
            + Normal.Sample(random, 0, instrument.TimingSigmaSeconds);
        row["clock"] = ClockText.Reading((clockSeconds + Days.Seconds) % Days.Seconds, 2);
        row["vertical"] = AsBooked(preset ?? ReadingAfter(secondsLate));
        row["altitude"] = row["vertical"];

        var (azimuth, zenithDistance) = LineOfSight(pointing, secondsLate);
        var pointingError = DirectionError(row) / Sin(FromDegrees(zenithDistance));
        var tiltError = Noise(TiltSigmaArcsec) / Tan(FromDegrees(zenithDistance));
        row["horizontal"] = AsBooked(NorthReading(row) + azimuth + pointingError + tiltError);
        row["bearing"] = AsBooked(azimuth - CompassCorrection + Noise(instrument.DirectionSigmaArcsec));
    }

    private double VerticalReading(double zenithDistance, int faceSign)
    {
        if (instrument.Kind == InstrumentKind.Sextant)
        {
            var dip = 1.76 / 60 * Math.Sqrt(EyeMetres);
            return 90 - zenithDistance + dip + dipError;
        }

        return (faceSign > 0 ? zenithDistance : 360 - zenithDistance) + zenithPlace;
    }

    private (double Azimuth, double ZenithDistance) LineOfSight(PlannedPointing pointing, double secondsLate)
    {
        var sky = Books.Default.Sky;
        var moment = TestPlans.MomentOf(pointing.Utc).Plus(secondsLate);
        var centre = sky.HorizonOf(TrueSite).See(sky.Place(sky.Find(pointing.Target), moment), moment.Pole);
        var up = pointing.Limb switch { "upper" => 1, "lower" => -1, _ => 0 };
        var right = pointing.Limb switch { "right" => 1, "left" => -1, _ => 0 };

        var azimuth = centre.Azimuth + Asin(right * Sin(centre.Semidiameter) / Sin(centre.ZenithDistance));
        var air = Books.Default.Refraction.In(Weather.Standard, TrueSite);
        return (azimuth.Degrees, air.Observed(centre.ZenithDistance - centre.Semidiameter * up).Degrees);
    }

    private static double? FindPreset(string remark) =>
        PresetPattern().Match(remark) is { Success: true } match
            ? AngleText.Parse(match.Groups[1].Value).Degrees
            : null;

    [GeneratedRegex("reading set to (.+)$")]
    private static partial Regex PresetPattern();
}
