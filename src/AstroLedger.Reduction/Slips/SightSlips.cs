namespace AstroLedger.Reduction;

/// <summary>Says what probably happened to sights that do not fit, by trying the usual slips and reducing the session again.</summary>
internal sealed class SightSlips(Reduced session)
{
    /// <summary>An amended sight fits if it adds no more than this to the sum of squares: 3.5 standard errors.</summary>
    private const double Fits = 12.25;

    /// <summary>Observers take both faces, so a slip that leaves a set on one is this much rarer.</summary>
    private const double OneFaced = 6;

    private const int MostLines = 8;

    /// <summary>Where more slips than this fit alike, none is named.</summary>
    private const int MostOffered = 3;

    /// <summary>The scatter, in sigmas, that trials are weighed by where the session's own is spoiled by the misfit.</summary>
    private const double SpoiledScale = 5;

    private static readonly Field[] Readings =
        [Fields.Clock, Fields.Stopwatch, Fields.Horizontal, Fields.Vertical, Fields.Altitude, Fields.Bearing];

    private ForwardModel Model => session.Model;

    private FieldBook Book => Model.Read.Book;

    public Finding Explain(Finding finding)
    {
        var lines = finding.IsMisfit() ? Suspects(finding) : [];
        if (lines.Count is 0 or > MostLines)
        {
            return finding;
        }

        var likely = Likely(finding, lines);
        return likely switch
        {
            [] or { Count: > MostOffered } => finding,
            [var best, ..] when finding.IsLeftOut() || likely.Count == 1 => finding with
            {
                Lines = [.. best.Amendments.Select(amendment => amendment.Line).Union(finding.Lines)],
                Message = $"{finding.Message} Probably {best.Words}: did you mean {best.Proposal()}? That fits the other sights."
                    + string.Concat(likely.Skip(1).Select(other => $" So does {other.Proposal()}.")),
                Cause = best.Cause,
                Amendments = best.Amendments,
            },
            _ => finding with
            {
                Message = $"{finding.Message} It would fit with {string.Join(", or with ", likely.Select(slip => slip.Proposal()))}.",
            },
        };
    }

    /// <summary>The slip that makes the sights fit best, then those that do almost as well.</summary>
    private List<Slip> Likely(Finding finding, List<int> lines)
    {
        // The session's other blunders stay out, so that each trial answers for this finding alone.
        var others = session.Findings.Where(other => other != finding && other.IsLeftOut()).SelectMany(other => other.Lines);
        var book = others.Except(lines).Aggregate(Book, (so, line) => so.WithRow(line, row => row with { Verdict = Verdict.Rejected }));

        var isLeftOut = finding.IsLeftOut();
        var score = session.Solution.Measures.FirstOrDefault(one => one.Use == Use.Blunder && lines.Contains(one.Sight.Line))?.Score ?? 100;
        var before = isLeftOut ? Misfit(session.Solution, withBlunders: false) : 0;
        var fitting = (
            from slip in lines.SelectMany(line => Candidates(line, lines)).DistinctBy(slip => slip.Proposal())
            let trial = slip.ApplyTo(book) is { } amended ? session.Again(amended) : null
            where trial is not null
            let misfit = Misfit(trial.Solution, withBlunders: true) - before
            where !isLeftOut || misfit < Math.Min(Fits + 2 * lines.Count, 0.15 * score * score)
            where !trial.Findings.Any(other => IsAgainst(other, finding, lines))
            let cost = misfit + slip.Rarity + (trial.Findings.Any(other => other.Code == Codes.FaceImbalance) ? OneFaced : 0)
            orderby cost
            select new { Slip = slip, Cost = cost }).ToList();
        return [.. fitting.Where(one => one.Cost < fitting[0].Cost + (isLeftOut ? 2 : 5)).Select(one => one.Slip)];
    }

    /// <summary>Whether a trial's finding speaks against it: the misfit is still there, or has only moved to other sights.</summary>
    private bool IsAgainst(Finding found, Finding explained, List<int> lines)
    {
        var before = session.Findings.Where(other => other != explained && other.Code == found.Code);
        var isNew = found.Code != Codes.Blunder && !before.Any(other => other.Lines.Intersect(found.Lines).Any());
        return found.IsMisfit()
            ? isNew || found.Lines.Intersect(lines).Any()
            : found.Severity == Severity.Error && !before.Any();
    }

    /// <summary>The sum of squares, in units of the scatter that the session shows as it stands.</summary>
    /// <param name="withBlunders">Whether the sights that a trial leaves out count against it.</param>
    private double Misfit(Solution trial, bool withBlunders)
    {
        var (bodies, marks) = (trial.Screening.SumOfSquares, trial.Marks?.SumOfSquares ?? 0);
        if (withBlunders)
        {
            var blunders = trial.Measures.Where(one => one.Use == Use.Blunder);
            bodies += blunders.Sum(one => Math.Pow(one.ResidualArcsec!.Value / one.SigmaArcsec, 2));
            marks += trial.Marks?.Blunders.Count > 0 ? double.PositiveInfinity : 0;
        }

        // Where nothing was left out the misfit is still in the session's scatter, which is then no measure.
        var solution = session.Solution;
        var isClean = solution.Measures.Any(measure => !measure.IsUsed) || solution.Marks?.Blunders.Count > 0;
        var (ofBodies, ofMarks) = isClean ? (solution.Screening.Scale, solution.Marks?.Scale ?? 1) : (SpoiledScale, SpoiledScale);
        return bodies / (ofBodies * ofBodies) + marks / (ofMarks * ofMarks);
    }

    /// <summary>The finding's own sights, and the reading of the mark that each was measured from, where there is only one.</summary>
    private List<int> Suspects(Finding finding)
    {
        var sights = Model.Read.Sights.Where(sight => finding.Lines.Contains(sight.Line)).ToList();
        var marks =
            from sight in sights.Where(sight => !sight.IsMark)
            from mark in Model.Read.Marks
            let readings = session.Solution.Marks?.For(mark, sight)?.Readings
            where readings?.Count == 1
            select readings![0].Sight.Line;
        return [.. sights.Select(sight => sight.Line).Union(sights.Select(sight => sight.CircleLine)).Union(marks)];
    }

    private IEnumerable<Slip> Candidates(int line, List<int> lines)
    {
        var sight = Model.Read.Sights.First(one => one.Line == line);
        var row = Book.Rows.First(one => one.Line == line);
        var measure = session.Solution.Measures.FirstOrDefault(one => one.Lines.Contains(line));
        var misread =
            from column in Readings
            from misreading in Misreadings.Of(row, column)
            where IsOfTheRightSize(misreading, column, measure)
            select misreading.Slip;
        return [.. misread, .. Mistakes.Of(sight, Model.Read), .. measure is null ? [] : OtherStars.For(measure, lines, session)];
    }

    /// <summary>Only a usual slip is tried blind. Any other must match a gross residual, or something would always fit.</summary>
    private bool IsOfTheRightSize(Misreading misreading, Field column, Measure? measure)
    {
        if (measure is not { ResidualArcsec: { } residual, Use: Use.Blunder, IsSingle: true } || Math.Abs(residual) > 7200)
        {
            return misreading.Slip.IsUsual;
        }

        var slack = 0.2 * Math.Abs(residual) + 4 * Math.Abs(residual / measure.Score);
        var isAsLarge = Math.Abs(Math.Abs(Gain(column, measure) * misreading.Change) - Math.Abs(residual)) < slack;
        return misreading.Slip.IsUsual ? column.IsTime() || isAsLarge : isAsLarge && Math.Abs(measure.Score) > 15;
    }

    /// <summary>In seconds of the measure's value, for one stored unit of a reading.</summary>
    private double Gain(Field column, Measure measure)
    {
        var effects = measure.Effects;
        var isDoubled = Sextant.HorizonOf(measure.Sight) is HorizonKind.Artificial or HorizonKind.ArtificialBack;
        return column switch
        {
            _ when column.IsTime() => 15 * effects.Time / 1e7,
            _ when column == Fields.Vertical => effects.Vertical * (Model.Read.Circle == VerticalCircle.HalfAngle ? 2 : 1) / 1e6,
            _ when column == Fields.Altitude => effects.Vertical * (isDoubled ? 0.5 : 1) / 1e6,
            _ => effects.Horizontal / 1e6,
        };
    }
}
