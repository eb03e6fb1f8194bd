using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Streams;
using JasperFx.Events;

namespace AstroLedger.Ledger.Reductions;

/// <summary>
/// Finds the events that lie between the sources of two results. They are read from the streams and not carried by
/// messages, so none is lost when changes are reduced together or a process is killed.
/// </summary>
internal sealed class CauseFinder(IQuerySession db)
{
    /// <summary>The events that a history does not list one by one, since they come with a session's opening.</summary>
    private readonly string[] routineEvents =
    [
        .. LedgerEvent.TypesKnownTo(db)
            .Where(type => type.IsSubclassOf(typeof(ObservationEvent)))
            .Concat([typeof(SessionClosed), typeof(PlanRecorded), typeof(StationEstablished)])
            .Select(LedgerEvent.StoredName),
    ];

    private IReadOnlyList<IEvent>? ledgerEvents;

    /// <param name="last">Null for a subject's first result.</param>
    /// <param name="adoptionAffectsResult">An adoption that does not is left out of the causes.</param>
    public async Task<IReadOnlyList<Cause>> BetweenAsync(
        ReductionInputs? last, ReductionInputs now, bool adoptionAffectsResult)
    {
        var causes = (await OwnEventsAsync(last, now)).Select(stored => Cause.Describe(stored)).ToList();
        if (adoptionAffectsResult)
        {
            causes.Add(Cause.Describe(await LastAdoptionAsync(now.LedgerVersion)));
        }

        var journalChanges = last is null ? [] : FindChanges(last, now, source => source.Kind == SourceKind.Journal);
        foreach (var change in journalChanges)
        {
            var isListed = causes.Exists(cause => cause.Stream == change.Stream);
            if (!isListed && await LastJournalEventAsync(change) is { } latest)
            {
                causes.Add(Cause.Describe(latest, prefix: "journal: "));
            }
        }

        // A station that is newly a source is so by an event that is listed already.
        var markChanges = FindChanges(last, now, source => source.Kind == SourceKind.MarkStation);
        foreach (var change in markChanges.Where(change => change is { From: > 0, To: not null }))
        {
            causes.AddRange(await MarkStationCausesAsync(change));
        }

        return [.. causes.OrderBy(cause => cause.At)];
    }

    /// <summary>The events of the station and its sessions in order of time, without the readings themselves.</summary>
    public async Task<IEnumerable<IEvent>> OwnEventsAsync(ReductionInputs? last, ReductionInputs now)
    {
        var events = new List<IEvent>();
        var skipped = routineEvents;
        foreach (var (stream, from, to) in FindChanges(last, now, source => source.IsOwn))
        {
            var end = to ?? long.MaxValue;
            var between = await db.Events.QueryAllRawEvents()
                .Where(stored => stored.StreamId == stream && stored.Version > from && stored.Version <= end)
                .Where(stored => !stored.EventTypeName.IsOneOf(skipped))
                .OrderBy(stored => stored.Version)
                .ToListAsync();

            // What happened to a session before it was moved here is no cause of this subject's result.
            var arrival = from == 0 ? between.LastOrDefault(stored => stored.Data is SessionMoved) : null;
            events.AddRange(between.Where(stored => arrival is null || stored.Version >= arrival.Version));
        }

        return events.OrderBy(stored => ((LedgerEvent)stored.Data).Stamp.At);
    }

    private static IEnumerable<StreamChange> FindChanges(
        ReductionInputs? last, ReductionInputs now, Func<Source, bool> isWanted)
    {
        Dictionary<Guid, long?> Versions(ReductionInputs? inputs) => (inputs?.Sources() ?? [])
            .Where(isWanted)
            .ToDictionary(source => source.Stream, source => (long?)source.Version);

        var from = Versions(last);
        var to = Versions(now);
        return from.Keys.Union(to.Keys)
            .Select(id => new StreamChange(id, from.GetValueOrDefault(id) ?? 0, to.GetValueOrDefault(id)))
            .Where(change => change.From != change.To);
    }

    private async Task<IEvent> LastAdoptionAsync(long ledgerVersion)
    {
        ledgerEvents ??= await db.Events.FetchStreamAsync(LedgerConstants.Stream);
        return ledgerEvents.Last(stored => stored.Version <= ledgerVersion && stored.Data is ConstantsAdopted);
    }

    /// <summary>The events of another station that can change what a mark is called there, or where it is.</summary>
    private async Task<IEnumerable<Cause>> MarkStationCausesAsync(StreamChange change)
    {
        var events = await db.Events.FetchStreamAsync(change.Stream, change.To!.Value);
        var name = Aggregate.Fold<Station>(change.Stream, null, events.Select(stored => stored.Data)).Name;
        return events
            .Where(stored => stored.Version > change.From)
            .Where(stored => stored.Data is StationRenamed || SightedStations.CanMove(stored.Data))
            .Select(stored => Cause.Describe(stored, prefix: $"station {name}: "));
    }

    private async Task<IEvent?> LastJournalEventAsync(StreamChange change)
    {
        // To Marten, version 0 means the end of the stream.
        var events = await db.Events.FetchStreamAsync(change.Stream, change.To ?? 0, fromVersion: change.From + 1);
        return events.LastOrDefault(
            stored => stored.Data is TimeSignalReceived or not (ObservationEvent or SessionClosed));
    }

    /// <param name="From">The version in the earlier result; 0 if the stream was no source of it.</param>
    /// <param name="To">The version in the later result; null if the stream is no longer a source.</param>
    private sealed record StreamChange(Guid Stream, long From, long? To);
}
