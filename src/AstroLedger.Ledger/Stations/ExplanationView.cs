namespace AstroLedger.Ledger;

/// <param name="Result">Its number in the station's history; null for the present readings, computed now.</param>
public sealed record ExplainedResult(ConstantsName Constants, int? Result, DateTimeOffset? At);

/// <summary>Why two results of a station differ.</summary>
/// <param name="OnlyFrom">The quantities that the first has and the second lacks.</param>
public sealed record ExplanationView(
    string Station,
    ExplainedResult From,
    ExplainedResult To,
    IReadOnlyList<ValueChange> Changes,
    IReadOnlyList<string> OnlyFrom,
    IReadOnlyList<string> OnlyTo)
{
    /// <param name="name">Of a station, or the id of a session.</param>
    /// <param name="from">The number of a result in its history, or constants to reduce its present readings with.</param>
    /// <param name="occupation">Counted from 1, oldest first; by default the current one.</param>
    public static async Task<ExplanationView> LoadAsync(IQuerySession db, string name, string from, string to, int? occupation = null)
    {
        var now = await Holdings.NowAsync(db, await Subjects.NamedAsync(db, name));
        var (first, second) = (await SideAsync(db, now, from), await SideAsync(db, now, to));
        var visits = occupation is null ? 0 : now.Reduce().Occupations.Count;
        if (occupation < 1 || occupation > visits)
        {
            throw new NotFoundException($"{now.Name} has no occupation {occupation}. They are counted from 1 to {visits}.");
        }

        var readings = (first.Kept?.Number ?? int.MaxValue) <= (second.Kept?.Number ?? int.MaxValue)
            ? await Retracing.ForwardAsync(db, first.Holdings, second.Holdings)
            : await Retracing.BackAsync(db, first.Holdings, second.Holdings);
        var found = Explainer.Explain(first.Standpoint(), readings, second.Standpoint(), occupation);
        return new(now.Name, first.Named(), second.Named(), found.Changes, found.OnlyFrom, found.OnlyTo);
    }

    private static async Task<Side> SideAsync(IQuerySession db, Holdings now, string text)
    {
        if (!int.TryParse(text, out var number))
        {
            return new(now with { Constants = await LedgerConstants.NamedAsync(db, text) }, null);
        }

        var kept = await StationReduction.NumberedAsync(db, now.Subject, number)
            ?? throw new NotFoundException($"{now.Name} has no result {number}. Its history lists them.");
        return new(await Holdings.NamedByAsync(db, kept.Inputs) with { Subject = now.Subject }, kept);
    }

    private sealed record Side(Holdings Holdings, StationReduction? Kept)
    {
        public Standpoint Standpoint() => new(Holdings.Books(), Holdings.Constants, Holdings.Station?.Fixed?.ToSite(), Kept?.Result);

        public ExplainedResult Named() => new(Holdings.Constants.Name, Kept?.Number, Kept?.At);
    }
}
