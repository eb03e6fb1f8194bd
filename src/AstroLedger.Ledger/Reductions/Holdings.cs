namespace AstroLedger.Ledger;

/// <summary>What the ledger holds on one subject: everything that its reduction needs, and no more I/O to be done.</summary>
/// <remarks>To try other constants or other readings, replace them with <c>with</c> and reduce again.</remarks>
internal sealed record Holdings(
    Station? Station, IReadOnlyList<Session> Sessions, IReadOnlyList<JournalPage> Journal, long LedgerVersion, Constants Constants)
{
    /// <summary>As they now stand, under the adopted constants.</summary>
    /// <param name="alsoOpen">An open session to be reduced beside the closed ones.</param>
    public static async Task<Holdings> NowAsync(IQuerySession db, Guid subject, Guid? alsoOpen = null)
    {
        var ledger = await LedgerConstants.LoadAsync(db);
        List<Session> sessions =
        [
            .. (await db.Query<Session>().Where(session => session.Card.Subject == subject).ToListAsync())
                .Where(session => session.State == SessionState.Closed || session.Id == alsoOpen)
                .OrderBy(session => session.Id),
        ];
        var journal = await Journals.PagesForAsync(db, sessions.Select(session => session.Card));
        return new(await db.LoadAsync<Station>(subject), sessions, journal, ledger.Version, ledger.Current());
    }

    /// <summary>As a kept result had them, from the events alone.</summary>
    public static async Task<Holdings> NamedByAsync(IQuerySession db, ReductionInputs inputs)
    {
        var (sessions, journal) = (new List<Session>(), new List<JournalPage>());
        foreach (var session in inputs.Sessions)
        {
            sessions.Add(await StreamState.AtAsync<Session>(db, session));
        }

        foreach (var source in inputs.Journal)
        {
            journal.Add(await Journals.PageAtAsync(db, source));
        }

        var station = inputs.Station is null ? null : await StreamState.AtAsync<Station>(db, inputs.Station);
        var ledger = await StreamState.AtAsync<LedgerConstants>(db, new(LedgerConstants.Stream, inputs.LedgerVersion));
        return new(station, sessions, journal, ledger.Version, ledger.Named(inputs.Constants.Name));
    }

    public StationResult Reduce() => StationReducer.Reduce(
        [
            .. Sessions.Select(session => new SessionInput(
                session.Id,
                Station?.WithMarkNames(session.Book) ?? session.Book,
                Journals.Of(Journal, session.Book.Text(Fields.Chronometer)),
                session.State == SessionState.Open)),
        ],
        Constants,
        Station?.Fixed?.ToSite());

    public ReductionInputs Inputs() => new(
        Station?.AsInput(),
        [.. Sessions.Select(session => session.AsInput())],
        [.. Journal.Select(page => page.Source)],
        LedgerVersion,
        Constants.Name,
        Constants.Set.Parts.Contents().ToDictionary(part => part.Name, part => ConstantsParts.Sha256(part.Content)),
        Reducer.Engine);
}
