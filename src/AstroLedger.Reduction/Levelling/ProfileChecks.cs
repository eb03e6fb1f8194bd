using AstroLedger.Reduction.Results;
using AstroLedger.Sky;

namespace AstroLedger.Reduction.Levelling;

/// <summary>Finds what a profile had to assume, and what speaks against it.</summary>
internal sealed class ProfileChecks(IReadOnlyList<ProfileStation> stations, List<Leg> legs, Misclosure? misclosure)
{
    private const double Sigmas = 3;

    /// <summary>Even in flat country, a deflection cannot be trusted to change evenly over a longer leg.</summary>
    private const double LongestLegMetres = 20_000;

    /// <summary>A smaller doubt in one leg is not worth a warning.</summary>
    private const double NotableMetres = 0.01;

    /// <summary>Stations are out of order if another order cuts the legs that it changes to this share.</summary>
    private const double ShortcutShare = 0.75;

    public IEnumerable<Finding> Run() =>
    [
        .. CheckOrder(),
        .. CheckSpacing(),
        .. CheckMisclosure(),
        .. CheckComponent("ξ", given => (given.XiArcsec, given.Model?.XiArcsec), leg => leg.FallPerXiArcsec),
        .. CheckComponent("η", given => (given.EtaArcsec, given.Model?.EtaArcsec), leg => leg.FallPerEtaArcsec),
        .. CheckStatedErrors(),
        .. CheckHeights(),
        .. CheckReachOfModel(),
    ];

    /// <summary>
    /// The standard error of a leg's rise if its deflection changes all at once, at any place along it.
    /// </summary>
    private static double UnevennessMetres(Leg leg)
    {
        var from = GeoidSlope.At(leg.From);
        var to = GeoidSlope.At(leg.To);
        return Math.Abs(leg.RiseMetres(to.Xi.Arcsec - from.Xi.Arcsec, to.Eta.Arcsec - from.Eta.Arcsec)) / Math.Sqrt(12);
    }

    private static bool IsTooLong(Leg leg)
    {
        var rise = new LevelledHeight();
        rise.Add(leg);
        return leg.Metres > LongestLegMetres
            || UnevennessMetres(leg) > Math.Max(NotableMetres, Sigmas * rise.SigmaMetres);
    }

    /// <summary>Looks for the stretch which, taken backwards, would shorten the line most.</summary>
    private IEnumerable<Finding> CheckOrder()
    {
        double Between(int from, int to) =>
            from < 0 || to == stations.Count ? 0 : new Leg(stations[from], stations[to]).Metres;

        var fixedAtEachEnd = misclosure is null ? 0 : 1;
        var movable = Enumerable.Range(fixedAtEachEnd, stations.Count - 2 * fixedAtEachEnd).ToList();
        var shortcuts =
            from first in movable
            from last in movable.Where(last => last > first)
            let asGiven = Between(first - 1, first) + Between(last, last + 1)
            let reversed = Between(first - 1, last) + Between(first, last + 1)
            where reversed < ShortcutShare * asGiven
            orderby asGiven - reversed descending
            select Finding.Warning("out-of-order", [],
                $"The line doubles back. With the stations from {stations[first].Name} to {stations[last].Name} in "
                + $"the opposite order it would be {(asGiven - reversed) / 1000:0.0#} km shorter. "
                + "Name the stations in their order along the line.");
        return shortcuts.Take(1);
    }

    private IEnumerable<Finding> CheckSpacing()
    {
        if (legs.FindAll(IsTooLong) is [_, ..] wide)
        {
            var doubtMetres = Math.Sqrt(wide.Sum(leg => Math.Pow(UnevennessMetres(leg), 2)));
            yield return Finding.Warning("wide-spacing", [],
                $"The stations are too far apart to follow the deflection: {Spelling.Some(wide)}. The errors given "
                + $"take it to change evenly, and the geoid may be a further {doubtMetres:0.000} m out, or more. "
                + "Observe stations in between.");
        }
    }

    private IEnumerable<Finding> CheckMisclosure()
    {
        if (misclosure is var (metres, sigmaMetres) && Math.Abs(metres) > Sigmas * sigmaMetres)
        {
            yield return Finding.Warning("misclosure", [],
                $"The loop fails to close by {Math.Abs(metres):0.000} m, where the errors of its deflections give "
                + $"±{sigmaMetres:0.000} m. A station is wrong, or the stations are too far apart.");
        }
    }

    /// <summary>A line along the meridian hardly needs η, so a lack is judged by what it may cost.</summary>
    private IEnumerable<Finding> CheckComponent(
        string symbol, Func<Deflection, (double? Observed, double? OfModel)> component, Func<Leg, double> fallPerArcsec)
    {
        var lacking = Distinct(station => component(station.Deflection).Observed is null);
        foreach (var alike in lacking.GroupBy(station => component(station.Deflection).OfModel is not null))
        {
            var sigmaArcsec =
                alike.Key ? alike.Max(station => station.Deflection.Model!.SigmaArcsec) : GeoidSlope.UnknownArcsec;
            var costMetres = sigmaArcsec * legs.Sum(
                leg => Math.Abs(fallPerArcsec(leg)) / 2 * alike.Count(leg.EndsAt));
            var taken = alike.Key ? "from the model" : "as zero";
            yield return Finding.WarningIf(costMetres > NotableMetres, "component-assumed", [],
                $"No {symbol} was observed at {NamesOf(alike)}. It is taken {taken}, "
                + $"±{Figures.Size(sigmaArcsec)}, which adds up to {costMetres:0.000} m to the errors.");
        }
    }

    private IEnumerable<Finding> CheckStatedErrors()
    {
        var exact = Distinct(station => station.Deflection
            is { XiArcsec: not null, XiTotalSigmaArcsec: null } or { EtaArcsec: not null, EtaTotalSigmaArcsec: null });
        if (exact.Count > 0)
        {
            yield return Finding.Note("error-assumed", [],
                $"A fixed position states no error, so ±{GeoidSlope.UnstatedSigmaArcsec}″ is assumed "
                + $"at {NamesOf(exact)}.");
        }
    }

    private IEnumerable<Finding> CheckHeights()
    {
        if (Distinct(station => station.HeightMetres is null) is [_, ..] lacking)
        {
            yield return Finding.Note("height-missing", [],
                $"There is no height for {NamesOf(lacking)}, so the curvature of the plumb line is not allowed for "
                + $"there. The errors include that of a height of {GeoidSlope.UnknownHeightMetres} m.");
        }
    }

    private IEnumerable<Finding> CheckReachOfModel()
    {
        var geoid = stations.Select(station => station.Deflection.Geoid).FirstOrDefault(geoid => geoid is not null);
        if (geoid is not null && Distinct(station => station.Deflection.Geoid is null) is [_, ..] beyond)
        {
            yield return Finding.Note("no-model", [], $"{geoid.Name} gives no geoid at {NamesOf(beyond)}.");
        }
    }

    private static string NamesOf(IEnumerable<ProfileStation> some) =>
        Spelling.Some([.. some.Select(station => station.Name)]);

    private List<ProfileStation> Distinct(Func<ProfileStation, bool> condition) =>
        [.. stations.Where(condition).DistinctBy(station => station.Name)];
}
