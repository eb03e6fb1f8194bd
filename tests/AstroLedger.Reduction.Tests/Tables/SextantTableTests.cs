using System.Text.Json.Nodes;
using static AstroLedger.Sky.Angle;

namespace AstroLedger.Reduction.Tests;

/// <summary>Krasavtsev's examples of time, index correction, dip and the correction of altitudes.</summary>
public class SextantTableTests
{
    private static readonly PrintedTable Table = new("nautical/tables-observing.json", "entries", "kind");

    private static readonly string[] Keys =
        ["horizon", "index correction", "instrument correction", "eye height", "dip", "shore distance", "temperature", "pressure"];

    private static readonly Dictionary<string, Func<JsonNode, string, double>> Compute = new()
    {
        ["index correction"] = (inputs, want) =>
        {
            var readings = inputs["reading"].AsArray();
            var sight = Model(inputs, $"index on arc,{readings[^1]}\nindex off arc,{readings[0]}\n").Pointings[0].Sight;
            var (on, off) = Sextant.IndexReadings(sight.Conditions, sight.Line).Value;
            return (want == "spread" ? on - off : Sextant.IndexCorrection(sight.Conditions, sight.Line)).Arcseconds / 60;
        },
        ["dip"] = (inputs, _) =>
            Sextant.Dip(Model(inputs, inputs["shore distance"] is null ? "" : "horizon,shore\n").Pointings[0].Sight).Arcseconds / 60,
        ["refraction"] = (inputs, _) => Model(inputs, "horizon,bubble\n").Pointings[0].Refraction.Arcseconds / 60,
        ["true altitude"] = (inputs, _) => 90 - Triangle.Geocentric(Model(inputs).Pointings[0]).Degrees,
        ["Venus phase"] = (inputs, _) =>
        {
            var model = Model(inputs);
            var light = model.Pointings[0];
            var centre = light with { Place = model.Constants.Sky.Place(light.Body, light.Moment) };
            return (model.See(centre, model.Site).Altitude - model.See(light, model.Site).Altitude).Arcseconds / 60;
        },
        ["altitude change"] = (inputs, _) =>
            -new View(AngleText.Parse((string)inputs["azimuth"]), Right / 2, Latitude(inputs)).ZenithByHourAngle
            * ClockText.ParseDuration((string)inputs["interval"]).TotalSeconds / 4,
        ["daily rate"] = (inputs, _) => new Journal(
            inputs["ut"].AsArray().Select((ut, i) => Entry((string)ut, (string)inputs["correction"][i])), [])
                .DailyRates(Books.Default).Last().Value,
        ["carried correction"] = (inputs, _) =>
        {
            var last = Entry((string)inputs["ut"], (string)inputs["correction"]).Signal;
            var rate = ClockText.ParseDuration((string)inputs["daily rate"]).TotalSeconds;
            var before = new TimeSignal(1, "UTC", last.Day - 1, last.Reading - Days.Seconds, last.CorrectionSeconds - rate);
            var book = Books.Read($"method,compass\nlatitude,0\nlongitude,0\n"
                + $"date,{((string)inputs["to ut"]).Replace(" ", "\n[sights]\nclock,target,bearing\n")},Sun,0");
            return Reducer.Reduce(book, Books.Default, new Journal([new(default, before), new(default, last)], [])).Clock.CorrectionSeconds;
        },
    };

    public static TheoryData<string, int> Entries => Table.Of(Compute.Keys);

    public static TheoryData<string, int> Dials => Table.Of(["12-hour dial to UT"]);

    [Theory]
    [MemberData(nameof(Entries))]
    public void A_printed_value_is_reproduced(string kind, int index) =>
        Assert.Equal(
            (double)Table[index]["value"],
            Compute[kind](Table[index]["inputs"], (string)Table[index]["want"]),
            (double)Table[index]["tolerance"]);

    [Theory]
    [MemberData(nameof(Dials))]
    public void The_ships_time_settles_the_date_and_the_half_of_the_day(string _, int index)
    {
        var inputs = Table[index]["inputs"];
        var ship = ((string)inputs["ship time"]).Split(' ');
        var read = new Observations(Books.Read(
            $"date,{ship[0]}\nship time,{ship[1]} {inputs["zone"]}\nclock correction,{inputs["correction"]}\n"
            + $"[sights]\ntarget,clock,bearing\nSun,{inputs["chronometer"]},0"));
        Assert.Equal(Instant((string)Table[index]["value"]), Calendar.ToTheSecond(read.Days.Value.First));
    }

    private static DateTimeOffset Instant(string text) => DateTimeOffset.Parse(text + "Z");

    private static Angle Latitude(JsonNode inputs) => AngleText.Parse((string)inputs["latitude"] ?? "45", Hemispheres.NorthSouth);

    private static JournalEntry Entry(string ut, string correction)
    {
        var (day, seconds) = ((Instant(ut) - Calendar.ToTheSecond(0)).TotalDays, ClockText.ParseDuration(correction).TotalSeconds);
        return new JournalEntry(default, new TimeSignal(1, "UTC", day, day * Days.Seconds - seconds, seconds));
    }

    private static ForwardModel Model(JsonNode inputs, string header = "")
    {
        var ut = ((string)inputs["ut"] ?? "1985-05-10 12:00:00").Split(' ');
        var read = new Observations(Books.Read(
            $"latitude,{inputs["latitude"] ?? "45"}\nlongitude,{inputs["longitude"] ?? "0"}\ndate,{ut[0]}\nclock keeps,UT1\n{header}"
            + string.Concat(Keys.Where(key => inputs[key] is not null).Select(key => $"{key},{inputs[key]}\n"))
            + "[sights]\ntarget,limb,clock,altitude\n"
            + $"{inputs["body"] ?? "Vega"},{inputs["limb"]},{ut[1]},"
            + $"{inputs["reading"] as JsonValue ?? inputs["apparent altitude"] ?? "30"}"));
        return new ForwardModel(read, Books.Default, null, read.Guess);
    }
}
