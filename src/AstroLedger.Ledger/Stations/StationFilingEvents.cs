using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction;

namespace AstroLedger.Ledger.Stations;

// The events that begin and end a station. Their commands also move sessions and programmes, and so stand in
// higher folders.

[StoredAs("station-established")]
internal sealed record StationEstablished(string Name) : LedgerEvent<Station>
{
    public override Station ApplyTo(Station before) => before with { Name = Name, Keys = [Names.Key(Name)] };

    public override string Describe() => $"established as {Name}";
}

/// <param name="Name">The name of the station that took this one over.</param>
[StoredAs("station-merged")]
internal sealed record StationMerged(Guid Into, string Name, string Reason) : LedgerEvent<Station>, IHasReason
{
    public override Station ApplyTo(Station before) => before with { MergedInto = Into };

    public override string Describe() => $"merged into {Name}";
}

/// <summary>The other side of <see cref="StationMerged"/>. Its members describe the station that has gone.</summary>
[StoredAs("station-absorbed")]
internal sealed record StationAbsorbed(
    Guid Station, string Name, IReadOnlyList<string> Keys, IReadOnlyList<MarkName> MarkNames, string Reason)
    : LedgerEvent<Station>, IHasReason
{
    public override Station ApplyTo(Station before) => before with
    {
        Keys = [.. before.Keys.Union(Keys)],
        MarkNames = [.. before.MarkNames.UnionBy(MarkNames, mark => Names.Key(mark.Written))],
    };

    public override string Describe() => $"took over {Name}";
}
