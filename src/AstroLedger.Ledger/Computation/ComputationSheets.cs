using AstroLedger.FieldBooks;

namespace AstroLedger.Ledger;

/// <summary>Computation sheets from the kept result and the very inputs that it names, so that they show the published numbers.</summary>
public static class ComputationSheets
{
    /// <summary>By a station's name, or else by the id of a session.</summary>
    public static async Task<ComputationSheet> NamedAsync(IQuerySession db, string name) =>
        await Subjects.SessionNamedAsync(db, name) is { } id ? await OfSessionAsync(db, id) : await OfStationAsync(db, name);

    public static async Task<ComputationSheet> OfStationAsync(IQuerySession db, string name)
    {
        var now = await Register.RequireAsync(db, name);
        var kept = await StationReduction.LatestAsync(db, now.Id)
            ?? throw new ConflictException($"The station '{now.Name}' has no result yet. It gets one when a session of it is closed.");
        var holdings = await Holdings.NamedByAsync(db, kept.Inputs);
        var sessions = new List<SheetSession>();
        foreach (var outcome in kept.Result.Sessions)
        {
            sessions.Add(await SheetSources.ReducedAsync(db, holdings, outcome));
        }

        var (then, record) = (holdings.Station!, await SheetSources.RecordAsync(db, kept.Inputs.Station!));
        var station = new SheetStation(record, then.Name, then.Fixed?.ToSite(), kept.Result, sessions);
        return StationComposer.Compose(station, await BasisAsync(db, kept, holdings, session: null));
    }

    public static async Task<ComputationSheet> OfSessionAsync(IQuerySession db, Guid id)
    {
        var now = await db.LoadAsync<Session>(id) ?? throw Session.Missing(id);
        var kept = now.State == SessionState.Closed ? await StationReduction.LatestAsync(db, now.Subject) : null;
        if (kept?.Result.Sessions.FirstOrDefault(one => one.Id == id) is not { } outcome)
        {
            return await UnpublishedAsync(db, now);
        }

        var holdings = await Holdings.NamedByAsync(db, kept.Inputs);
        return SessionComposer.Compose(await SheetSources.ReducedAsync(db, holdings, outcome), await BasisAsync(db, kept, holdings, id));
    }

    private static async Task<ComputationSheet> UnpublishedAsync(IQuerySession db, Session now)
    {
        var holdings = await Holdings.NowAsync(db, now.Subject, alsoOpen: now.Id);
        var session = now.State == SessionState.Open
            ? await SheetSources.ReducedAsync(db, holdings, holdings.Reduce().Sessions.First(one => one.Id == now.Id))
            : await SheetSources.WrittenAsync(db, now, holdings.Station);
        var warning = now.State switch
        {
            SessionState.Open => "The session is still open. Its result is provisional, and is not kept.",
            SessionState.Withdrawn => "The session is withdrawn. It stays on record, and counts for nothing.",
            _ => "The session has not been reduced yet. A running server, or the next command that writes, reduces it.",
        };
        return SessionComposer.Compose(
            session with { Warnings = [warning, .. session.Warnings] },
            new SheetBasis(null, null, Reducer.Engine, holdings.Constants.Set, IsBehind: false, Approvals: []));
    }

    private static async Task<SheetBasis> BasisAsync(IQuerySession db, StationReduction kept, Holdings holdings, Guid? session) => new(
        kept.Number,
        kept.At,
        kept.Inputs.Engine,
        holdings.Constants.Set,
        await Backlog.HoldsAsync(db, kept.Subject),
        await ApprovalsAsync(db, holdings.Station, session));

    /// <summary>Those of a station's programmes; for one of its sessions, those that rest on it.</summary>
    private static async Task<IReadOnlyList<SheetApproval>> ApprovalsAsync(IQuerySession db, Station? station, Guid? session) =>
    [
        .. from programme in station is null ? [] : await Programme.AtAsync(db, [station.Id])
           where session is null || programme.Approval?.Sessions.Any(one => one.Stream == session) == true
           from value in ApprovedValue.Of(programme, station!)
           let standard = string.Join("; ", value.Waived.Select(name => $"{name} waived").Prepend(value.Standard))
           orderby value.ApprovedAt
           select new SheetApproval(
               value.Programme, standard, value.Quantity, value.Degrees, value.ApprovedBy, value.ApprovedAt, value.Stale),
    ];
}
