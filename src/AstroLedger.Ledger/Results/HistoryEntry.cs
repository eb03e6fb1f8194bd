using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Reduction.Explaining;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Ledger.Results;

/// <summary>One result that a station has had, and why it came about.</summary>
public sealed record HistoryEntry : StationValues
{
    private HistoryEntry(KeptResult kept, KeptResult? previous)
        : base(kept.Result.Current())
    {
        Number = kept.Number;
        At = kept.At;
        Causes = kept.Causes;
        Constants = kept.Inputs.Constants;
        Engine = kept.Inputs.Engine;
        EngineWas = previous?.Inputs.Engine is { } was && was != Engine ? was : null;
        Moves = previous is null ? [] : ValueMove.Between(previous.Result.Current(), kept.Result.Current());
    }

    public int Number { get; }

    public DateTimeOffset At { get; }

    /// <summary>The causes, in one text.</summary>
    public string Cause => string.Join("; ", Causes);

    public IReadOnlyList<Cause> Causes { get; }

    public ConstantsName Constants { get; }

    public string Engine { get; }

    /// <summary>The engine of the result before it, if that was another.</summary>
    public string? EngineWas { get; }

    /// <summary>Who set it aside as wrong, and why; null for a result that was not.</summary>
    public string? SetAside { get; private init; }

    /// <summary>How its values differ from those of the result before it.</summary>
    public IReadOnlyList<ValueMove> Moves { get; }

    /// <summary>Oldest first. A station that was merged keeps its own history.</summary>
    /// <param name="name">Of a station, or the id of a session, which stands for its station if it has one.</param>
    public static async Task<IReadOnlyList<HistoryEntry>> ListAsync(IQuerySession db, string name)
    {
        var subject = await SubjectAsync(db, name);
        var results = (await KeptResult.OutlinesAsync(db, subject)).ToList();
        var repairs = await ResultRepairs.LoadAsync(db, subject);
        return
        [
            .. results.Select((kept, index) => new HistoryEntry(kept, results.ElementAtOrDefault(index - 1))
            {
                SetAside = repairs.WhySetAside(kept.Number),
            }),
        ];
    }

    /// <summary>The latest result that moved a value, or else the latest; null if there is only a first.</summary>
    public static HistoryEntry? LatestChange(IReadOnlyList<HistoryEntry> history) =>
        history.LastOrDefault(entry => entry.Moves.Count > 0) ?? history.Skip(1).LastOrDefault();

    /// <summary>The subject whose results a name stands for.</summary>
    internal static async Task<Guid> SubjectAsync(IQuerySession db, string name) =>
        (await StationDirectory.FindOnRecordAsync(db, name))?.Id ?? await Subjects.RequireAsync(db, name);
}
