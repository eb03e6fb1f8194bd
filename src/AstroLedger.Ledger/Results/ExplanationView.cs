using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Reduction.Explaining;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Ledger.Results;

/// <summary>One of the two results that an explanation compares.</summary>
/// <param name="Result">Its number in the station's history; null for the present readings, computed now.</param>
public sealed record ExplainedResult(ConstantsName Constants, int? Result, DateTimeOffset? At);

/// <summary>Why two results of a station differ.</summary>
/// <param name="OnlyFrom">The quantities that the first has and the second lacks.</param>
/// <param name="OnlyTo">The quantities that the second has and the first lacks.</param>
public sealed record ExplanationView(
    string Station,
    ExplainedResult From,
    ExplainedResult To,
    IReadOnlyList<ValueChange> Changes,
    IReadOnlyList<Quantity> OnlyFrom,
    IReadOnlyList<Quantity> OnlyTo)
{
    /// <inheritdoc cref="Explanation.Notes"/>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <param name="name">Of a station, or the id of a session.</param>
    /// <param name="from">The number of a result in its history, or constants to reduce its readings with.</param>
    /// <param name="occupation">Counted from 1, oldest first; by default each quantity's latest.</param>
    public static async Task<ExplanationView> LoadAsync(
        IQuerySession db, string name, string from, string to, int? occupation = null)
    {
        // A station that was merged has kept its results, but its readings are now another's.
        var namesResult = int.TryParse(from, out _) || int.TryParse(to, out _) || Guid.TryParse(name, out _);
        var subject = namesResult ? await HistoryEntry.SubjectAsync(db, name) : await Subjects.RequireAsync(db, name);
        var present = await StationRecords.LoadAsync(db, subject);
        var first = await FindResultAsync(db, present, from, "from");
        var second = await FindResultAsync(db, present, to, "to");
        if (occupation is { } number)
        {
            RequireOccupation(present, number);
        }

        var changes = first.Order <= second.Order
            ? await ReadingsHistory.ForwardAsync(db, first.Records, second.Records)
            : await ReadingsHistory.BackwardAsync(db, first.Records, second.Records);
        var explained = Explainer.Explain(first.Inputs(), changes, second.Inputs(), occupation);
        return new ExplanationView(
            present.Name,
            first.Describe(),
            second.Describe(),
            explained.Changes,
            explained.OnlyInFirst,
            explained.OnlyInSecond)
        {
            Notes = explained.Notes,
        };
    }

    private static void RequireOccupation(StationRecords records, int number)
    {
        var count = records.Reduce().Occupations.Count;
        if (number < 1 || number > count)
        {
            var message = $"{records.Name} has no occupation {number}. They are counted from 1 to {count}.";
            throw new NotFoundException(message) { Field = "occupation" };
        }
    }

    private static async Task<FoundResult> FindResultAsync(
        IQuerySession db, StationRecords present, string text, string field)
    {
        if (!int.TryParse(text, out var number))
        {
            var ledger = await LedgerConstants.LoadAsync(db);
            var constants = await ledger.ReadyAsync(db, ledger.Require(text, field).Name);
            return new FoundResult(present with { Constants = constants }, Kept: null);
        }

        if (await KeptResult.NumberedAsync(db, present.Subject, number) is not { } kept)
        {
            var message = $"{present.Name} has no result {number}. Its history lists them.";
            throw new NotFoundException(message) { Field = field };
        }

        var records = await StationRecords.ReplayAsync(db, kept.Inputs);
        return new FoundResult(records with { Subject = present.Subject }, kept);
    }

    private sealed record FoundResult(StationRecords Records, KeptResult? Kept)
    {
        /// <summary>Its place in time. The present readings come after every kept result.</summary>
        public int Order => Kept?.Number ?? int.MaxValue;

        public ComparedResult Inputs() => Records.AsCompared(Kept?.Result);

        public ExplainedResult Describe() => new(Records.Constants.Name, Kept?.Number, Kept?.At);
    }
}
