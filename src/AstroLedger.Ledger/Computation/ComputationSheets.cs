using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reports.Computation;

namespace AstroLedger.Ledger.Computation;

/// <summary>
/// Makes computation sheets from a kept result and the very sources that it names, so that a sheet shows the
/// published numbers.
/// </summary>
public static class ComputationSheets
{
    /// <summary>The sheet of the station with this name, or else of the session with this id.</summary>
    public static async Task<ComputationSheet> ForNameAsync(IQuerySession db, string name) =>
        await Subjects.FindSessionAsync(db, name) is { } session
            ? await ForSessionAsync(db, session)
            : await ForStationAsync(db, name);

    public static async Task<ComputationSheet> ForStationAsync(IQuerySession db, string name)
    {
        var station = await StationDirectory.RequireAsync(db, name);
        var kept = await KeptResult.LatestAsync(db, station.Id) ?? throw new ConflictException(
            $"The station '{station.Name}' has no result yet. It gets one when a session of it is closed.");
        var records = await StationRecords.ReplayAsync(db, kept.Inputs);
        var sessions = new List<SheetSession>();
        foreach (var outcome in kept.Result.Sessions)
        {
            sessions.Add(await SheetRecords.LoadReducedSessionAsync(db, records, outcome));
        }

        var stationThen = records.Station!;
        var sheetStation = new SheetStation(
            await SheetRecords.LoadAsync(db, kept.Inputs.Station!),
            stationThen.Name,
            stationThen.Fixed?.ToSite(),
            kept.Result,
            sessions);
        return StationComposer.Compose(sheetStation, await LoadBasisAsync(db, kept, records, session: null));
    }

    public static async Task<ComputationSheet> ForSessionAsync(IQuerySession db, Guid id)
    {
        var session = await db.LoadAsync<Session>(id) ?? throw Session.Missing(id);
        var kept = session.State == SessionState.Closed
            ? await KeptResult.LatestAsync(db, session.Subject)
            : null;
        if (kept?.Result.Sessions.FirstOrDefault(outcome => outcome.Id == id) is not { } published)
        {
            return await ComposeUnpublishedAsync(db, session);
        }

        var records = await StationRecords.ReplayAsync(db, kept.Inputs);
        var sheetSession = await SheetRecords.LoadReducedSessionAsync(db, records, published);
        return SessionComposer.Compose(sheetSession, await LoadBasisAsync(db, kept, records, id));
    }

    private static async Task<ComputationSheet> ComposeUnpublishedAsync(IQuerySession db, Session session)
    {
        var records = await StationRecords.LoadAsync(db, session.Subject, alsoOpen: session.Id);
        SheetSession sheetSession;
        if (session.State == SessionState.Open)
        {
            var provisional = records.Reduce().Sessions.First(outcome => outcome.Id == session.Id);
            sheetSession = await SheetRecords.LoadReducedSessionAsync(db, records, provisional);
        }
        else
        {
            sheetSession = await SheetRecords.LoadSessionAsync(db, session, records.Station);
        }

        var warning = session.State switch
        {
            SessionState.Open => "The session is still open. Its result is provisional, and is not kept.",
            SessionState.Withdrawn => "The session is withdrawn. It stays on record, and counts for nothing.",
            _ => "The session has not been reduced yet. A running server, or the next command that writes, reduces it.",
        };
        var basis = new SheetBasis(null, null, Reducer.Engine, records.Constants.Set, IsBehind: false, Approvals: []);
        return SessionComposer.Compose(sheetSession with { Warnings = [warning, .. sheetSession.Warnings] }, basis);
    }

    private static async Task<SheetBasis> LoadBasisAsync(
        IQuerySession db, KeptResult kept, StationRecords records, Guid? session) => new(
            kept.Number,
            kept.At,
            kept.Inputs.Engine,
            records.Constants.Set,
            IsBehind: await DueReductions.IsBehindAsync(db, kept.Subject),
            Approvals: records.Station is null ? [] : await LoadApprovalsAsync(db, records.Station, session));

    /// <param name="session">If given, only the approvals that rest on this session are wanted.</param>
    private static async Task<IReadOnlyList<SheetApproval>> LoadApprovalsAsync(
        IQuerySession db, Station station, Guid? session)
    {
        bool IsWanted(Programme programme) =>
            session is null || programme.Approval?.Sessions.Any(approved => approved.Stream == session) == true;

        var programmes = await Programme.AtAsync(db, [station.Id]);
        return
        [
            .. programmes.Where(IsWanted)
                .SelectMany(programme => ApprovedValue.List(programme, station))
                .OrderBy(value => value.ApprovedAt)
                .Select(ToSheetApproval),
        ];
    }

    private static SheetApproval ToSheetApproval(ApprovedValue value)
    {
        var standard = string.Join("; ", [value.Standard, .. value.Waived.Select(name => $"{name} waived")]);
        return new SheetApproval(
            value.Programme, standard, value.Quantity, value.Degrees, value.ApprovedBy, value.ApprovedAt, value.Stale);
    }
}
