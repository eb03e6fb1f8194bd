using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Ledger.Stations;

/// <summary>A place where sessions were observed. Its values are not here, since they are derived from those.</summary>
public sealed record Station : Aggregate
{
    /// <summary>Every event that this kind of stream takes.</summary>
    internal static readonly Type[] EventTypes =
    [
        typeof(StationEstablished),
        typeof(StationRenamed),
        typeof(StationIdentified),
        typeof(StationDescribed),
        typeof(MarkRenamed),
        typeof(MarkRestored),
        typeof(PositionFixed),
        typeof(PositionReleased),
        typeof(CoordinatesSet),
        typeof(CoordinatesRemoved),
        typeof(MarkLocated),
        typeof(MarkLocationRemoved),
        typeof(StationMerged),
        typeof(StationAbsorbed),
        typeof(StationSeparated),
        typeof(StationGivenBack),
    ];

    public string Name { get; init; } = "";

    /// <summary>Its number in the organisation's register, which no other station has. It may have none.</summary>
    public string? Identifier { get; init; }

    /// <summary>How it is marked and found, in words. It stays with a station that is merged into another.</summary>
    public string? Description { get; init; }

    /// <summary>
    /// Every name that it has had or taken over, as <see cref="Names.Key"/> writes it, and every such identifier, as
    /// <see cref="IdentifierKey"/> does. Old books find it by them.
    /// </summary>
    public IReadOnlyList<string> Keys { get; init; } = [];

    public Guid? MergedInto { get; init; }

    /// <summary>The marks that have been renamed.</summary>
    public IReadOnlyList<MarkName> MarkNames { get; init; } = [];

    public FixedPosition? Fixed { get; init; }

    /// <summary>Its geodetic coordinates. Where it has none, those in its books serve.</summary>
    public GeodeticPosition? Geodetic { get; init; }

    /// <summary>The marks that have coordinates or are stations, if there are any.</summary>
    public IReadOnlyList<MarkLocation>? MarkLocations { get; init; }

    /// <summary>The stations that its marks are, if any. It is stored, so that an index leads back from them.</summary>
    public IReadOnlyList<Guid>? MarkStations =>
        MarkLocations?.Select(mark => mark.Station).OfType<Guid>().Distinct().ToList() is [_, ..] ids ? ids : null;

    /// <summary>Adds a new station to the events, and returns it as it will then be. Hold the stations' lock.</summary>
    internal static Station Establish(string name, NewEvents events) =>
        new Station { Id = Guid.NewGuid() }.After(new StationEstablished(UserInput.Name(name, "station")), events);

    /// <summary>A name's key has no small letters, so that no name is taken for an identifier.</summary>
    internal static string IdentifierKey(string identifier) => $"id:{UserInput.Key(identifier)}";

    /// <summary>Adds a change to the events, and returns the station as it will then be.</summary>
    internal Station After(LedgerEvent<Station> change, NewEvents events)
    {
        events.Add(this, change);
        return Aggregate.Fold(Id, this, [change]);
    }

    internal bool HasHadName(string name) => Keys.Contains(UserInput.Key(name));

    internal bool HasHadIdentifier(string identifier) => Keys.Contains(IdentifierKey(identifier));

    /// <summary>The name that a mark has now, given the one that a book writes.</summary>
    internal string PresentNameOf(string written) => NewNameOf(written) ?? written;

    /// <param name="mark">Its present name.</param>
    internal MarkLocation? LocationOf(string mark) =>
        MarkLocations?.FirstOrDefault(location => Names.Same(PresentNameOf(location.Mark), mark));

    /// <param name="mark">Its present name.</param>
    internal List<MarkLocation> LocationsOfOtherMarks(string mark) =>
        [.. MarkLocations?.Where(location => !Names.Same(PresentNameOf(location.Mark), mark)) ?? []];

    /// <summary>A quantity, with its mark under the name that it has now.</summary>
    internal Quantity WithMarkName(Quantity quantity) =>
        quantity.Mark is { } mark && NewNameOf(mark) is { } name ? Quantity.Azimuth(name) : quantity;

    /// <summary>A book with its marks under the names that they have now. The record keeps the written ones.</summary>
    internal FieldBook WithMarkNames(FieldBook book)
    {
        var renamedMarks = book.MarkNames().Where(mark => NewNameOf(mark) is not null).ToList();
        if (renamedMarks.Count == 0)
        {
            return book;
        }

        return new FieldBook([.. book.Header.Select(RenameInHeader)], [.. book.Rows.Select(RenameTarget)]);

        HeaderLine RenameInHeader(HeaderLine line) =>
            line.Key == Fields.Mark.Name ? line with { Value = Rename(line.Value) } : line;

        Row RenameTarget(Row row) => row.Cells.TryGetValue(Fields.Target.Name, out var target)
            ? row.With(Fields.Target.Name, Rename(target))
            : row;

        Reading Rename(Reading name) =>
            renamedMarks.Exists(mark => Names.Same(mark, name.Written)) ? new Reading(NewNameOf(name.Written)!) : name;
    }

    private string? NewNameOf(string written) =>
        MarkNames.FirstOrDefault(mark => Names.Same(mark.Written, written))?.Now;
}

/// <summary>What the books call a mark, and what it is called now.</summary>
public sealed record MarkName(string Written, string Now);
