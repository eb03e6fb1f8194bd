using AstroLedger.Ledger.Reductions;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Ledger.Results;

/// <summary>One result that a station has had, and why it came about.</summary>
public sealed record HistoryEntry : StationValues
{
    private HistoryEntry(KeptResult kept)
        : base(kept.Result.Current())
    {
        Number = kept.Number;
        At = kept.At;
        Causes = kept.Causes;
        Constants = kept.Inputs.Constants;
        Engine = kept.Inputs.Engine;
    }

    public int Number { get; }

    public DateTimeOffset At { get; }

    /// <summary>The causes, in one text.</summary>
    public string Cause => string.Join("; ", Causes);

    public IReadOnlyList<Cause> Causes { get; }

    public ConstantsName Constants { get; }

    public string Engine { get; }

    /// <summary>Oldest first.</summary>
    /// <param name="name">Of a station, or the id of a session, which stands for its station if it has one.</param>
    public static async Task<IReadOnlyList<HistoryEntry>> ListAsync(IQuerySession db, string name)
    {
        var results = await KeptResult.OutlinesAsync(db, await Subjects.RequireAsync(db, name));
        return [.. results.Select(kept => new HistoryEntry(kept))];
    }
}
