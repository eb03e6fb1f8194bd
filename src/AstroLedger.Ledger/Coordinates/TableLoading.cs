using AstroLedger.FieldBooks.CoordinateTables;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Coordinates;

/// <summary>Goes through a table of coordinates, and gathers either its events or all its problems.</summary>
internal sealed class TableLoading
{
    private readonly LoadCoordinates command;
    private readonly CoordinateTable table;
    private readonly Placing placing;
    private readonly TableRow origin;
    private readonly Dictionary<string, Reading> common = [];

    /// <summary>The stations as they will be after the rows so far.</summary>
    private readonly Dictionary<Guid, StationSite> sites;

    private readonly Dictionary<string, HashSet<Guid>> stationsByKey = [];

    /// <summary>The line that first gave the place of each station and mark.</summary>
    private readonly Dictionary<(Guid Station, string? Mark), int> linesOfPlaces = [];

    private readonly NewEvents events = new();
    private readonly List<Problem> problems = [];
    private readonly List<int> skipped = [];
    private readonly List<int> withUnusedGrid = [];
    private readonly SortedSet<string> localDatums = new(StringComparer.Ordinal);
    private int set;
    private int added;

    public TableLoading(LoadCoordinates command, CoordinateTable table, IReadOnlyList<StationSite> known)
    {
        this.command = command;
        this.table = table;
        placing = new Placing(UserInput.Reason(command.Reason), command.AllowDistant);
        origin = new TableRow(UserInput.FileName(command.Table.Name, "table"), Blobs.HashOf(command.Table.Content), 0);
        AddCommon(Fields.Datum, command.Datum);
        AddCommon(CoordinateFields.Grid, command.Grid?.ReplaceLineEndings("\n"));
        sites = [];
        foreach (var site in known)
        {
            Remember(site);
        }
    }

    public (CoordinatesLoaded, NewEvents) Run()
    {
        // A mark may be a station that a later row establishes.
        foreach (var row in table.Rows.OrderBy(row => PositionReader.Has(row.Cells, Fields.Mark)))
        {
            try
            {
                Load(row);
            }
            catch (RefusalException refusal)
            {
                problems.Add(Problem.FromRefusal(refusal, row.Line));
            }
        }

        BookException.ThrowIfAny(problems, table.Name);
        if (set > 0)
        {
            events.Keep(command.Table.Content);
        }

        var unchanged = table.Rows.Count - set - skipped.Count;
        return (new CoordinatesLoaded(set, added, unchanged, skipped.Count, [.. table.Notes, .. Notes()]), events);
    }

    private static Finding Note(string code, List<int> lines, string message) =>
        new(code, Severity.Warning, [.. lines.Order()], message);

    private void AddCommon(Field field, string? text)
    {
        if (WrittenValues.ReadValue(field, text) is { } reading)
        {
            common[field.Name] = reading;
        }
    }

    private void Remember(StationSite site)
    {
        sites[site.Station.Id] = site;
        foreach (var key in site.Station.Keys)
        {
            stationsByKey.TryAdd(key, []);
            stationsByKey[key].Add(site.Station.Id);
        }
    }

    private void Load(CoordinateRow row)
    {
        var cells = row.Cells.UnionBy(common, cell => cell.Key).ToDictionary();
        var isOfMark = PositionReader.Has(cells, Fields.Mark);
        var station = FindStation(cells) ?? AddOrRefuse(cells, mayAdd: !isOfMark);
        if (station is null)
        {
            skipped.Add(row.Line);
            return;
        }

        var markStation = PositionReader.Text(cells, CoordinateFields.MarkStation) is { } other
            ? FindNamed(other) ?? throw NoStation(other, "")
            : null;
        var change = placing.Decide(sites[station.Id], cells, markStation, origin with { Line = row.Line });
        var place = (station.Id, PositionReader.Text(cells, Fields.Mark) is { } mark ? Names.Key(mark) : null);
        if (!linesOfPlaces.TryAdd(place, row.Line) && change is not null)
        {
            var what = isOfMark ? $"that mark of {station.Name}" : station.Name;
            throw new ConflictException($"Line {linesOfPlaces[place]} gives other coordinates for {what}. Keep one.");
        }

        if (change is not null)
        {
            Remember(sites[station.Id] with { Station = station.After(change, events) });
            set++;
        }

        NoteDoubts(row, change);
    }

    private void NoteDoubts(CoordinateRow row, LedgerEvent<Station>? change)
    {
        if (PositionReader.Has(row.Cells, Fields.GeodeticLatitude)
            && PositionReader.Has(row.Cells, CoordinateFields.Easting, CoordinateFields.Northing))
        {
            withUnusedGrid.Add(row.Line);
        }

        var position = (change as CoordinatesSet)?.Position ?? (change as MarkLocated)?.Location.Position;
        if (position is { Ellipsoid: null })
        {
            localDatums.Add(position.Datum!);
        }
    }

    private IEnumerable<Finding> Notes()
    {
        if (skipped.Count > 0)
        {
            yield return Note("unknown-station", skipped, "These rows name no station of the ledger.");
        }

        if (withUnusedGrid.Count > 0)
        {
            yield return Note("grid-unused", withUnusedGrid,
                "These rows have a latitude and a longitude, so their grid coordinates are not used.");
        }

        foreach (var datum in localDatums)
        {
            yield return Note("local-datum", [],
                $"The datum '{datum}' is not known, and is taken for a local one. If it is misspelt, load the table "
                + "again.");
        }
    }

    /// <summary>Null if the ledger has no such station.</summary>
    private Station? FindStation(Cells cells)
    {
        var name = PositionReader.Text(cells, Fields.Station);
        if (PositionReader.Text(cells, Fields.StationId) is not { } identifier)
        {
            return FindNamed(name ?? throw new RefusalException("The row names no station.", ProblemCodes.Missing));
        }

        var identified = StationDirectory.IdentifiedAmong(Having(Station.IdentifierKey(identifier)), identifier);
        if (identified is not null && name is not null && !identified.HasHadName(name))
        {
            throw new ConflictException($"{identifier} is the identifier of '{identified.Name}', and not of '{name}'.");
        }

        if (identified is null && name is not null && FindNamed(name) is { } namesake)
        {
            var has = namesake.Identifier is { } other ? $"the identifier {other}" : "no identifier";
            return namesake.HasHadIdentifier(identifier)
                ? namesake
                : throw new ConflictException($"{namesake.Name} has {has}, and not {identifier}.");
        }

        return identified;
    }

    private Station? FindNamed(string name)
    {
        var namesakes = Having(UserInput.Key(name)).FindAll(station => station.MergedInto is null);
        var identifiers = namesakes.Select(station => station.Identifier).OfType<string>().Order().ToList();
        var found = StationDirectory.FindAmong([.. namesakes, .. Having(Station.IdentifierKey(name))], name);
        if (found?.Identifier is not null && identifiers.Count > 1)
        {
            throw new ConflictException(
                $"Stations with the identifiers {string.Join(", ", identifiers)} go by the name '{name}'. "
                + $"Give the {Fields.StationId}.");
        }

        return found;
    }

    private List<Station> Having(string key) =>
        [.. stationsByKey.GetValueOrDefault(key)?.Select(id => sites[id].Station) ?? []];

    /// <summary>Null for a row that is passed over.</summary>
    private Station? AddOrRefuse(Cells cells, bool mayAdd)
    {
        var identifier = PositionReader.Text(cells, Fields.StationId);
        var name = PositionReader.Text(cells, Fields.Station) ?? identifier!;
        if (command.Unknown == UnknownStations.Skip)
        {
            return null;
        }

        if (command.Unknown == UnknownStations.Refuse || !mayAdd)
        {
            const string Advice = " Mend the name, or say that unknown stations are to be added or skipped.";
            throw NoStation(name, mayAdd ? Advice : "");
        }

        var station = Station.Establish(name, events);
        if (identifier is not null)
        {
            var checkedIdentifier = UserInput.Name(identifier, Fields.StationId.Name);
            station = station.After(new StationIdentified(Was: null, checkedIdentifier, "Its row says so"), events);
        }

        Remember(new StationSite(station, Booked: [], Marks: []));
        added++;
        return station;
    }

    private static NotFoundException NoStation(string name, string advice) =>
        new($"There is no station '{Spelling.Quotable(name)}'.{advice}");
}
