namespace AstroLedger.Reduction;

/// <summary>Says what probably happened to sights that do not fit, by trying the usual slips and reducing the session again.</summary>
internal sealed class SightSlips(Reduced session)
{
    /// <summary>An amended sight fits if it adds no more than this to the sum of squares: 3.5 standard errors.</summary>
    private const double Fits = 12.25;

    private const int MostLines = 8;
    private static readonly Field[] Readings = [Fields.Clock, Fields.Stopwatch, Fields.Horizontal, Fields.Vertical, Fields.Altitude, Fields.Bearing];

    private ForwardModel Model => session.Model;

    private FieldBook Book => Model.Read.Book;

    public Finding Explain(Finding finding)
    {
        var lines = Suspects(finding);
        if (!finding.IsMisfit() || lines.Count is 0 or > MostLines)
        {
            return finding;
        }

        // The session's other blunders stay out, so that each trial answers for this finding alone.
        var others = session.Findings.Where(other => other != finding && other.Code is Codes.Blunder or Codes.Impossible).SelectMany(other => other.Lines);
        var book = others.Except(lines).Aggregate(Book, (so, line) => so.WithRow(line, row => row with { Verdict = Verdict.Rejected }));
        var isLeftOut = finding.Code is Codes.Blunder or Codes.Impossible;
        var score = session.Solution.Measures.FirstOrDefault(one => one.Use == Use.Blunder && lines.Contains(one.Sight.Line))?.Score ?? 100;
        var fitting = (
            from slip in lines.SelectMany(line => Candidates(Model.Read.Sights.First(sight => sight.Line == line), lines)).DistinctBy(slip => slip.Proposal())
            let trial = slip.ApplyTo(book) is { } amended ? session.Again(amended) : null
            where trial is not null && !trial.Findings.Any(other => IsAgainst(other, finding, lines))
            let misfit = Misfit(trial.Solution, withBlunders: true) - (isLeftOut ? Misfit(session.Solution, withBlunders: false) : 0)
            where !isLeftOut || misfit < Math.Min(Fits + 2 * lines.Count, 0.15 * score * score)
            orderby misfit + slip.Rarity
            select (Slip: slip, Cost: misfit + slip.Rarity)).ToList();
        var likely = fitting.Where(one => one.Cost < fitting[0].Cost + (isLeftOut ? 2 : 5)).Select(one => one.Slip).ToList();
        return likely switch
        {
            [] or { Count: > 3 } => finding,
            [var best, ..] when isLeftOut || likely.Count == 1 => finding with
            {
                Lines = [.. best.Amendments.Select(amendment => amendment.Line).Union(finding.Lines)],
                Message = $"{finding.Message} Probably {best.Words}: did you mean {best.Proposal()}? That fits the other sights."
                    + string.Concat(likely.Skip(1).Select(other => $" So does {other.Proposal()}.")),
                Cause = best.Cause,
                Amendments = best.Amendments,
            },
            _ => finding with { Message = $"{finding.Message} It would fit with {string.Join(", or with ", likely.Select(slip => slip.Proposal()))}." },
        };
    }

    /// <summary>Whether a trial's finding speaks against it: the misfit is still there, or has only moved to other sights.</summary>
    private bool IsAgainst(Finding found, Finding explained, List<int> lines)
    {
        var before = session.Findings.Where(other => other != explained && other.Code == found.Code);
        return found.IsMisfit()
            ? found.Lines.Intersect(lines).Any() || (found.Code != Codes.Blunder && !before.Any(other => other.Lines.Intersect(found.Lines).Any()))
            : found.Severity == Severity.Error && !before.Any();
    }

    /// <summary>The sum of squares, in units of the scatter that the session shows as it stands.</summary>
    /// <param name="withBlunders">Whether the sights that a trial leaves out count against it.</param>
    private double Misfit(Solution trial, bool withBlunders)
    {
        var (bodies, marks) = (trial.Screening.SumOfSquares, trial.Marks?.SumOfSquares ?? 0);
        if (withBlunders)
        {
            bodies += trial.Measures.Where(one => one.Use == Use.Blunder).Sum(one => Math.Pow(one.ResidualArcsec!.Value / one.SigmaArcsec, 2));
            marks += trial.Marks?.Blunders.Count > 0 ? double.PositiveInfinity : 0;
        }

        // Where nothing was left out the misfit is still in the session's scatter, which is then no measure.
        var solution = session.Solution;
        var isClean = solution.Measures.Any(measure => !measure.IsUsed) || solution.Marks?.Blunders.Count > 0;
        return bodies / Math.Pow(isClean ? solution.Screening.Scale : 5, 2) + marks / Math.Pow(isClean ? solution.Marks?.Scale ?? 1 : 5, 2);
    }

    /// <summary>The finding's own sights, and the reading of the mark that each was measured from, where there is only one.</summary>
    private List<int> Suspects(Finding finding)
    {
        var sights = Model.Read.Sights.Where(sight => finding.Lines.Contains(sight.Line)).ToList();
        var marks = sights.Where(sight => !sight.IsMark).SelectMany(sight => Model.Read.Marks.Select(mark => session.Solution.Marks?.For(mark, sight)))
            .Where(readings => readings?.Count == 1).Select(readings => readings![0].Sight.Line);
        return [.. sights.Select(sight => sight.Line).Union(sights.Select(sight => sight.CircleLine)).Union(marks)];
    }

    private IEnumerable<Slip> Candidates(Sight sight, List<int> lines)
    {
        var row = Book.Rows.First(one => one.Line == sight.Line);
        var measure = session.Solution.Measures.FirstOrDefault(one => one.Lines.Contains(sight.Line));
        var misread = Readings.SelectMany(column => Misreadings.Of(row, column).Where(one => IsOfTheRightSize(one, column, measure)).Select(one => one.Slip));
        return [.. misread, .. Mistakes.Of(sight, Model.Read), .. measure is null ? [] : OtherStars.For(measure, lines, session)];
    }

    /// <summary>Only a usual slip is tried blind. Any other must match a gross residual, or something would always fit.</summary>
    private bool IsOfTheRightSize((Slip Slip, long Change) misreading, Field column, Measure? measure)
    {
        if (measure is not { ResidualArcsec: { } residual, Use: Use.Blunder, Pointings.Count: 1 } || Math.Abs(residual) > 7200)
        {
            return misreading.Slip.IsUsual;
        }

        var isTime = column == Fields.Clock || column == Fields.Stopwatch;
        var gain = isTime ? 15 * measure.Effects.Time / 1e7
            : column == Fields.Vertical ? measure.Effects.Vertical * (Model.Read.Circle == VerticalCircle.HalfAngle ? 2 : 1) / 1e6
            : column == Fields.Altitude ? measure.Effects.Vertical * (Sextant.HorizonOf(measure.Sight) == HorizonKind.Artificial ? 0.5 : 1) / 1e6
            : measure.Effects.Horizontal / 1e6;
        var slack = 0.2 * Math.Abs(residual) + 4 * Math.Abs(residual / measure.Score);
        var isAsLarge = Math.Abs(Math.Abs(gain * misreading.Change) - Math.Abs(residual)) < slack;
        return misreading.Slip.IsUsual ? isTime || isAsLarge : isAsLarge && Math.Abs(measure.Score) > 15;
    }
}
