using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Storage;
using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Stations;

/// <summary>Finds stations by any name that they have had, or by their identifier.</summary>
internal static class StationDirectory
{
    /// <summary>With more than this in one query, the planner gives up the index of names.</summary>
    public const int NamesAtOnce = 50;

    public static async Task<Station?> FindAsync(IQuerySession db, string nameOrIdentifier) =>
        FindAmong(await KnownAsAsync(db, [nameOrIdentifier]), nameOrIdentifier);

    /// <param name="field">The command's member that holds the name.</param>
    public static async Task<Station> RequireAsync(IQuerySession db, string name, string field = "station")
    {
        if (await FindAsync(db, name) is { } found)
        {
            return found;
        }

        var names = await db.Query<Station>().Select(station => station.Name).ToListAsync();
        var message = $"There is no station '{Spelling.Quotable(name)}'.{Spelling.Suggest(name, names)}";
        throw new NotFoundException(message) { Field = field };
    }

    /// <summary>
    /// The station whose own record a name or an id stands for. Unlike <see cref="FindAsync"/>, it gives a station
    /// that was merged under that name, and not the one that took it over.
    /// </summary>
    public static async Task<Station?> FindOnRecordAsync(IQuerySession db, string nameOrId)
    {
        if (Guid.TryParse(nameOrId, out var id) && await db.LoadAsync<Station>(id) is { } byId)
        {
            return byId;
        }

        var namesakes = await KnownAsAsync(db, [nameOrId]);
        var standing = FindAmong(namesakes, nameOrId);
        return Names.Same(standing?.Name, nameOrId) ? standing : MergedAmong(namesakes, nameOrId) ?? standing;
    }

    /// <inheritdoc cref="FindOnRecordAsync"/>
    public static async Task<Station> RequireOnRecordAsync(IQuerySession db, string nameOrId) =>
        await FindOnRecordAsync(db, nameOrId) ?? await RequireAsync(db, nameOrId);

    /// <summary>The station that had this name when it was merged, even if another has the name now.</summary>
    public static async Task<Station?> FindMergedAsync(IQuerySession db, string name) =>
        MergedAmong(await KnownAsAsync(db, [name]), name);

    /// <summary>The stations that are merged into this one, in order of name.</summary>
    public static async Task<List<Station>> MergedIntoAsync(IQuerySession db, Station station)
    {
        // They are found by their names, which this one has taken over, since only names have an index.
        var namesakes = station.Keys.Count > 1 ? await KnownAsAsync(db, station.Keys) : [];
        var merged = namesakes.Where(other => other.MergedInto == station.Id);
        return [.. merged.OrderBy(other => other.Name, StringComparer.Ordinal)];
    }

    /// <summary>Takes the stations' lock, and reads a station that is to be changed.</summary>
    public static async Task<Station> LockAsync(IDocumentSession db, string name)
    {
        await db.LockDirectoryAsync();
        return await RequireAsync(db, name);
    }

    /// <summary>Every station that has ever had one of these texts as its name or its identifier.</summary>
    public static Task<IReadOnlyList<Station>> KnownAsAsync(IQuerySession db, IEnumerable<string> names)
    {
        var keys = Sql.JsonTexts(names.SelectMany(name => new[] { UserInput.Key(name), Station.IdentifierKey(name) }));
        return db.QueryAsync<Station>("where data -> 'keys' @> any(?::jsonb[])", [keys]);
    }

    /// <summary>The station that a person means. A name goes before an identifier that is spelled the same.</summary>
    public static Station? FindAmong(IReadOnlyList<Station> stations, string nameOrIdentifier) =>
        NamedAmong(stations, nameOrIdentifier) ?? IdentifiedAmong(stations, nameOrIdentifier);

    /// <summary>The station that has this identifier, or has taken over one that has it.</summary>
    public static Station? IdentifiedAmong(IReadOnlyList<Station> stations, string identifier)
    {
        var holder = stations.FirstOrDefault(station => Names.Same(station.Identifier, identifier));
        while (holder?.MergedInto is { } successor)
        {
            holder = stations.FirstOrDefault(station => station.Id == successor);
        }

        return holder;
    }

    /// <summary>The station that has this name, or else one that had it.</summary>
    public static Station? NamedAmong(IEnumerable<Station> stations, string name) => stations
        .Where(station => station.MergedInto is null && station.HasHadName(name))
        .OrderByDescending(station => Names.Same(station.Name, name))
        .ThenBy(station => station.Id)
        .FirstOrDefault();

    /// <summary>The present name of a session's station; null for a session that stands alone.</summary>
    public static async Task<string?> NameOfAsync(IQuerySession db, Guid? station) =>
        station is { } id ? (await db.LoadAsync<Station>(id))?.Name : null;

    /// <summary>The present names of some stations. An id that is no station's is left out.</summary>
    public static async Task<Dictionary<Guid, string>> NamesOfAsync(IQuerySession db, IEnumerable<Guid> ids)
    {
        Guid[] wanted = [.. ids.Distinct()];
        var stations = wanted.Length == 0 ? [] : await db.LoadManyAsync<Station>(wanted);
        return stations.ToDictionary(station => station.Id, station => station.Name);
    }

    private static Station? MergedAmong(IEnumerable<Station> stations, string name) => stations
        .Where(station => station.MergedInto is not null && Names.Same(station.Name, name))
        .MinBy(station => station.Id);
}
