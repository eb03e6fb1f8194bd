using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction;

namespace AstroLedger.Ledger.Programmes;

/// <summary>Finds a programme's <see cref="Contributors"/> from the <see cref="Sources"/> of its values.</summary>
/// <remarks>
/// Taking something away moves a value as much as adding it, so the sources of the station's earlier results are
/// searched too. Constants are adopted for the whole ledger, and make nobody a contributor.
/// </remarks>
internal sealed class ContributorSearch(IQuerySession db, Assessment assessment)
{
    private readonly StoredHistory streams = new(db);
    private readonly SortedSet<string> observers = new(StringComparer.Ordinal);
    private readonly SortedSet<string> recorders = new(StringComparer.Ordinal);

    public async Task<Contributors> RunAsync()
    {
        if (assessment.Cards.Count == 0)
        {
            return new Contributors([], []);
        }

        List<KeptResult> history = [.. await KeptResult.OutlinesAsync(db, assessment.Station.Id)];
        var position = PositionSessions.Find(assessment, history);
        var positionCards = await Assessment.CardsAsync(db, position.Present);
        var sources = await Sources.FindAsync(db, assessment.Station.Id, [.. assessment.Cards, .. positionCards]);

        observers.UnionWith(sources.Sessions.Select(card => card.Observer).OfType<string>());
        await AddAuthorsAfterAsync([.. sources.Sessions.Select(card => new StreamVersion(card.Id, 0))]);
        await AddAuthorsAfterAsync(position.Former);
        await AddStationAuthorsAsync(sources.Subject, history, visited: []);
        await AddJournalAuthorsAsync(sources, history);
        await AddMarkStationAuthorsAsync(sources, history);
        return new Contributors([.. observers], [.. recorders]);
    }

    /// <summary>Whether a new name was already another mark's, so that the sets of both are now averaged.</summary>
    private static bool JoinsMarks(MarkRenamed renamed, StreamVersion before, List<KeptResult> history)
    {
        var result = history.FindLast(
            kept => kept.Inputs.Station is { } seen && seen.Stream == before.Stream && seen.Version <= before.Version);
        var azimuths = result?.Result.Occupations.SelectMany(occupation => occupation.Azimuths ?? []) ?? [];
        return !Names.Same(renamed.Was, renamed.Name) && azimuths.Any(value => Names.Same(value.Mark, renamed.Name));
    }

    /// <summary>The streams of one kind that are sources now, or were of any earlier result.</summary>
    private static IEnumerable<Guid> StreamsOf(SourceKind kind, Sources sources, List<KeptResult> history) =>
        sources.List().Concat(history.SelectMany(kept => kept.Inputs.Sources()))
            .Where(source => source.Kind == kind)
            .Select(source => source.Stream)
            .Distinct();

    /// <summary>The signals and resets of a page that can bear on any of some sessions.</summary>
    private static List<JournalLine> LinesInReach(JournalPage? page, List<SessionCard> sessions) =>
    [
        .. (page?.Lines() ?? []).Where(line => sessions.Exists(
            session => session.Chronometer == line.Chronometer && Journals.ReachOf(session)!.Value.Contains(line.Day))),
    ];

    /// <summary>Those who typed a book or settled it count, whoever then recorded it.</summary>
    private async Task AddAuthorsAfterAsync(IReadOnlyList<StreamVersion> versions)
    {
        const string Query = """
            select distinct person
            from unnest(?, ?) seen (stream, last_version)
            join ledger.mt_events on stream_id = seen.stream and version > seen.last_version
            cross join jsonb_array_elements_text(
                jsonb_build_array(data -> 'stamp' -> 'author')
                || case type when 'session-typed' then (data -> 'typists') || (data -> 'settledBy') else '[]' end
            ) person
            """;
        recorders.UnionWith(await db.QueryAsync<string>(
            Query, versions.Select(seen => seen.Stream).ToArray(), versions.Select(seen => seen.Version).ToArray()));
    }

    /// <summary>Every event of a station counts, but for those that only give a name.</summary>
    private async Task AddStationAuthorsAsync(Guid station, List<KeptResult> history, HashSet<Guid> visited)
    {
        if (!visited.Add(station))
        {
            return;
        }

        foreach (var (earlierEvents, recorded) in (await EventsAsync(station)).Index())
        {
            var canMoveValues = recorded switch
            {
                StationEstablished or StationRenamed => false,
                MarkRenamed renamed => JoinsMarks(renamed, new StreamVersion(station, earlierEvents), history),
                _ => true,
            };
            if (canMoveValues)
            {
                recorders.Add(recorded.Stamp.Author);
            }

            // A station that is taken over may bring its fixed position and its coordinates with it.
            if (recorded is StationAbsorbed absorbed)
            {
                await AddStationAuthorsAsync(absorbed.Station, history, visited);
            }
        }
    }

    /// <summary>Of a station that is a mark, those count who could have moved it.</summary>
    private async Task AddMarkStationAuthorsAsync(Sources sources, List<KeptResult> history)
    {
        foreach (var other in StreamsOf(SourceKind.MarkStation, sources, history))
        {
            var moves = (await EventsAsync(other)).Where(SightedStations.CanMove);
            recorders.UnionWith(moves.Select(recorded => recorded.Stamp.Author));
        }
    }

    private async Task AddJournalAuthorsAsync(Sources sources, List<KeptResult> history)
    {
        var needing = sources.Sessions.Where(card => Journals.ReachOf(card) is not null).ToList();
        if (needing.Count == 0)
        {
            return;
        }

        var pages = StreamsOf(SourceKind.Journal, sources, history)
            .Union(needing.Select(card => Chronometer.IdOf(card.Chronometer!)));
        foreach (var page in pages)
        {
            var events = await EventsAsync(page);
            if (events is not [SessionOpened, ..])
            {
                AddAuthorsOfChanges<Chronometer>(page, events, record => Journals.PageOf(record), needing);
                continue;
            }

            var card = AddAuthorsOfChanges<Session>(page, events, book => Journals.PageOf(book.Card), needing)!.Card;
            if (LinesInReach(Journals.PageOf(card), needing).Count == 0)
            {
                continue;
            }

            recorders.UnionWith(events.OfType<SessionTyped>().SelectMany(typed => typed.People()));
            if (card.Observer is { } observer)
            {
                observers.Add(observer);
            }
        }
    }

    /// <summary>
    /// A journal serves for years, so only those count who changed its lines in reach of the sessions.
    /// </summary>
    /// <returns>The stream's present state; null if it has no events.</returns>
    private T? AddAuthorsOfChanges<T>(
        Guid stream, IReadOnlyList<LedgerEvent> events, Func<T, JournalPage?> pageOf, List<SessionCard> sessions)
        where T : Aggregate, new()
    {
        T? state = null;
        List<JournalLine> linesBefore = [];
        foreach (var (index, recorded) in events.Index())
        {
            state = Aggregate.Fold(stream, state, [recorded]);
            var author = recorded.Stamp.Author;
            var isLastOfTurn = events.ElementAtOrDefault(index + 1)?.Stamp.Author != author;
            if (isLastOfTurn)
            {
                var lines = LinesInReach(pageOf(state), sessions);
                if (!StoredJson.AreSame(lines, linesBefore))
                {
                    recorders.Add(author);
                }

                linesBefore = lines;
            }
        }

        return state;
    }

    private Task<IReadOnlyList<LedgerEvent>> EventsAsync(Guid stream) =>
        streams.EventsAsync(new StreamVersion(stream, long.MaxValue));
}
