using System.Runtime.CompilerServices;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Stations;
using AstroLedger.Reports.Exchange;
using AstroLedger.Reports.Formatting;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Ledger.Results;

/// <summary>The stations' current values, ready to be written out for another program.</summary>
public static class CurrentResults
{
    private const int StationsAtOnce = 500;

    private const string OwnFieldNamesSql = """
        select own ->> 'name'
        from ledger.mt_doc_session, jsonb_array_elements(data -> 'card' -> 'ownFields') with ordinality f (own, place)
        where station = any(?) and state <> 'Withdrawn'
        group by 1 order by min(place), 1
        """;

    /// <summary>In order of name, without the stations that have no values.</summary>
    /// <param name="names">The stations that are wanted; all of them if it is empty.</param>
    public static async Task<IReadOnlyList<StationResults>> LoadAsync(IQuerySession db, IReadOnlyList<string> names)
    {
        var results = await FindAsync(db, names);
        return results.Count > 0 ? results : throw new NotFoundException("There are no values to write yet.");
    }

    /// <inheritdoc cref="LoadAsync"/>
    internal static async Task<List<StationResults>> FindAsync(IQuerySession db, IReadOnlyList<string> names)
    {
        var stations = ReadAsync(db, await ListAsync(db, names), CancellationToken.None);
        return await stations.Where(station => station.Values.Count > 0).ToListAsync();
    }

    /// <summary>In order of name, with or without values. Only a few of them are in memory at a time.</summary>
    /// <inheritdoc cref="LoadAsync" path="/param"/>
    internal static async Task<ResultSet> OpenAsync(
        IQuerySession db, IReadOnlyList<string> names, CancellationToken cancel)
    {
        var listed = await ListAsync(db, names);
        Guid[] ids = [.. listed.Select(station => station.Id)];
        var ownNames = await db.QueryAsync<string>(OwnFieldNamesSql, cancel, [ids]);
        return new ResultSet(
            ReadAsync(db, listed, cancel),
            HasIdentifiers: listed.Exists(station => station.Identifier is not null),
            OwnFieldNames: [.. ownNames.DistinctBy(Names.Key)]);
    }

    /// <param name="assumed">Gives a coordinate that was not determined.</param>
    internal static Site? Position(Angle? latitude, Angle? longitude, Site? assumed)
    {
        latitude ??= assumed?.Latitude;
        longitude ??= assumed?.Longitude;
        return latitude is null || longitude is null ? null : new Site(latitude.Value, longitude.Value);
    }

    private static async Task<List<ListedStation>> ListAsync(IQuerySession db, IReadOnlyList<string> names)
    {
        var stations = new List<ListedStation>();
        if (names.Count == 0)
        {
            stations.AddRange(await db.Query<Station>()
                .Where(station => station.MergedInto == null)
                .Select(station => new ListedStation(station.Id, station.Name, station.Identifier))
                .ToListAsync());
        }

        foreach (var name in names)
        {
            var station = await StationDirectory.RequireAsync(db, name);
            stations.Add(new ListedStation(station.Id, station.Name, station.Identifier));
        }

        var distinct = stations.DistinctBy(station => station.Id);
        return [.. distinct.OrderBy(station => station.Name, StringComparer.OrdinalIgnoreCase)];
    }

    private static async IAsyncEnumerable<StationResults> ReadAsync(
        IQuerySession db, List<ListedStation> listed, [EnumeratorCancellation] CancellationToken cancel)
    {
        var behind = (await DueReductions.SubjectsAsync(db)).ToHashSet();
        foreach (var ids in listed.Select(station => station.Id).Chunk(StationsAtOnce))
        {
            var stations = (await db.LoadManyAsync<Station>(cancel, ids)).ToDictionary(station => station.Id);
            var latest = await KeptResult.OutlinesOfLatestAsync(db, ids);
            var cards = (await SessionCard.WhereAsync(db, session => session.Station!.Value.IsOneOf(ids)))
                .ToLookup(card => card.Subject);
            foreach (var id in ids)
            {
                yield return Gather(stations[id], latest.GetValueOrDefault(id), cards[id], behind.Contains(id));
            }
        }
    }

    private static StationResults Gather(
        Station station, KeptResult? kept, IEnumerable<SessionCard> cards, bool isBehind)
    {
        var current = kept?.Result.Current();
        var assumed = station.Fixed?.ToSite() ?? HeaderPosition(cards);
        var position = Position(current?.Latitude?.Angle, current?.Longitude?.Angle, assumed);
        var values = current is null ? [] : Values(current, kept!.Inputs.Constants, isBehind);
        return new StationResults(station.Name, position, values)
        {
            Identifier = station.Identifier,
            Description = station.Description,
            OwnFields = SessionCard.OwnFieldsOf(cards),

            // The deflection refers to the coordinates that the result had, also while a newer one is due.
            Geodetic = (current is null ? null : kept!.Result.Geodetic) ?? station.Geodetic,
            Deflection = current?.Deflection,
        };
    }

    /// <summary>The position in the header of a station's latest book.</summary>
    private static Site? HeaderPosition(IEnumerable<SessionCard> cards) =>
        cards.LastOrDefault(card => card.State == SessionState.Closed && card.Position is not null)?.Position;

    private static List<ExportedValue> Values(OccupationResult current, ConstantsName constants, bool isBehind)
    {
        var remark = current.Provisional == true ? "provisional" : null;
        if (isBehind)
        {
            remark = "behind its readings";
        }

        return [.. current.Estimates().Select(Export)];

        ExportedValue Export(NamedEstimate named)
        {
            var value = ExportedValue.FromEstimate(named.Quantity, named.Value, constants);
            var laplace = (named.Value as MarkAzimuth)?.DescribeLaplace(current.Deflection);
            return value with { Observed = named.Value.Observed, LaplaceSource = laplace, Remark = remark };
        }
    }

    private sealed record ListedStation(Guid Id, string Name, string? Identifier);
}
