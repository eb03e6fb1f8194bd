using AstroLedger.Reduction.Books;
using MathNet.Numerics.Distributions;

namespace AstroLedger.Reduction.Tests.Trials;

/// <summary>The seeded trials whose figures stand in docs/methods.md. Each test prints its own.</summary>
public class TrialTests(ITestOutputHelper output)
{
    private static Simulation Session(int seed) => new(seed, Simulation.Kinds[seed % Simulation.Kinds.Length]);

    [Fact]
    public void Books_without_noise_or_air_give_back_their_truth_anywhere_on_Earth()
    {
        var errors = Seeds(0, 270).Select(seed =>
        {
            var truth =
                new Simulation(seed, Simulation.Kinds[seed % Simulation.Kinds.Length], noisy: false, mostLatitude: 88);
            var result = Books.Reduce(truth.Text());
            Assert.True(
                result.Alarms().All(alarm => alarm.Code == "weak-geometry" && IsWeak(truth)),
                $"{seed}: {result.Alarms().FirstOrDefault()?.Message}");
            var error = Math.Abs(truth.Judge(result).Error);
            Assert.True(error < 0.02, $"{seed} {truth.Kind}: {error}");
            return error;
        }).ToList();
        output.WriteLine($"greatest error {errors.Max():0.0000}″");

        // The Sun may pass almost overhead, and then it really is far from the meridian for most of a set.
        static bool IsWeak(Simulation truth) =>
            truth.Kind == "latitude by the Sun" && Math.Abs(truth.Site.Latitude.Degrees) < 28;
    }

    [Fact]
    public void The_95_per_cent_interval_holds_the_truth_and_clean_sessions_keep_their_sights()
    {
        var trials = Seeds(1000, 1000).Select(seed =>
        {
            var truth = Session(seed);
            var result = Books.Reduce(truth.Text());
            var (error, value) = truth.Judge(result);
            var interval = value.SigmaArcsec * StudentT.InvCDF(0, 1, Math.Max(1, value.DegreesOfFreedom), 0.975);
            var slip = result.Findings.Any(finding => finding.Code == "header-slip");
            return (
                truth.Kind,
                Holds: Math.Abs(error) <= interval,
                Loses: result.Sights.Any(sight => !sight.Used),
                Slip: slip);
        }).ToList();
        Assert.InRange(Share("interval holds the truth", trials.Select(trial => (trial.Kind, trial.Holds))), 93, 97);
        Assert.InRange(Share("clean session loses a sight", trials.Select(trial => (trial.Kind, trial.Loses))), 0, 1.9);
        Assert.DoesNotContain(trials, trial => trial.Slip);
    }

    [Fact]
    public void A_blunder_of_10_to_20_sigma_is_found_on_its_line()
    {
        var trials = Seeds(3000, 1000).Select(seed =>
        {
            var truth = Session(seed);
            var random = Simulation.Seeded(-seed);
            var index = BodyShot(truth, random);
            var shot = truth.Shots[index];
            var size = (10 + 10 * random.NextDouble()) * (random.Next(2) * 2 - 1);
            truth.Shots[index] = shot.Horizontal is null
                ? shot with { Vertical = shot.Vertical + size * shot.Sigma }
                : shot with { Horizontal = shot.Horizontal + size * shot.Sigma };
            var result = Books.Reduce(truth.Text());
            var alone = truth.Shots.Count(
                other => (other.Set, other.Face, other.Target) == (shot.Set, shot.Face, shot.Target)) == 1;
            var right = Enumerable.Range(0, truth.Shots.Count)
                .Where(i => i == index || (alone && truth.Shots[i].Set == shot.Set)).Select(Simulation.LineOf);
            return (
                truth.Kind,
                result.Findings.Any(finding => finding.Code == "blunder" && finding.Lines.Intersect(right).Any()));
        }).ToList();
        Assert.InRange(Share("blunder found", trials), 95, 100);
    }

    [Fact]
    public void A_usual_slip_is_given_its_cause()
    {
        string[] slips = ["minute", "10′", "1°", "digits", "limb", "face", "star", "date", "zone", "east-west"];
        var trials = Seeds(5000, 700).Select(seed =>
        {
            var truth = Session(seed);
            var slip = slips[seed % slips.Length];
            var clean = truth.Judge(Books.Reduce(truth.Text()));
            if (Plant(truth, slip, Simulation.Seeded(-seed)) is not var (cause, line))
            {
                return (slip, null);
            }

            try
            {
                // A slip that leaves the session as sound as it was, such as a minute at the transit, has nothing to be
                // found by.
                var result = Books.Reduce(truth.Text());
                var harmless = !result.Alarms().Any()
                    && Math.Abs(truth.Judge(result).Error - clean.Error) < 3 * clean.Value.SigmaArcsec;
                var found = result.Findings.Any(
                    finding =>
                        finding.Cause == cause
                            && finding.Amendments.Any(amendment => line is null || amendment.Line == line));
                return (slip, harmless ? (bool?)null : found);
            }
            catch (BookException refusal)
            {
                var key = cause switch { "date" => "date", "zone" => "clock keeps", _ => "longitude" };
                var words = $"did you mean {key}";
                return (slip, refusal.Message.Contains(words));
            }
        }).Where(trial => trial.Item2 is not null).ToList();
        Assert.InRange(Share("slip given its cause", trials.Select(trial => (trial.slip, trial.Item2.Value))), 90, 100);
    }

    /// <summary>The cause to be named and its line; null where the session has no room for such a slip.</summary>
    private static (string Cause, int? Line)? Plant(Simulation truth, string slip, Random random)
    {
        var index = BodyShot(truth, random);
        var sign = random.Next(2) * 2 - 1;
        var shot = truth.Shots[index];
        Shot Turned(double degrees) => shot.Vertical is null
            ? shot with { Horizontal = shot.Horizontal + degrees }
            : shot with { Vertical = shot.Vertical + degrees };
        var minutes = (int)(((shot.Vertical ?? shot.Horizontal).Value + 720) % 1 * 60);
        var swapped = minutes % 10 * 10 + minutes / 10;
        switch (slip)
        {
            case "date":
                truth.DaysOut = sign;
                return ("date", null);
            case "zone":
                truth.HoursOut = sign;
                return ("zone", null);
            case "east-west":
                truth.Guess = truth.Guess with { Longitude = -truth.Guess.Longitude };
                return ("east-west", null);
            case "star" when shot.Target != "Sun":
                bool IsOfIt(int i) => (truth.Shots[i].Set, truth.Shots[i].Target) == (shot.Set, shot.Target);
                foreach (var i in Enumerable.Range(0, truth.Shots.Count).Where(IsOfIt))
                {
                    truth.Shots[i] = truth.Shots[i] with { Target = Simulation.Neighbour(shot.Target) };
                }

                return ("star", Simulation.LineOf(index));
        }

        (Shot Shot, string Cause) planted = slip switch
        {
            "minute" => (shot with { Clock = shot.Clock + 60 * sign }, "clock"),
            "10′" => (Turned(sign / 6.0), "circle"),
            "1°" => (Turned(sign), "circle"),
            "digits" when swapped < 60 && swapped != minutes => (Turned((swapped - minutes) / 60.0), "digits"),
            "limb" when shot.Limb != "" => (shot with { Limb = Opposite(shot.Limb) }, "limb"),
            "face" => (shot with { Face = shot.Face == "L" ? "R" : "L" }, "face"),
            _ => (shot, null),
        };
        truth.Shots[index] = planted.Shot;
        return planted.Cause is null ? null : (planted.Cause, Simulation.LineOf(index));
    }

    private static string Opposite(string limb) =>
        limb switch { "upper" => "lower", "lower" => "upper", "left" => "right", _ => "left" };

    private static int BodyShot(Simulation truth, Random random) =>
        Enumerable.Range(0, truth.Shots.Count)
            .Where(i => truth.Shots[i].Clock is not null)
            .OrderBy(_ => random.Next())
            .First();

    private static ParallelQuery<int> Seeds(int first, int count) =>
        Enumerable.Range(first, count).AsParallel().AsOrdered();

    private double Share(string what, IEnumerable<(string Group, bool Is)> trials)
    {
        static double PerCent(IEnumerable<(string Group, bool Is)> of) => of.Average(trial => trial.Is ? 100.0 : 0);
        var all = trials.ToList();
        output.WriteLine($"{what}: {PerCent(all):0.0} % of {all.Count}");
        foreach (var group in all.GroupBy(trial => trial.Group).OrderBy(group => group.Key, StringComparer.Ordinal))
        {
            output.WriteLine($"  {group.Key}: {PerCent(group):0.0} % of {group.Count()}");
        }

        return PerCent(all);
    }
}
