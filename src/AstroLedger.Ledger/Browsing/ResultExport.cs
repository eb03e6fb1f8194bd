using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.Computation;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Results;
using AstroLedger.Reports.Exchange;

namespace AstroLedger.Ledger.Browsing;

/// <summary>What went into a file of results.</summary>
/// <param name="Stations">Their names, in the file's order.</param>
/// <param name="Notes">What the format could not carry.</param>
public sealed record WrittenResults(IReadOnlyList<string> Stations, IReadOnlyList<string> Notes);

/// <summary>Writes current or approved values for another program.</summary>
/// <param name="CommonMarks">For an adjustment: the marks of each of these names are one point.</param>
public sealed record ResultExport(ResultFormat Format, IReadOnlyList<string> CommonMarks)
{
    /// <summary>The stations are read a few at a time, and all as they stood at one moment.</summary>
    /// <param name="names">The stations that are wanted; all of them if it is empty.</param>
    public async Task<WrittenResults> WriteCurrentAsync(
        IDocumentStore store, IReadOnlyList<string> names, Stream output, CancellationToken cancel)
    {
        await using var snapshot = await Snapshot.TakeAsync(store, cancel);
        var results = await CurrentResults.OpenAsync(snapshot.Db, names, cancel);
        if (Format.Layout != ResultLayout.Stations)
        {
            results = results with { Stations = results.Stations.Where(station => station.Values.Count > 0) };
        }

        return await results.Stations.AnyAsync(cancel)
            ? await WriteAsync(results, output)
            : throw new NotFoundException("There are no values to write yet.");
    }

    public async Task<WrittenResults> WriteApprovedAsync(
        IQuerySession db, string? project, string? station, Stream output) =>
        await WriteAsync(ResultSet.FromList(await RegisterResults.LoadAsync(db, project, station)), output);

    private async Task<WrittenResults> WriteAsync(ResultSet results, Stream output)
    {
        var names = new List<string>();
        var notes = await Format.WriteAsync(results with { Stations = NoteNames(), CommonMarks = CommonMarks }, output);
        return new WrittenResults(names, notes);

        // A writer may read the stations more than once, and its last reading is a whole one.
        async IAsyncEnumerable<StationResults> NoteNames()
        {
            names.Clear();
            await foreach (var station in results.Stations)
            {
                names.Add(station.Station);
                yield return station;
            }
        }
    }
}
