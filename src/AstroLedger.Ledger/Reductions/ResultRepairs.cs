using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Reductions;

/// <summary>The record of a subject's results that were found to be wrong. The results themselves stay.</summary>
public sealed record ResultRepairs : Aggregate
{
    /// <summary>Every event that this kind of stream takes.</summary>
    internal static readonly Type[] EventTypes = [typeof(ResultsRepaired)];

    /// <summary>Oldest first, one for each event.</summary>
    public IReadOnlyList<ResultsRepaired> Repairs { get; init; } = [];

    internal static Guid IdOf(Guid subject) => IdOf("result repairs", $"{subject}");

    internal static async Task<ResultRepairs> LoadAsync(IQuerySession db, Guid subject) =>
        await db.LoadAsync<ResultRepairs>(IdOf(subject)) ?? new ResultRepairs { Id = IdOf(subject) };

    /// <summary>Who set a result aside, when and why; null if it stands.</summary>
    internal string? WhySetAside(long number) => Repairs
        .Select(repair => repair.WhySetAside(number))
        .LastOrDefault(reason => reason is not null);

    /// <summary>The repair that calls for a new result in the place of this one; null if none does.</summary>
    internal Cause? FindCauseToReplace(int number) => Repairs.Index()
        .Where(entry => entry.Item.Replaces == number)
        .Select(entry => entry.Item.ToCause(version: entry.Index + 1))
        .LastOrDefault();
}

/// <param name="Digest">The hash of the result as it was found, so that it cannot be changed again unnoticed.</param>
/// <param name="Problem">What <c>verify</c> found.</param>
public sealed record SetAsideResult(long Number, string Digest, string Problem);

/// <param name="Replaces">The number of the current result, if a new one must take its place.</param>
[StoredAs("results-repaired")]
public sealed record ResultsRepaired(
    Guid Subject, IReadOnlyList<SetAsideResult> SetAside, long? Replaces, string Reason)
    : LedgerEvent<ResultRepairs>, IHasReason, IMilestone
{
    public override ResultRepairs ApplyTo(ResultRepairs before) => before with { Repairs = [.. before.Repairs, this] };

    public override string Describe() => SetAside switch
    {
        [] => "repaired: the current result did not rest on the present sources",
        [var only] => $"repaired: result {only.Number} set aside",
        _ => $"repaired: results {string.Join(", ", SetAside.Select(result => result.Number))} set aside",
    };

    internal string? WhySetAside(long number) => SetAside.FirstOrDefault(result => result.Number == number) is { } found
        ? $"set aside by {Stamp.Author} on {Stamp.At.UtcDateTime:yyyy-MM-dd} ({Reason}): {found.Problem}"
        : null;

    internal Cause ToCause(long version) =>
        new(Describe(), Reason, Stamp.Author, Stamp.At, ResultRepairs.IdOf(Subject), version);
}
