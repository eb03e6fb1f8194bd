using AstroLedger.FieldBooks.Grids;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Geodesy;

namespace AstroLedger.Reports.Exchange;

/// <summary>The stations that go into a file, which may be too many to be held at once.</summary>
/// <param name="Stations">They may be read more than once, and are the same each time.</param>
/// <param name="HasIdentifiers">Whether any of them has one.</param>
/// <param name="OwnFieldNames">Those that any of them has.</param>
public sealed record ResultSet(
    IAsyncEnumerable<StationResults> Stations, bool HasIdentifiers, IReadOnlyList<string> OwnFieldNames)
{
    /// <summary>The marks that a user declares to be one point, from whichever station they were observed.</summary>
    public IReadOnlyList<string> CommonMarks { get; init; } = [];

    /// <summary>Brings geodetic positions to WGS 84.</summary>
    public IProjLibrary Proj { get; init; } = ProjLibrary.Shared;

    public static ResultSet FromList(IReadOnlyList<StationResults> stations) => new(
        stations.ToAsyncEnumerable(),
        stations.Any(station => station.Identifier is not null),
        [.. stations.SelectMany(station => station.OwnFields, (_, own) => own.Name).DistinctBy(Names.Key)]);
}
