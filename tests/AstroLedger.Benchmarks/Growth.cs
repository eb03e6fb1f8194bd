using System.Text;
using AstroLedger.FieldBooks.ReferenceData;
using AstroLedger.Reduction.Constants;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Bodies;
using AstroLedger.Sky.Places;
using AstroLedger.Sky.Time;
using static AstroLedger.Sky.Angles.Angle;

namespace AstroLedger.Benchmarks;

/// <summary>Measures how the cost of <c>reduce</c> grows with the length of a book that has blunders in it.</summary>
/// <param name="folder">It takes the books.</param>
/// <param name="command">The program, with any arguments that must come before <c>reduce</c>.</param>
internal sealed class Growth(string folder, string[] command)
{
    private const int Repeats = 3;

    /// <summary>One sight in so many is a blunder: 2 %.</summary>
    private const int SightsPerBlunder = 50;

    private const double SecondsPerSight = 15;
    private const double MarkAzimuthDegrees = 123.4;

    /// <summary>2020-01-10.</summary>
    private const int Day = 58_858;

    private static readonly Site Station = new(FromDegrees(50), FromDegrees(10));
    private static readonly SkyModel Model = ReferenceLibrary.Shared.Load(BuiltInConstants.Default).Sky;
    private static readonly Horizon Horizon = Model.HorizonOf(Station);

    private readonly Random random = new(1);

    /// <summary>
    /// The processor time of whole processes, each beside that of a shorter book and the ratio aimed at.
    /// </summary>
    public async Task<List<Comparison>> MeasureAsync()
    {
        var sixteen = await UserSecondsAsync("polaris-16", PolarisBook(sets: 16));
        var twoHundred = await UserSecondsAsync("polaris-200", PolarisBook(sets: 200));
        var twoThousand = await UserSecondsAsync("polaris-2000", PolarisBook(sets: 2000));
        var fix = await UserSecondsAsync("position-5000", PositionBook(sets: 2500));
        return
        [
            new("`reduce` of 200 Polaris sets, 2 % blunders", twoHundred, "16 sets", sixteen, Goal: 6),
            new("`reduce` of 2,000 such sets", twoThousand, "200 sets", twoHundred, Goal: 15),
            new("`reduce` of 5,000 pointings, 2 % wrong stars", fix, "16 Polaris sets", sixteen, Goal: 10),
        ];
    }

    private static StringBuilder Header(string keys, string circle) => new($"""
        {keys}
        latitude,{Station.Latitude.Degrees}
        longitude,{Station.Longitude.Degrees}
        date,{Days.Text(Day)}
        clock correction,0s
        pressure,0 hPa
        [sights]
        set,target,face,clock,{circle}

        """);

    private static string Clock(int sight) => ClockText.Reading(sight * SecondsPerSight % Days.Seconds, 1);

    private static HorizontalPlace See(Body body, int sight)
    {
        var moment = Model.At(InstantText.FromLabel(0, Day * Days.Seconds + sight * SecondsPerSight, false));
        return Horizon.See(Model.Place(body, moment), moment.Pole);
    }

    /// <summary>Each set is mark, Polaris, Polaris on each face. A blunder is 10′ on the circle.</summary>
    private string PolarisBook(int sets)
    {
        var book = Header("method,azimuth by hour angle\nmark,Mast", "horizontal");
        var polaris = Model.Find("Polaris");
        var sight = 0;
        for (var set = 1; set <= sets; set++)
        {
            var north = FromDegrees(360 * random.NextDouble());
            foreach (var face in "LR")
            {
                var origin = face == 'L' ? north : north + Straight;
                book.AppendLine($"{set},Mast,{face},,{Circle(origin + FromDegrees(MarkAzimuthDegrees))}");
                for (var end = sight + 2; sight < end; sight++)
                {
                    var blunder = (sight + 1) % SightsPerBlunder == 0 ? FromArcminutes(10) : Zero;
                    var reading = origin + See(polaris, sight).Azimuth + blunder;
                    book.AppendLine($"{set},Polaris,{face},{Clock(sight)},{Circle(reading)}");
                }
            }
        }

        return book.ToString();
    }

    /// <summary>Each set is one star on both faces. A blunder is another star's name.</summary>
    private string PositionBook(int sets)
    {
        var book = Header("method,position", "vertical");
        Star[] bright = [.. Model.Stars.Where(star => star is { Magnitude: < 3, MotionDoubtMasPerYear: 0 })];
        for (var set = 1; set <= sets; set++)
        {
            var sight = 2 * set;
            random.Shuffle(bright);
            var stars = bright.Where(star => See(star, sight).Altitude.Degrees is > 30 and < 70).Take(2).ToList();
            var name = stars[set % SightsPerBlunder == 0 ? 1 : 0].Name;
            book.AppendLine($"{set},{name},L,{Clock(sight)},{Circle(See(stars[0], sight).ZenithDistance)}");
            book.AppendLine($"{set},{name},R,{Clock(sight + 1)},{Circle(-See(stars[0], sight + 1).ZenithDistance)}");
        }

        return book.ToString();
    }

    /// <summary>A reading with up to 2″ of noise.</summary>
    private string Circle(Angle reading) =>
        AngleFormat.Booked((reading + FromArcseconds(4 * random.NextDouble() - 2)).Positive(), 1);

    /// <summary>
    /// The least of several runs. Unlike the time by the clock, it hardly depends on the machine's load.
    /// </summary>
    private async Task<double> UserSecondsAsync(string name, string book)
    {
        const string timed = "TIMEFORMAT=%U; { time \"$@\" >/dev/null; } 2>&1";
        var path = Path.Combine(folder, $"{name}.csv");
        await File.WriteAllTextAsync(path, book);
        var least = double.PositiveInfinity;
        for (var run = 0; run < Repeats; run++)
        {
            var printed = await Shell.RunAsync("bash", ["-c", timed, "bash", .. command, "reduce", path, "--json"]);
            least = Math.Min(least, double.Parse(printed));
        }

        return least;
    }

    internal sealed record Comparison(
        string Work, double Seconds, string Baseline, double BaselineSeconds, double Goal)
    {
        /// <summary>As a row of the table that <see cref="Bench"/> prints.</summary>
        public override string ToString()
        {
            var ratio = Seconds / BaselineSeconds;
            var verdict = ratio <= Goal ? "met" : "**missed**";
            return $"| {Work} | {Seconds:0.00} s | {Baseline} | {BaselineSeconds:0.00} s "
                + $"| {ratio:G3} | {Goal}: {verdict} |";
        }
    }
}
