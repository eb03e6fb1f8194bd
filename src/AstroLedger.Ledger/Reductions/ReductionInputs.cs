using System.Text.Json.Serialization;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Ledger.Reductions;

/// <summary>All that a kept result was computed from: its sources as they then stood, and the engine.</summary>
/// <param name="Journal">The chronometers and sessions whose time signals were in reach of sessions with none.</param>
/// <param name="LedgerVersion">The version of the ledger's own stream, where the constants are adopted.</param>
/// <param name="Parts">The hash of each part of the constants.</param>
public sealed record ReductionInputs(
    StreamVersion? Station,
    IReadOnlyList<StreamVersion> Sessions,
    IReadOnlyList<StreamVersion> Journal,
    long LedgerVersion,
    ConstantsName Constants,
    IReadOnlyDictionary<string, string> Parts,
    string Engine)
{
    /// <summary>The other stations that gave the marks their coordinates, if there were any.</summary>
    public IReadOnlyList<StreamVersion>? MarkStations { get; init; }

    /// <summary>The grids, datums and transformations as PROJ resolved them, if it was asked for any.</summary>
    [JsonConverter(typeof(FiguresAsText))]
    public ProjAnswers? Proj { get; init; }

    internal IReadOnlyList<Source> Sources() =>
        Source.List(Station, Sessions, Journal, MarkStations ?? [], LedgerVersion);

    /// <summary>Whether all the sources but the constants are the same in both.</summary>
    internal bool HasSameSourcesButConstants(ReductionInputs other) =>
        HasSameSources(other.Sources(), source => source.Kind != SourceKind.Constants);

    /// <summary>Whether the station and its sessions are the same in both, whatever other records say.</summary>
    internal bool HasSameOwnSources(IEnumerable<Source> others) => HasSameSources(others, source => source.IsOwn);

    /// <summary>Whether any stream that both rest on is at an earlier version here.</summary>
    internal bool IsOlderThan(ReductionInputs other)
    {
        var otherVersions = other.Sources().ToLookup(source => source.Stream, source => source.Version);
        return Sources().Any(source => otherVersions[source.Stream].Any(version => source.Version < version));
    }

    private bool HasSameSources(IEnumerable<Source> others, Func<Source, bool> isCompared) =>
        Sources().Where(isCompared).SequenceEqual(others.Where(isCompared));
}
