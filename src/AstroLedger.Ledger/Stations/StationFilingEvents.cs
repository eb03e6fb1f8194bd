using System.Text.Json.Serialization;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Geodesy;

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
    /// <summary>Its fixed position, which passes to a station that has none.</summary>
    public FixedPosition? Fixed { get; init; }

    /// <summary>True where the station that stays has another fixed position, and keeps that.</summary>
    public bool? IsFixedSetAside { get; init; }

    /// <summary>Its identifier, which passes to a station that has none.</summary>
    public string? Identifier { get; init; }

    /// <summary>Its geodetic coordinates, which pass to a station that has none.</summary>
    [JsonConverter(typeof(FiguresAsText))]
    public GeodeticPosition? Geodetic { get; init; }

    /// <summary>True where the station that stays has other geodetic coordinates, and keeps those.</summary>
    public bool? IsGeodeticSetAside { get; init; }

    /// <summary>Those of its marks. Each passes on, unless the station that stays has its own for that mark.</summary>
    [JsonConverter(typeof(FiguresAsText))]
    public IReadOnlyList<MarkLocation>? MarkLocations { get; init; }

    public override Station ApplyTo(Station before) => before with
    {
        Geodetic = before.Geodetic ?? Geodetic,
        MarkLocations = MarkLocations is null
            ? before.MarkLocations
            : [.. (before.MarkLocations ?? []).UnionBy(MarkLocations, location => Names.Key(location.Mark))],
        Keys = [.. before.Keys.Union(Keys)],
        MarkNames = [.. before.MarkNames.UnionBy(MarkNames, mark => Names.Key(mark.Written))],
        Fixed = before.Fixed ?? Fixed,
        Identifier = before.Identifier ?? Identifier,
    };

    public override string Describe()
    {
        static string Joint(bool? isSetAside) => isSetAside == true ? "but not" : "and";

        var position = Fixed is null ? "" : $", {Joint(IsFixedSetAside)} its fixed position {Fixed.Describe()}";
        var geodetic = Geodetic is null ? "" : $", {Joint(IsGeodeticSetAside)} its geodetic coordinates {Geodetic}";
        return $"took over {Name}{position}{geodetic}";
    }
}

/// <summary>Undoes <see cref="StationMerged"/>.</summary>
/// <param name="Name">The name of the station that had taken this one over.</param>
[StoredAs("station-separated")]
internal sealed record StationSeparated(Guid From, string Name, string Reason) : LedgerEvent<Station>, IHasReason
{
    public override Station ApplyTo(Station before) => before with { MergedInto = null };

    public override string Describe() => $"separated from {Name}";
}

/// <summary>Undoes <see cref="StationAbsorbed"/>.</summary>
/// <param name="Station">The station that is given back.</param>
/// <param name="Keys">Those that this station is left with.</param>
/// <param name="MarkNames">Those that this station is left with.</param>
[StoredAs("station-given-back")]
internal sealed record StationGivenBack(
    Guid Station, string Name, IReadOnlyList<string> Keys, IReadOnlyList<MarkName> MarkNames, string Reason)
    : LedgerEvent<Station>, IHasReason
{
    /// <summary>The fixed position that this station is left with.</summary>
    public FixedPosition? Fixed { get; init; }

    /// <summary>The identifier that this station is left with.</summary>
    public string? Identifier { get; init; }

    /// <summary>The geodetic coordinates that this station is left with.</summary>
    [JsonConverter(typeof(FiguresAsText))]
    public GeodeticPosition? Geodetic { get; init; }

    /// <summary>Those that this station is left with.</summary>
    [JsonConverter(typeof(FiguresAsText))]
    public IReadOnlyList<MarkLocation>? MarkLocations { get; init; }

    public override Station ApplyTo(Station before) => before with
    {
        Keys = Keys,
        MarkNames = MarkNames,
        Fixed = Fixed,
        Identifier = Identifier,
        Geodetic = Geodetic,
        MarkLocations = MarkLocations,
    };

    public override string Describe() => $"gave back {Name}";
}
