using System.Text.Json;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using Marten;

namespace AstroLedger.Ledger.Tests.Model;

/// <summary>What a ledger holds between two commands.</summary>
internal sealed record LedgerState
{
    public long Events { get; private init; }

    /// <summary>In the order in which they were recorded, so that a seed always picks the same one.</summary>
    public List<Session> Sessions { get; private init; }

    /// <inheritdoc cref="Sessions"/>
    public List<Station> Stations { get; private init; }

    /// <inheritdoc cref="Sessions"/>
    public List<Account> Accounts { get; private init; }

    /// <summary>Those that are not cancelled.</summary>
    public List<ProgrammeView> Programmes { get; private init; }

    public Chronometer Chronometer { get; private init; }

    public string AdoptedConstants { get; private init; }

    /// <summary>The current result of each station and of each session that stands alone; null for none.</summary>
    public Dictionary<Guid, KeptResult> Results { get; private init; }

    public static async Task<LedgerState> LoadAsync(IQuerySession db)
    {
        var streams = await db.QueryAsync<Guid>(
            "select stream_id from ledger.mt_events where version = 1 order by seq_id");
        var order = streams.ToList();
        var sessions = (await db.Query<Session>().ToListAsync()).OrderBy(one => order.IndexOf(one.Id)).ToList();
        var stations = (await db.Query<Station>().ToListAsync()).OrderBy(one => order.IndexOf(one.Id)).ToList();
        var alone = sessions.Where(session => session is { Station: null, State: SessionState.Closed });
        var standing = stations.Where(station => station.MergedInto is null);
        Guid[] subjects = [.. standing.Select(station => station.Id), .. alone.Select(session => session.Id)];
        var latest = await KeptResult.LatestAsync(db, subjects);
        return new LedgerState
        {
            Events = (await db.QueryAsync<long>("select count(*) from ledger.mt_events")).Single(),
            Sessions = sessions,
            Stations = stations,
            Accounts = [.. (await db.Query<Account>().ToListAsync()).OrderBy(account => order.IndexOf(account.Id))],
            Programmes = await LoadProgrammesAsync(db),
            Chronometer = await db.Query<Chronometer>().SingleAsync(),
            AdoptedConstants = (await db.Query<LedgerConstants>().SingleAsync()).Adopted,
            Results = subjects.ToDictionary(subject => subject, latest.GetValueOrDefault),
        };
    }

    public static string Json(object value) => JsonSerializer.Serialize(value, StoredJson.Options);

    public string NameOf(Guid? station) => Stations.Find(candidate => candidate.Id == station)?.Name;

    /// <summary>Every value that is published, with what its programme asks, as lines that can be compared.</summary>
    public List<string> Values() =>
    [
        .. Results.Where(pair => pair.Value is not null).SelectMany(pair => StationValues(pair.Key, pair.Value)),
        .. Results.Where(pair => pair.Value?.Result.Geodetic is not null)
            .Select(pair => $"{NameOf(pair.Key)} is at {pair.Value.Result.Geodetic}"),
        .. Programmes.SelectMany(ProgrammeTerms),
        .. Programmes.SelectMany(ProgrammeValues),
    ];

    /// <summary>The figures alone, which a renaming leaves as they are.</summary>
    public static IEnumerable<string> ProgrammeValues(ProgrammeView programme) => programme.Quantities
        .Where(quantity => quantity.Degrees is not null)
        .Select(quantity => $"{programme.Name}: {quantity.Degrees:F8}°")
        .Order(StringComparer.Ordinal);

    private IEnumerable<string> StationValues(Guid subject, KeptResult kept) =>
        from occupation in kept.Result.Occupations
        from value in occupation.Estimates()
        select $"{NameOf(subject) ?? $"{subject}"} {value.Quantity}: "
            + $"{value.Value.Degrees:F8}° ±{value.Value.TotalSigmaArcsec:F4}″";

    private static IEnumerable<string> ProgrammeTerms(ProgrammeView programme) =>
    [
        $"{programme.Name} determines {string.Join(", ", programme.Determines)}",
        .. programme.LostNights.Select(lost => $"{programme.Name} lost {lost.Night}"),
        .. programme.Waivers.Select(waiver => $"{programme.Name} waives {waiver.Requirement}"),
    ];

    private static async Task<List<ProgrammeView>> LoadProgrammesAsync(IQuerySession db)
    {
        var views = new List<ProgrammeView>();
        var programmes = await db.Query<Programme>().OrderBy(programme => programme.Name).ToListAsync();
        foreach (var programme in programmes.Where(programme => programme.State != ProgrammeState.Cancelled))
        {
            views.Add(await ProgrammeView.LoadAsync(db, programme.Name));
        }

        return views;
    }
}
