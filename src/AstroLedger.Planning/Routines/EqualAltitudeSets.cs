namespace AstroLedger.Reduction;

/// <summary>One body at preset altitudes as it climbs, and at the same ones in reverse order as it sinks.</summary>
internal sealed class EqualAltitudeSets(string method, Targets targets, SkyLimits limits) : Routine(method, targets, limits, usualSets: 4)
{
    private const int BrightestTried = 150;

    public override IEnumerable<Round> Sets(Outlook outlook, int wanted)
    {
        IEnumerable<Body> bodies = Targets == Targets.Sun ? [SolarSystemBody.Sun] : outlook.Stars.Take(BrightestTried);
        List<Round> most = [];
        foreach (var body in bodies.TakeWhile(_ => most.Count < wanted))
        {
            most = SetsOn(body, outlook).Take(wanted).ToList() is var sets && sets.Count > most.Count ? sets : most;
        }

        return most;
    }

    private IEnumerable<Round> SetsOn(Body body, Outlook outlook)
    {
        var (sky, drill) = (outlook.Sky, outlook.Drill);
        var transit = sky.Next(body, Zero, outlook.Hours.Middle.Plus(-Days.Seconds / 2));
        Face[] faces = outlook.Instrument.Kind == InstrumentKind.Theodolite ? [Face.Left, Face.Right] : [Face.Mean];
        var limb = body is Star ? default : new Limb(-1, 0);

        // Rounding a preset moves its time, so each sight has twice the usual room.
        var length = (2 * faces.Length + (drill.HasMark ? 2 : 0)) * drill.Seconds;
        Round Set(Ut1Instant start)
        {
            var twins = faces.Select((face, i) => Twins(sky, new Step(body, face, limb, start.Plus(2 * i * drill.Seconds)), transit))
                .ToList();
            return new Round(
                [.. WithMarks([.. twins.Select(twin => twin.Before)]), .. WithMarks([.. twins.Select(twin => twin.After).Reverse()])]);
        }

        IEnumerable<Step> WithMarks(List<Step> sights) => drill.HasMark
            ? [new(null, sights[0].Face, default, sights[0].When.Plus(-drill.Seconds)), .. sights,
                new(null, sights[^1].Face, default, sights[^1].When.Plus(drill.Seconds))]
            : sights;

        return new Stretch(transit.Plus(-Days.Seconds / 2), transit).Every(length)
            .Where(start => outlook.Allows(body, start, Limits)
                && outlook.Allows(body, transit.Plus(new Stretch(start, transit).Seconds), Limits))
            .OrderBy(start => Limits.Fault(sky.See(body, start)))
            .Select(Set).Where(round => outlook.Allows(round, Limits));
    }

    /// <summary>The two passages through the whole minute of altitude that is nearest to a step's.</summary>
    private static (Step Before, Step After) Twins(LocalSky sky, Step step, Ut1Instant transit)
    {
        var preset = FromArcminutes(Math.Round(sky.Refracted(sky.See(step.Body!, step.When, step.Limb)).Degrees * 60));
        var airless = sky.Airless(preset);
        Step Near(Ut1Instant guess)
        {
            var turn = Root.Near(
                Zero,
                by => sky.See(step.Body!, guess.Plus(by.TimeSeconds), step.Limb) is var view
                    ? (view.ZenithDistance - airless, view.ZenithByHourAngle)
                    : default,
                toleranceArcsec: 0.1);

            // A body that does not come back to the altitude is sent to its transit, which no limits admit.
            return step with { When = turn is { } found ? guess.Plus(found.TimeSeconds) : transit, Preset = preset };
        }

        return (Near(step.When), Near(transit.Plus(new Stretch(step.When, transit).Seconds)));
    }
}
