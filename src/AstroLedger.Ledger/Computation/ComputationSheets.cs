using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reports.Computation;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Computation;

/// <summary>
/// Makes computation sheets from a kept result and the very sources that it names, so that a sheet shows the
/// published numbers.
/// </summary>
public static class ComputationSheets
{
    /// <summary>The sheet of the station with this name, or else of the session with this id.</summary>
    /// <param name="asOf">A past moment. The sheet then shows the result and the approvals of that moment.</param>
    public static async Task<ComputationSheet> ForNameAsync(IQuerySession db, string name, string? asOf = null) =>
        await Subjects.FindSessionAsync(db, name) is { } session
            ? await ForSessionAsync(db, session, asOf)
            : await ForStationAsync(db, name, asOf);

    /// <inheritdoc cref="ForNameAsync" path="/param"/>
    public static async Task<ComputationSheet> ForStationAsync(IQuerySession db, string name, string? asOf = null)
    {
        var station = await FindStationAsync(db, name, asOf);
        var moment = ParseMoment(asOf);
        var kept = await FindResultAsync(db, station.Id, moment) ?? throw NoResult(station, moment);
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
            sessions)
        {
            Identifier = stationThen.Identifier,
            HasOwnCoordinates = stationThen.Geodetic is not null,
            OwnFields = SessionCard.OwnFieldsOf(records.Sessions.Select(session => session.Card)),
        };
        return StationComposer.Compose(sheetStation, await LoadBasisAsync(db, kept, records, session: null, moment));
    }

    /// <inheritdoc cref="ForNameAsync" path="/param"/>
    public static async Task<ComputationSheet> ForSessionAsync(IQuerySession db, Guid id, string? asOf = null)
    {
        var moment = ParseMoment(asOf);
        var present = await db.LoadAsync<Session>(id) ?? throw Session.Missing(id);
        var session = moment is null ? present : await PastRecords.LoadSessionAsync(db, id, moment.Value);
        var kept = session.State == SessionState.Closed ? await FindResultAsync(db, session.Subject, moment) : null;
        if (kept?.Result.Sessions.FirstOrDefault(outcome => outcome.Id == id) is not { } published)
        {
            return await ComposeUnpublishedAsync(db, session, moment);
        }

        var records = await StationRecords.ReplayAsync(db, kept.Inputs);
        var sheetSession = await SheetRecords.LoadReducedSessionAsync(db, records, published);
        return SessionComposer.Compose(sheetSession, await LoadBasisAsync(db, kept, records, id, moment));
    }

    /// <summary>The station of a name or an id. One that was merged later has its own past sheets.</summary>
    public static async Task<Station> FindStationAsync(IQuerySession db, string name, string? asOf)
    {
        var station = await StationView.FindAsync(db, name, ParseMoment(asOf));
        return asOf is null && station.MergedInto is { } holder
            ? await FindStationAsync(db, $"{holder}", asOf)
            : station;
    }

    /// <summary>What a person knows a session by: its station or vessel, its date, and the start of its id.</summary>
    public static async Task<string?[]> NameSessionAsync(IQuerySession db, Guid id)
    {
        var session = await db.LoadAsync<Session>(id) ?? throw Session.Missing(id);
        var place = await StationDirectory.NameOfAsync(db, session.Station) ?? session.Card.Vessel;
        return [place, session.Book.Find(Fields.Date)?.Value.Term, "session", Session.ShortId(id)];
    }

    private static DateTimeOffset? ParseMoment(string? asOf) => asOf is null ? null : Instants.Parse(asOf, "asOf");

    private static Task<KeptResult?> FindResultAsync(IQuerySession db, Guid subject, DateTimeOffset? moment) =>
        moment is null ? KeptResult.LatestAsync(db, subject) : KeptResult.AsOfAsync(db, subject, moment.Value);

    private static RefusalException NoResult(Station station, DateTimeOffset? moment) => moment is null
        ? new ConflictException(
            $"The station '{station.Name}' has no result yet. It gets one when a session of it is closed.")
        : new NotFoundException($"The station '{station.Name}' had no result at that moment.") { Field = "asOf" };

    private static async Task<ComputationSheet> ComposeUnpublishedAsync(
        IQuerySession db, Session session, DateTimeOffset? moment)
    {
        var records = await StationRecords.LoadAsync(db, session.Subject, alsoOpen: session.Id);
        SheetSession sheetSession;
        if (session.State == SessionState.Open && moment is null)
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
            _ when moment is not null => $"The session was {session.State.Word()} then, and had no kept result.",
            SessionState.Open => "The session is still open. Its result is provisional, and is not kept.",
            SessionState.Withdrawn => "The session is withdrawn. It stays on record, and counts for nothing.",
            _ => "The session has not been reduced yet. A running server, or the next command that writes, reduces it.",
        };
        var basis = new SheetBasis(null, null, Reducer.Engine, records.Constants.Set, IsBehind: false, Approvals: []);
        return SessionComposer.Compose(
            sheetSession with { Warnings = [warning, .. sheetSession.Warnings] }, basis with { AsOf = moment });
    }

    private static async Task<SheetBasis> LoadBasisAsync(
        IQuerySession db, KeptResult kept, StationRecords records, Guid? session, DateTimeOffset? moment) => new(
            kept.Number,
            kept.At,
            kept.Inputs.Engine,
            records.Constants.Set,
            IsBehind: moment is null && await DueReductions.IsBehindAsync(db, kept.Subject),
            Approvals: records.Station is null ? [] : await LoadApprovalsAsync(db, records.Station, session, moment))
        {
            AsOf = moment,
        };

    /// <param name="session">If given, only the approvals that rest on this session are wanted.</param>
    private static async Task<IReadOnlyList<SheetApproval>> LoadApprovalsAsync(
        IQuerySession db, Station station, Guid? session, DateTimeOffset? moment)
    {
        bool IsWanted(Programme programme) =>
            session is null || programme.Approval?.Sessions.Any(approved => approved.Stream == session) == true;

        var programmes = moment is null
            ? await Programme.AtAsync(db, [station.Id])
            : await PastRecords.LoadProgrammesAsync(db, station.Id, moment.Value);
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
