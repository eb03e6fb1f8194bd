namespace AstroLedger.Reduction;

/// <summary>
/// Two stars at nearly one altitude on opposite sides of the sky, so that errors of refraction and flexure cancel. For a latitude
/// or a longitude the pair is one set; for an azimuth each star has its own readings of the mark, and is a set by itself.
/// </summary>
/// <param name="isOnFirstSide">Tells the two sides apart.</param>
internal sealed class StarPairs(string method, SkyLimits limits, Func<View, bool> isOnFirstSide, int usualSets)
    : Routine(method, Targets.Stars, limits, usualSets)
{
    private const double MostUnlikeDegrees = 5;

    public override int UsualSets(InstrumentKind instrument) => instrument == InstrumentKind.Sextant ? 1 : base.UsualSets(instrument);

    public override IEnumerable<Round> Sets(Outlook outlook, int wanted)
    {
        // Fresh stars for every pair let the catalogue's errors average out.
        var used = new HashSet<Body>();
        return OneAfterAnother(outlook, when =>
        {
            var rounds = outlook.IsDark(when) ? BestPair(outlook, when, [.. outlook.Stars.Where(star => !used.Contains(star))]) : [];
            used.UnionWith(rounds.SelectMany(round => round.Sights).Select(step => step.Body!));
            return rounds;
        });
    }

    private Round[] BestPair(Outlook outlook, Ut1Instant start, List<Star> stars)
    {
        var (drill, faintest) = (outlook.Drill, outlook.FaintestAt(start));
        var seconds = stars.Count > 0 ? drill.SecondsFor(stars[0]) : 0;
        List<(Star Star, View View)> Standing(Ut1Instant when, bool onFirstSide) =>
        [
            .. from star in stars.TakeWhile(star => star.Magnitude <= faintest)
               let view = outlook.Sky.See(star, when.Plus(seconds / 2))
               where isOnFirstSide(view) == onFirstSide && Limits.Hold(view) && outlook.Allows(drill.Set(when, star), Limits)
               select (star, view),
        ];
        var (firsts, others) = (Standing(start, true), Standing(start.Plus(seconds), false));
        var pairs =
            from first in firsts
            from second in others
            let unlike = (first.View.Altitude - second.View.Altitude).Abs().Degrees
            where unlike <= MostUnlikeDegrees && first.Star != second.Star
            orderby unlike + (Limits.Fault(first.View) + Limits.Fault(second.View)) / 4 + first.Star.Magnitude + second.Star.Magnitude
            select Method is AzimuthMethod or CompassMethod
                ? new[] { drill.Set(start, first.Star), drill.Set(start.Plus(seconds), second.Star) }
                : [drill.Set(start, first.Star, second.Star)];
        return pairs.FirstOrDefault() ?? [];
    }
}
