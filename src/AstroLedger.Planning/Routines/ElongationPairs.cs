namespace AstroLedger.Reduction;

/// <summary>
/// Kutserib's pairs: a west and an east star that elongate within an hour of each other, each at least 20° from the zenith, and
/// at least 100° − φ apart in azimuth.
/// </summary>
internal sealed class ElongationPairs() : Routine("elongation", Targets.Stars, new SkyLimits(10, 70), usualSets: 24)
{
    private const double MostApartSeconds = 3600;

    public override string? Objection(Angle latitude) => latitude.Abs().Degrees switch
    {
        < 5 => "so near the equator stars elongate on the horizon, at azimuths that hardly depend on the latitude",
        > 69 => "so near the pole every star elongates within 20° of the zenith",
        _ => null,
    };

    public override IEnumerable<Finding> Caveats(Angle latitude) => latitude.Abs().Degrees > 60
        ? [new Finding("high-latitude", Severity.Note, [], "Kutserib recommends the method up to latitude 60°; beyond it, pairs are few.")]
        : [];

    public override IEnumerable<Round> Sets(Outlook outlook, int wanted)
    {
        var leastApart = FromDegrees(100) - outlook.Sky.Site.Latitude.Abs();
        var (wests, easts) = (Passages(outlook, Side.West), Passages(outlook, Side.East));
        var pairs =
            from west in wests
            from east in easts
            let apart = west.FromPole + east.FromPole
            let wait = Math.Abs(new Stretch(west.When, east.When).Seconds)
            where !(apart < leastApart) && wait <= MostApartSeconds && west.Star != east.Star
            let round = west.When.DaysSinceJ2000 < east.When.DaysSinceJ2000 ? Set(outlook, west, east) : Set(outlook, east, west)
            where outlook.Allows(round, Limits)

            // The number of pairs counts most. Then a wide angle serves the latitude, unlike azimuths both results, and haste the observer.
            let merit = (apart + (west.FromPole - east.FromPole).Abs()) / Straight - wait / MostApartSeconds / 2
            select (round, 1 + merit / 20);
        return WithoutClashes([.. pairs], outlook.Drill);
    }

    public override IEnumerable<(Body Body, Ut1Instant When)> Ephemeris(Outlook first, IEnumerable<Round> sets) =>
        sets.SelectMany(round => round.Elongations);

    private List<Passage> Passages(Outlook outlook, Side side) =>
    [
        .. from star in outlook.Stars
           let place = ElongationPlace.Of(outlook.Sky.Site.Latitude, outlook.Sky.Place(star, outlook.Hours.Middle).Declination)
           where place is not null
           let when = outlook.Sky.Next(star, place.Value.HourAngle * (side == Side.West ? 1 : -1), outlook.Hours.From)
           where outlook.Hours.Contains(when) && outlook.Allows(star, when, Limits)
           select new Passage(star, when, place.Value.FromPole),
    ];

    /// <summary>Each star is taken on face left before its elongation and on face right after it, between readings of the mark.</summary>
    private static Round Set(Outlook outlook, Passage first, Passage second)
    {
        var (between, step) = (new Stretch(first.When, second.When), outlook.Drill.Seconds);
        Step At(Star? star, Face face, Ut1Instant about, double steps) =>
            new(star, face, default, outlook.Sky.Clock.Round(about, 10).Plus(steps * step));
        Step[] Alone(Passage one) =>
        [
            At(null, Face.Left, one.When, -1.5), At(one.Star, Face.Left, one.When, -0.5),
            At(one.Star, Face.Right, one.When, 0.5), At(null, Face.Right, one.When, 1.5),
        ];
        var (middle, outer) = (between.Middle, Math.Max(1.5, 0.5 + Math.Ceiling(between.Seconds / step / 2)));
        Step[] Together() =>
        [
            At(null, Face.Left, middle, -outer - 1), At(first.Star, Face.Left, middle, -outer), At(second.Star, Face.Left, middle, -0.5),
            At(first.Star, Face.Right, middle, 0.5), At(second.Star, Face.Right, middle, outer), At(null, Face.Right, middle, outer + 1),
        ];
        return new Round(between.Seconds < 4 * step + 10 ? Together() : [.. Alone(first), .. Alone(second)])
        {
            Elongations = [(first.Star, first.When), (second.Star, second.When)],
        };
    }

    /// <summary>The sets of greatest total worth that do not overlap: weighted interval scheduling.</summary>
    private static Round[] WithoutClashes(List<(Round Round, double Worth)> pairs, Drill drill)
    {
        // Each entry is the best choice among the sets that are done by its time, and better than the entry before.
        List<(double Done, double Worth, Round[] Rounds)> best = [(double.NegativeInfinity, 0, [])];
        foreach (var (round, worth) in pairs.OrderBy(pair => drill.After(pair.Round).DaysSinceJ2000))
        {
            var before = best.FindLast(choice => choice.Done <= round.Start.DaysSinceJ2000);
            if (before.Worth + worth > best[^1].Worth)
            {
                best.Add((drill.After(round).DaysSinceJ2000, before.Worth + worth, [.. before.Rounds, round]));
            }
        }

        return best[^1].Rounds;
    }

    private sealed record Passage(Star Star, Ut1Instant When, Angle FromPole);
}
