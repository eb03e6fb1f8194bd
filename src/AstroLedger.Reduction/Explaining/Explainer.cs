namespace AstroLedger.Reduction;

/// <summary>
/// Splits the difference between two results of a station into its causes. It walks from the one to the other, replacing
/// one thing at a time, so the parts add up to the whole with nothing left over.
/// </summary>
/// <remarks>
/// The walk first takes hold of what follows from everything else: the engine, the sights used and the position. It lets
/// go of them at the end, in the reverse order. Each of those three is charged with both of its steps.
/// </remarks>
public sealed class Explainer
{
    /// <summary>What a position still moves by when it has settled. A step of holding that is smaller is not worth a line.</summary>
    private const double NothingArcsec = 2e-5;

    private static readonly string[] Held = [Causes.Position, Causes.SightsUsed, Causes.Engine];

    private readonly List<Step> steps = [];
    private readonly int? occupation;

    private Explainer(int? occupation) => this.occupation = occupation;

    /// <param name="readings">The changes that lead from the sessions of the one to those of the other.</param>
    /// <param name="occupation">Counted from 1, oldest first; by default each result's current one.</param>
    public static Explanation Explain(Standpoint from, IReadOnlyList<ReadingsChange> readings, Standpoint to, int? occupation = null)
    {
        var explainer = new Explainer(occupation);
        explainer.Walk(from, readings, to);
        return explainer.AddUp();
    }

    private void Walk(Standpoint from, IReadOnlyList<ReadingsChange> readings, Standpoint to)
    {
        var start = StationReducer.Reduce(from.Sessions, from.Constants, from.FixedPosition);
        var end = StationReducer.Reduce(to.Sessions, to.Constants, to.FixedPosition);
        var sights = new HeldSights((from, start), (to, end));
        var position = FixedIn(from) ?? new KnownPosition(VisitOf(start)?.Latitude, VisitOf(start)?.Longitude);

        Take(Causes.Engine, "", from.Kept ?? start);
        Take(Causes.Engine, "", start);
        Take(Causes.SightsUsed, "", sights.Reduce(FixedIn(from), from.Sessions, from.Constants));
        Take(Causes.Position, "", sights.Reduce(position, from.Sessions, from.Constants));
        foreach (var change in readings)
        {
            Take(Causes.Readings, change.What, sights.Reduce(position, change.Sessions, from.Constants), change.Renamed);
        }

        foreach (var (cause, detail, constants) in Replacements(from.Constants, to))
        {
            Take(cause, detail, sights.Reduce(position, to.Sessions, constants));
        }

        Take(Causes.Position, DescribePosition(from, to), sights.Reduce(FixedIn(to), to.Sessions, to.Constants));
        Take(Causes.SightsUsed, HeldSights.Describe(start, end), end);
        Take(Causes.Engine, "the same inputs, computed by another release of the program", to.Kept ?? end);
    }

    /// <summary>The constants after each part, and then each correction that bears on a session, has been replaced.</summary>
    private static IEnumerable<(string Cause, string Detail, Constants Constants)> Replacements(Constants from, Standpoint to)
    {
        var (was, wanted) = (from.Set.Parts, to.Constants.Set.Parts);
        var parts = was;
        foreach (var part in Part.All.Where(part => part.Cause != Causes.Position && part.Differs(was, wanted)))
        {
            parts = part.Replace(parts, wanted);
            var constants = from.With(parts);
            yield return (part.Cause, part.DescribeChange(was, wanted), part.Cause == Causes.Ut1 ? constants.WithPoleOf(from) : constants);
        }

        var footprints = to.Sessions.Select(session => Footprint.Of(session.Book, DaysOf(session.Book))).ToList();
        bool Bears(Correction correction) => footprints.Any(correction.AppliesTo);
        foreach (var gone in Correction.OnlyIn(was, wanted).Where(Bears))
        {
            parts = parts with { Corrections = [.. parts.Corrections.Where(other => other != gone)] };
            yield return (Causes.Correction, $"without {gone}", from.With(parts));
        }

        foreach (var come in Correction.OnlyIn(wanted, was).Where(Bears))
        {
            parts = parts with { Corrections = [.. parts.Corrections, come] };
            yield return (Causes.Correction, $"{come}", from.With(parts));
        }
    }

    private static DaySpan? DaysOf(FieldBook book)
    {
        try
        {
            return BookSummary.Of(book).Days;
        }
        catch (BookException)
        {
            return null;
        }
    }

    private static KnownPosition? FixedIn(Standpoint side) => side.FixedPosition is { } site ? KnownPosition.Exactly(site) : null;

    private static string DescribePosition(Standpoint from, Standpoint to)
    {
        static string Source(Standpoint side) => side switch
        {
            { Constants.Set.Parts.UsesHeaderPosition: true } => "each book's header",
            { FixedPosition: { } at } => $"fixed at {AngleFormat.Latitude(at.Latitude, 2)}, {AngleFormat.Longitude(at.Longitude, 2)}",
            _ => "the occupation's own",
        };
        return Source(from) == Source(to) ? "the occupation's own position has moved" : $"{Source(from)} → {Source(to)}";
    }

    /// <summary>A visit with a compass alone is no station's current one, but it is all that a session by itself may have.</summary>
    private OccupationResult? VisitOf(StationResult result) => occupation is { } number
        ? result.Occupations.ElementAtOrDefault(number - 1)
        : result.Current() ?? (result.Occupations is [.., var last] ? last : null);

    private void Take(string cause, string detail, StationResult result, (string Was, string Now)? renamed = null) =>
        steps.Add(new Step(cause, detail, VisitOf(result) is { } visit ? [.. result.ValuesOf(visit)] : [], renamed));

    private Explanation AddUp()
    {
        var (changes, onlyTo, followed) = (new List<ValueChange>(), new List<string>(), new List<string>());
        foreach (var (quantity, _) in steps[^1].Values)
        {
            var names = NamesAlongTheWay(quantity);
            followed.Add(names[0]);
            if (steps[0].ValueOf(names[0]) is { } first)
            {
                changes.Add(Follow(first, names));
            }
            else
            {
                onlyTo.Add(quantity);
            }
        }

        return new(changes, [.. steps[0].Values.Select(value => value.Quantity).ExceptBy(followed.Select(Names.Key), Names.Key)], onlyTo);
    }

    /// <summary>What a quantity of the last step is called at each step.</summary>
    private string[] NamesAlongTheWay(string quantity)
    {
        var names = new string[steps.Count];
        for (var at = steps.Count - 1; at >= 0; at--)
        {
            names[at] = quantity;
            if (steps[at].Renamed is var (was, now)
                && Names.Same(quantity, Quantities.Azimuth(now)) && steps[at - 1].ValueOf(quantity) is null)
            {
                quantity = Quantities.Azimuth(was);
            }
        }

        return names;
    }

    /// <remarks>A step after which the quantity has no value is passed over, and the next that gives one has the difference.</remarks>
    private ValueChange Follow(Estimate first, string[] names)
    {
        var (value, moves) = (first, new List<ChangePart>());
        foreach (var (step, name) in steps.Zip(names).Skip(1))
        {
            var next = step.ValueOf(name) ?? value;
            moves.Add(new ChangePart(step.Cause, Between(value, next), step.Detail));
            value = next;
        }

        var ofHolding = Held.Select(cause => moves.FindAll(move => move.Cause == cause))
            .Select(both => both[^1] with { Arcsec = both.Sum(move => move.Arcsec) })
            .Where(part => Math.Abs(part.Arcsec) > NothingArcsec);
        var replaced = moves.Where(move => !Held.Contains(move.Cause));
        return new(names[^1], first.Degrees, value.Degrees, Between(first, value), [.. replaced, .. ofHolding]);
    }

    private static double Between(Estimate from, Estimate to) => (to.Angle - from.Angle).Signed().Arcseconds;

    private sealed record Step(
        string Cause, string Detail, List<(string Quantity, Estimate Value)> Values, (string Was, string Now)? Renamed)
    {
        public Estimate? ValueOf(string quantity) => Values.Find(value => Names.Same(value.Quantity, quantity)).Value;
    }
}
