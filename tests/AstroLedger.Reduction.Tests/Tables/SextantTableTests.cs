using System.Text.Json.Nodes;
using AstroLedger.Reduction.Clocks;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Observing;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Time;
using static AstroLedger.Sky.Angles.Angle;

namespace AstroLedger.Reduction.Tests.Tables;

/// <summary>Krasavtsev's examples of time, index correction, dip and the correction of altitudes.</summary>
public class SextantTableTests
{
    private static readonly PrintedTable Table = new("nautical/tables-observing.json", "entries", "kind");

    private static readonly string[] HeaderKeys =
    [
        "horizon", "index correction", "instrument correction", "eye height", "dip", "shore distance",
        "temperature", "pressure",
    ];

    /// <summary>Computes each kind of entry from its inputs and the name of what it wants.</summary>
    private static readonly Dictionary<string, Func<JsonNode, string, double>> Compute = new()
    {
        ["index correction"] = IndexCorrectionArcmin,
        ["dip"] = (inputs, _) => DipArcmin(inputs),
        ["refraction"] = (inputs, _) => Model(inputs, "horizon,bubble\n").Pointings[0].Refraction.Arcseconds / 60,
        ["true altitude"] =
            (inputs, _) => 90 - AstronomicalTriangle.GeocentricZenithDistance(Model(inputs).Pointings[0]).Degrees,
        ["Venus phase"] = (inputs, _) => PhaseCorrectionArcmin(inputs),
        ["altitude change"] = (inputs, _) => AltitudeChangeArcmin(inputs),
        ["daily rate"] = (inputs, _) => DailyRateSeconds(inputs),
        ["carried correction"] = (inputs, _) => CarriedCorrectionSeconds(inputs),
    };

    public static TheoryData<string, int> Entries => Table.Select(Compute.Keys);

    public static TheoryData<string, int> Dials => Table.Select(["12-hour dial to UT"]);

    [Theory]
    [MemberData(nameof(Entries))]
    public void A_printed_value_is_reproduced(string kind, int index)
    {
        var entry = Table[index];
        var computed = Compute[kind](entry["inputs"], (string)entry["want"]);
        Assert.Equal((double)entry["value"], computed, (double)entry["tolerance"]);
    }

    [Theory]
    [MemberData(nameof(Dials))]
    public void The_ships_time_settles_the_date_and_the_half_of_the_day(string _, int index)
    {
        var inputs = Table[index]["inputs"];
        var (date, time) = SplitInstant((string)inputs["ship time"]);
        var observations = Observe($"""
            date,{date}
            ship time,{time} {inputs["zone"]}
            clock correction,{inputs["correction"]}
            [sights]
            target,clock,bearing
            Sun,{inputs["chronometer"]},0
            """);
        Assert.Equal(Instant((string)Table[index]["value"]), CalendarDates.ToTheSecond(observations.Days.Value.First));
    }

    private static double IndexCorrectionArcmin(JsonNode inputs, string want)
    {
        var readings = inputs["reading"].AsArray();
        var sight = Model(inputs, $"index on arc,{readings[^1]}\nindex off arc,{readings[0]}\n").Pointings[0].Sight;
        var (onArc, offArc) = Sextant.IndexReadings(sight.Conditions, sight.Line).Value;
        var wanted = want == "spread" ? onArc - offArc : Sextant.IndexCorrection(sight.Conditions, sight.Line);
        return wanted.Arcseconds / 60;
    }

    private static double DipArcmin(JsonNode inputs)
    {
        var horizon = inputs["shore distance"] is null ? "" : "horizon,shore\n";
        return Sextant.Dip(Model(inputs, horizon).Pointings[0].Sight).Arcseconds / 60;
    }

    private static double PhaseCorrectionArcmin(JsonNode inputs)
    {
        var model = Model(inputs);
        var light = model.Pointings[0];
        var centre = light with { Place = model.Constants.Sky.Place(light.Body, light.Moment) };
        var phase = model.DirectionTo(centre, model.Site).Altitude - model.DirectionTo(light, model.Site).Altitude;
        return phase.Arcseconds / 60;
    }

    /// <summary>The sky turns one minute of arc in four seconds.</summary>
    private static double AltitudeChangeArcmin(JsonNode inputs)
    {
        var latitude = AngleText.Parse((string)inputs["latitude"] ?? "45", Hemispheres.NorthSouth);
        var direction = new ComputedDirection(AngleText.Parse((string)inputs["azimuth"]), Right / 2, latitude);
        return -direction.ZenithByHourAngle * Seconds(inputs["interval"]) / 4;
    }

    private static double DailyRateSeconds(JsonNode inputs)
    {
        var signals = inputs["ut"].AsArray().Select((ut, index) => Signal(ut, inputs["correction"][index]));
        return Journal(signals).DailyRates(Books.Default).Last().Value;
    }

    private static double CarriedCorrectionSeconds(JsonNode inputs)
    {
        var last = Signal(inputs["ut"], inputs["correction"]);
        var dayBefore = last with
        {
            Day = last.Day - 1,
            Reading = last.Reading - Days.Seconds,
            CorrectionSeconds = last.CorrectionSeconds - Seconds(inputs["daily rate"]),
        };
        var (date, time) = SplitInstant((string)inputs["to ut"]);
        var book = Books.Read(
            $"method,compass\nlatitude,0\nlongitude,0\ndate,{date}\n[sights]\nclock,target,bearing\n{time},Sun,0");
        return Reducer.Reduce(book, Books.Default, Journal([dayBefore, last])).Clock.CorrectionSeconds;
    }

    private static DateTimeOffset Instant(string text) => DateTimeOffset.Parse(text + "Z");

    private static (string Date, string Time) SplitInstant(string text) => (text.Split(' ')[0], text.Split(' ')[1]);

    private static double Seconds(JsonNode duration) => ClockText.ParseDuration((string)duration).TotalSeconds;

    private static TimeSignal Signal(JsonNode ut, JsonNode correction)
    {
        var day = (Instant((string)ut) - CalendarDates.ToTheSecond(0)).TotalDays;
        return new TimeSignal(Line: 1, "UTC", day, day * Days.Seconds - Seconds(correction), Seconds(correction));
    }

    private static Journal Journal(IEnumerable<TimeSignal> signals) =>
        new(signals.Select(signal => new JournalEntry(Guid.Empty, signal)), resetDays: []);

    private static Observations Observe(string book) => new(Books.Read(book), [InstrumentModels.Sextant]);

    /// <summary>The model of a book of one sight, with usual values for what the entry does not give.</summary>
    private static ForwardModel Model(JsonNode inputs, string header = "")
    {
        var (date, time) = SplitInstant((string)inputs["ut"] ?? "1985-05-10 12:00:00");
        var givenKeys = HeaderKeys.Where(key => inputs[key] is not null).Select(key => $"{key},{inputs[key]}\n");
        var altitude = inputs["reading"] as JsonValue ?? inputs["apparent altitude"] ?? "30";
        var observations = Observe($"""
            latitude,{inputs["latitude"] ?? "45"}
            longitude,{inputs["longitude"] ?? "0"}
            date,{date}
            clock keeps,UT1
            {header}{string.Concat(givenKeys)}
            [sights]
            target,limb,clock,altitude
            {inputs["body"] ?? "Vega"},{inputs["limb"]},{time},{altitude}
            """);
        return new ForwardModel(observations, Books.Default, journal: null, observations.HeaderPosition);
    }
}
