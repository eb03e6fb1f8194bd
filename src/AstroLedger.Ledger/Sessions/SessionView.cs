namespace AstroLedger.Ledger;

/// <summary>A session as it now stands, with its result and all that was done to it.</summary>
public sealed record SessionView(Guid Id, long Version, SessionState State, string? Station, string? Method)
{
    public required IReadOnlyList<HeaderView> Header { get; init; }

    public required IReadOnlyList<RowView> Rows { get; init; }

    public required IReadOnlyList<OriginalView> Originals { get; init; }

    /// <summary>Provisional while the session is open; absent where it is withdrawn or has <see cref="Problems"/>.</summary>
    public SessionResult? Result { get; init; }

    public IReadOnlyList<Problem>? Problems { get; init; }

    /// <summary>Whether the result has yet to follow a change.</summary>
    public bool Behind { get; init; }

    public required IReadOnlyList<EventView> Events { get; init; }

    /// <param name="asOf">A past moment: the session as it then stood, with the result that it then had.</param>
    /// <param name="constants">Its result is then computed now under these, and not kept.</param>
    public static async Task<SessionView> LoadAsync(IQuerySession db, Guid id, string? asOf = null, string? constants = null)
    {
        DateTimeOffset? moment = asOf is null ? null : Instants.Parse(asOf);
        var events = (await db.Events.FetchStreamAsync(id)).TakeWhile(stored => !(((LedgerEvent)stored.Data).Stamp.At > moment)).ToList();
        var session = events is [{ Data: SessionOpened }, ..]
            ? StreamState.Fold<Session>(id, null, events.Select(stored => stored.Data))
            : throw (moment is null ? Session.Missing(id) : new NotFoundException($"Session {Session.Short(id)} came later."));
        var station = session.Station is { } at ? await db.LoadAsync<Station>(at) : null;
        var behind = moment is null && session.State == SessionState.Closed && await Backlog.HoldsAsync(db, session.Subject);
        var outcome = (moment, constants) switch
        {
            (null, null) => await OutcomeAsync(db, session),
            ({ } then, null) => (await StationReduction.AsOfAsync(db, session.Subject, then))?.Result.Of(id),
            (null, { } name) => (await Holdings.NowAsync(db, session.Subject, session.State == SessionState.Open ? id : null) with
            {
                Constants = await LedgerConstants.NamedAsync(db, name),
            }).Reduce().Of(id),
            _ => throw new RefusalException("Ask for a past moment or for other constants, not both."),
        };
        return new(id, session.Version, session.State, station?.Name, session.Book.Text(Fields.Method))
        {
            Header = [.. session.Book.Header.Select(HeaderView.Of)],
            Rows = [.. session.Book.Rows.Select(RowView.Of)],
            Originals = [.. session.Originals.SelectMany(copy => copy.Files()).Select(file => new OriginalView(file.Name, file.Sha256))],
            Result = outcome?.Result,
            Problems = outcome?.Problems,
            Behind = behind,
            Events = [.. events.Select(stored => EventView.Of(stored.Version, (LedgerEvent)stored.Data))],
        };
    }

    /// <summary>The file that a session was last imported from, byte for byte.</summary>
    /// <param name="name">Another of its files, such as the instrument's own.</param>
    public static async Task<(string Name, byte[] Content)> OriginalAsync(IQuerySession db, Guid id, string? name = null)
    {
        var files = (await db.LoadAsync<Session>(id))?.Originals.Reverse().SelectMany(copy => copy.Files()).ToList() ?? [];
        var file = files.Find(one => name is null || one.Name == name) ?? throw new NotFoundException(files.Count == 0
            ? $"Session {Session.Short(id)} did not come from a file."
            : $"Session {Session.Short(id)} has no such file. Its files are: {string.Join(", ", files.Select(one => one.Name))}.");
        return (file.Name, await Blobs.ReadAsync(db, file.Sha256));
    }

    /// <remarks>A provisional result is computed when it is asked for, and not kept: the next reading would supersede it.</remarks>
    internal static async Task<SessionOutcome?> OutcomeAsync(IQuerySession db, Session session)
    {
        var result = session.State switch
        {
            SessionState.Open => (await Holdings.NowAsync(db, session.Subject, alsoOpen: session.Id)).Reduce(),
            SessionState.Closed => (await StationReduction.LatestAsync(db, session.Subject))?.Result,
            _ => null,
        };
        return result?.Of(session.Id);
    }
}

public sealed record HeaderView(int Line, string Key, string Value)
{
    internal static HeaderView Of(HeaderLine line) => new(line.Line, line.Key, line.Value.Written);
}

public sealed record OriginalView(string File, string Sha256);

/// <param name="Verdict">Where a person has rejected or reinstated it.</param>
public sealed record RowView(int Line, string Table, IReadOnlyDictionary<string, string> Cells, Verdict? Verdict)
{
    internal static RowView Of(Row row) => new(
        row.Line,
        Written.NameOf(row.Table),
        new OrderedDictionary<string, string>(
            Written.InOrder(row.Table, row.Cells).Select(cell => KeyValuePair.Create(cell.Column, cell.Value))),
        row.Judged() == Reduction.Verdict.None ? null : row.Judged());
}

public sealed record EventView(long Version, string Type, string What, string? Reason, string Author, DateTimeOffset At, string Hash)
{
    internal static EventView Of(long version, LedgerEvent stored) => new(
        version,
        LedgerEvent.StoredName(stored.GetType()),
        stored.Describe(),
        (stored as IHasReason)?.Reason,
        stored.Stamp.Author,
        stored.Stamp.At,
        stored.Stamp.Hash!);
}
