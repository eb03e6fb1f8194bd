using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reduction.Slips;
using AstroLedger.Reduction.Stations;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Explaining;

/// <summary>
/// Tells why two engines give different results from the same readings. The earlier engine cannot be run, so the
/// reasons are read from the two results: their findings, their sources, and the sights and sessions that they use.
/// </summary>
public sealed class EngineChanges(StationResult before, StationResult after)
{
    private const double MovedArcsec = 0.005;
    private const double MovedSeconds = 0.001;
    private const double MovedWeight = 0.005;

    /// <summary>An error or an item of a budget has changed if it differs by this share.</summary>
    private const double ChangedShare = 0.1;

    private const string NoReason =
        "the sights, the clock and the position are the same, and the new engine corrects or weighs them otherwise";

    public static bool HasErrorChanged(double wasArcsec, double nowArcsec) =>
        Math.Abs(nowArcsec - wasArcsec) > Math.Max(MovedArcsec, ChangedShare * wasArcsec);

    /// <summary>The warnings and errors that only the later result has, each with its session if it has one.</summary>
    public IEnumerable<(Guid? Session, Finding Finding)> NewAlarms()
    {
        var ofStation = OnlyIn(StationFindings(after), StationFindings(before)).Select(found => ((Guid?)null, found));
        var ofSessions = after.Sessions.SelectMany(
            outcome => OnlyIn(FindingsOf(outcome), FindingsOf(before.FindSession(outcome.Id))),
            (outcome, found) => ((Guid?)outcome.Id, found));
        return ofStation.Concat(ofSessions).Where(pair => pair.found.Severity > Severity.Note);
    }

    /// <summary>Why a value has moved, appeared or vanished.</summary>
    public string WhyValue(Estimate? was, Estimate? now) => Join(ValueReasons(was, now));

    /// <summary>All that the results tell, for each session that they treat differently.</summary>
    public IEnumerable<string> Reasons() => after.Sessions.SelectMany(outcome => SessionReasons(outcome.Id));

    public string WhyError(Estimate was, Estimate now) => Join([.. BudgetReasons(was, now), .. ValueReasons(was, now)]);

    /// <summary>Why a geodetic azimuth or a grid bearing differs.</summary>
    public string WhyBearing(MarkAzimuth? was, MarkAzimuth? now)
    {
        var reasons = new List<string>();
        if (now?.LaplaceArcsec is { } laplaceArcsec && Differs(was?.LaplaceArcsec, laplaceArcsec, MovedArcsec))
        {
            var earlier = was?.LaplaceArcsec is { } wasArcsec ? $", and was {Signed(wasArcsec)}" : "";
            reasons.Add($"the Laplace correction is {Signed(laplaceArcsec)} from {now.LaplaceSource}{earlier}");
        }

        var movedDegrees = FromArcseconds(MovedArcsec).Degrees;
        if (now?.Grid is not null && Differs(was?.ConvergenceDegrees, now.ConvergenceDegrees, movedDegrees))
        {
            var convergence = AngleFormat.Sexagesimal(FromDegrees(now.ConvergenceDegrees!.Value));
            reasons.Add($"the grid is read as {now.Grid}, whose convergence here is {convergence}");
        }

        var hasAzimuthMoved = Differs(was?.Degrees, now?.Degrees, movedDegrees);
        return Join(hasAzimuthMoved || reasons.Count == 0 ? [.. reasons, .. ValueReasons(was, now)] : reasons);
    }

    /// <summary>Why ξ or η differs.</summary>
    /// <param name="hasComponent">Whether the later deflection has the component.</param>
    public static string WhyDeflection(Deflection? now, bool hasComponent) => hasComponent
        ? $"it is taken from {now!.Source}"
        : "no astronomic coordinate is known apart from the geodetic one, so it was never measured";

    private static string Join(IEnumerable<string> reasons) =>
        string.Join("; ", reasons.Select(reason => reason.TrimEnd('.')).Distinct().DefaultIfEmpty(NoReason));

    private static string Signed(double arcsec) => AngleFormat.Difference(FromArcseconds(arcsec), 2);

    private static bool Differs(double? was, double? now, double least) =>
        was.HasValue != now.HasValue || Math.Abs(now - was ?? 0) > least;

    private static IEnumerable<Finding> StationFindings(StationResult result) =>
        (result.Findings ?? []).Concat(result.Occupations.SelectMany(occupation => occupation.Findings));

    private static IEnumerable<Finding> FindingsOf(SessionOutcome? outcome) =>
        outcome?.Result?.Findings
        ?? outcome?.Problems?.Select(problem => Finding.Error("no-result", [], problem.Message))
        ?? [];

    /// <summary>Findings are matched by code and severity, since a release may word one otherwise.</summary>
    private static IEnumerable<Finding> OnlyIn(IEnumerable<Finding> these, IEnumerable<Finding> others)
    {
        var known = others.Select(finding => (finding.Code, finding.Severity)).ToHashSet();
        return these.Where(finding => !known.Contains((finding.Code, finding.Severity)));
    }

    /// <summary>The notes on the way to the map, and on what a wrong date would cost, move no value.</summary>
    private static bool MayBearOnValues(Finding note) =>
        note.Code
            is not (MapBearings.NoDeflection or MapBearings.LaplaceAssumed or DateChecks.Unchecked or UnusedInput.Code);

    private static string Quote(Finding finding) => $"“{finding.Message.TrimEnd('.')}”";

    private static IEnumerable<string> BudgetReasons(Estimate was, Estimate now)
    {
        static double Item(Estimate value, string source) =>
            value.Budget.FirstOrDefault(item => item.Source == source)?.Arcsec ?? 0;

        return now.Budget.Concat(was.Budget)
            .Select(item => (item.Source, Was: Item(was, item.Source), Now: Item(now, item.Source)))
            .Where(item => HasErrorChanged(item.Was, item.Now))
            .Select(item =>
                $"its budget has {Figures.Size(item.Now)} for {item.Source}, and had {Figures.Size(item.Was)}");
    }

    /// <summary>The inputs of a session's reduction that the two results state differently.</summary>
    private static IEnumerable<string> SourceReasons(SessionResult was, SessionResult now)
    {
        if ((now.Observed?.From - was.Observed?.From)?.Duration().TotalHours > 1)
        {
            yield return $"it is dated {Figures.When(now.Observed!.From)} UT, not {Figures.When(was.Observed!.From)}";
        }

        if (now.Clock is { } clock && Differs(was.Clock?.CorrectionSeconds, clock.CorrectionSeconds, MovedSeconds))
        {
            yield return $"its clock correction is {clock.CorrectionSeconds:+0.000;-0.000} s, "
                + $"and was {was.Clock?.CorrectionSeconds ?? 0:+0.000;-0.000} s";
        }

        if (was.Assumed is { } from && now.Assumed is { } to)
        {
            var movedArcsec = ToSite(from).DistanceTo(ToSite(to)).Arcseconds;
            if (movedArcsec > MovedArcsec)
            {
                var distance = Figures.Size(movedArcsec);
                yield return from.Source == to.Source
                    ? $"the {to.Source}'s position, at which it is reduced, has moved by {distance}"
                    : $"it is reduced at the {to.Source}'s position, {distance} from the {from.Source}'s";
            }
        }

        var usedBefore = was.Sights.Where(sight => sight.Used).Select(sight => sight.Line).ToList();
        var usedNow = now.Sights.Where(sight => sight.Used).Select(sight => sight.Line).ToList();
        if (usedBefore.Except(usedNow).Any())
        {
            yield return $"it leaves out lines {Figures.Runs(usedBefore.Except(usedNow))}";
        }

        if (usedNow.Except(usedBefore).Any())
        {
            yield return $"it now uses lines {Figures.Runs(usedNow.Except(usedBefore))}";
        }

        static Site ToSite(AssumedPosition position) =>
            new(FromDegrees(position.LatitudeDegrees), FromDegrees(position.LongitudeDegrees));
    }

    private List<string> ValueReasons(Estimate? was, Estimate? now)
    {
        var parts = (was?.Sessions ?? []).Concat(now?.Sessions ?? []);
        var sessions = parts.Select(part => part.Session).Distinct().ToList();
        var reasons = sessions.SelectMany(SessionReasons).ToList();
        if (sessions.Exists(id => Differs(WeightOf(was, id), WeightOf(now, id), MovedWeight)) && reasons.Count == 0)
        {
            reasons.Add("its sessions have other weights, as their errors have changed");
        }

        if (reasons.Count == 0)
        {
            reasons.AddRange(sessions.SelectMany(NoteReasons));
            reasons.AddRange(was is null || now is null ? [] : BudgetReasons(was, now));
        }

        return reasons;

        static double? WeightOf(Estimate? value, Guid session) =>
            value?.Sessions?.FirstOrDefault(part => part.Session == session)?.Weight;
    }

    /// <summary>A note that is new or reworded is a weak sign, so it is given only where there is no other.</summary>
    private IEnumerable<string> NoteReasons(Guid id)
    {
        var known = FindingsOf(before.FindSession(id)).Select(finding => finding.Message).ToHashSet();
        return FindingsOf(after.FindSession(id))
            .Where(finding => MayBearOnValues(finding) && !known.Contains(finding.Message))
            .Select(finding => $"session {SessionOutcome.ShortId(id)} now notes {Quote(finding)}");
    }

    private IEnumerable<string> SessionReasons(Guid id)
    {
        var was = before.FindSession(id);
        var now = after.FindSession(id);
        var name = $"session {SessionOutcome.ShortId(id)}";
        if (now?.CopyOf is { } original && was?.CopyOf is null)
        {
            return [$"{name} repeats session {SessionOutcome.ShortId(original)}, and no longer counts a second time"];
        }

        if (now?.Result is null)
        {
            return [$"{name} gives no result: {string.Join(' ', FindingsOf(now).Select(found => found.Message))}"];
        }

        if (was?.Result is null)
        {
            return [$"{name} gave no result before"];
        }

        var added = OnlyIn(now.Result.Findings, was.Result.Findings).Where(found => found.Severity > Severity.Note);
        var gone = OnlyIn(was.Result.Findings, now.Result.Findings).Where(found => found.Severity > Severity.Note);
        List<string> reasons =
        [
            .. SourceReasons(was.Result, now.Result),
            .. added.Select(found => $"it now finds {Quote(found)}"),
            .. gone.Select(found => $"it no longer finds {Quote(found)}"),
        ];
        return reasons.Count > 0 ? [$"in {name} {string.Join(", and ", reasons)}"] : [];
    }
}
