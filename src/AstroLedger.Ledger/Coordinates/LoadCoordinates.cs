using AstroLedger.FieldBooks.CoordinateTables;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Ledger.Coordinates;

/// <summary>What becomes of a row that names a station which the ledger does not have.</summary>
public enum UnknownStations
{
    Refuse,

    /// <summary>The station is established, with its coordinates and no sessions.</summary>
    Add,

    /// <summary>The row is passed over, and named in the answer.</summary>
    Skip,
}

/// <summary>
/// Does what <see cref="SetCoordinates"/> would for each row of a table, and for all of them or none: half of one
/// solution beside half of another would give wrong azimuths between the stations.
/// </summary>
[StoredAs("LoadCoordinates")]
public sealed record LoadCoordinates(NamedFile Table, string Reason)
{
    /// <summary>For the rows that give none.</summary>
    public string? Datum { get; init; }

    /// <summary>For the rows that give none.</summary>
    public string? Grid { get; init; }

    public UnknownStations Unknown { get; init; }

    public bool AllowDistant { get; init; }

    /// <summary>Records the table, and returns when the results that it bears on are up to date.</summary>
    public async Task<CoordinatesLoaded> SendAsync(
        CommandDispatcher dispatcher, Request request, CancellationToken cancel = default)
    {
        var loaded = await dispatcher.AskAsync<CoordinatesLoaded>(this, request, cancel);
        request.AddOutcome(loaded.Set > 0 ? CommandOutcome.Done : CommandOutcome.Unchanged);
        await dispatcher.WaitForResultsAsync(request, cancel);
        return loaded;
    }
}

/// <summary>What the loading of a table did, in numbers of rows.</summary>
/// <param name="Added">How many of those that were set established their station.</param>
/// <param name="Notes">What was passed over or is in doubt.</param>
public sealed record CoordinatesLoaded(int Set, int Added, int Unchanged, int Skipped, IReadOnlyList<Finding> Notes)
{
    public override string ToString()
    {
        var added = Added > 0 ? $", {Added:N0} of them at new stations" : "";
        var skipped = Skipped > 0 ? $", {Skipped:N0} passed over" : "";
        return $"Rows of coordinates: {Set:N0} set{added}, {Unchanged:N0} unchanged{skipped}.";
    }
}

/// <summary>A table with the stations that it may mean.</summary>
/// <param name="Sites">Every station that has had one of the table's names or identifiers.</param>
public sealed record TableWithStations(CoordinateTable Table, IReadOnlyList<StationSite> Sites);

public static class LoadCoordinatesHandler
{
    public static async Task<TableWithStations> LoadAsync(LoadCoordinates command, IDocumentSession db)
    {
        var table = CoordinateTable.Read(command.Table);
        Field[] naming = [Fields.Station, Fields.StationId, CoordinateFields.MarkStation];
        var names = table.Rows.SelectMany(row => naming.Select(field => PositionReader.Text(row.Cells, field)));

        await db.LockDirectoryAsync();
        var stations = new List<Station>();
        foreach (var some in names.OfType<string>().Distinct().Chunk(StationDirectory.NamesAtOnce))
        {
            stations.AddRange(await StationDirectory.KnownAsAsync(db, some));
        }

        return new TableWithStations(table, [.. (await StationSite.LoadAsync(db, stations)).Values]);
    }

    public static (CoordinatesLoaded, NewEvents) Handle(LoadCoordinates command, TableWithStations loaded)
    {
        UserInput.Choice(command.Unknown, "unknown");
        return new TableLoading(command, loaded.Table, loaded.Sites).Run();
    }
}
