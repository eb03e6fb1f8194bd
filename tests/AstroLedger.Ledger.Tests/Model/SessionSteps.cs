using AstroLedger.Ledger.Attachments;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Ledger.Tests.Model;

internal sealed class SessionSteps(Random random, LedgerState ledger) : StepMaker(random, ledger)
{
    public const string CoverName = "cover.jpg";
    public static readonly byte[] Cover = [0xFF, 0xD8, 0xFF, 0x01];

    private const string ScanName = "page.jpg";
    private static readonly byte[] Scan = [0xFF, 0xD8, 0xFF, 0x00];

    public override Func<Step>[] Kinds =>
    [
        () => new Step(new ImportStep(Any(ModelBooks.All))),
        Open,
        () => OnSight(AmendCell),
        () => OnSight(AmendRow),
        () => OnSight(AmendAsOffered),
        () => OnSight(Reject),
        () => OnSight((session, sight) => new Step(new ReinstateSight(session.Id, sight.Line, Reason))),
        () => OnSight(Strike),
        () => OnSight(Insert),
        () => OnSession(AmendHeader),
        () => OnSession(AddHeaderLine),
        () => OnSession(Move),
        () => OnSession(Withdraw),
        () => OnSession(session => new Step(new ReopenSession(session.Id, Reason), new CloseSession(session.Id))),
        () => InState(SessionState.Withdrawn, session => new Step(new RestoreSession(session.Id, Reason))),
        () => InState(SessionState.Open, Close),
        () => InState(SessionState.Open, Book),
        () => InState(SessionState.Open, Plan),
        () => new Step(new AttachFile(FirstSession, ScanName, Scan, $"Page {Number(2)}")),
        () => new Step(new CaptionFile(FirstSession, Any(CoverName, ScanName), $"Page {Number(5)}")),
        () => new Step(new DetachFile(FirstSession, ScanName, Reason), new AttachFile(FirstSession, ScanName, Scan)),
    ];

    private Guid FirstSession => Ledger.Sessions[0].Id;

    private static Dictionary<string, string> Written(Row row) =>
        row.Cells.ToDictionary(cell => cell.Key, cell => cell.Value.Written);

    private static Step Close(Session session) =>
        new(new CloseSession(session.Id), new ReopenSession(session.Id, Reason));

    private static Step Withdraw(Session session) =>
        new(new WithdrawSession(session.Id, Reason), new RestoreSession(session.Id, Reason));

    private static Step Strike(Session session, Row sight) =>
        new(new StrikeRow(session.Id, sight.Line, Reason), new RestoreRow(session.Id, sight.Line, Reason));

    private static Step Insert(Session session, Row sight) => new(
        new InsertRow(session.Id, "sights", sight.Line, Written(sight), Reason),
        new StrikeRow(session.Id, session.LastLine + 1, Reason));

    private static Step Open() => new(new OpenSession(
    [
        new("method", "latitude"),
        new("station", ModelBooks.Station),
        new("latitude", "49 14 27 N"),
        new("longitude", "98 11 05 E"),
        new("date", "2005-04-20"),
        new("clock keeps", "UTC"),
    ]));

    private Step Book(Session session)
    {
        var cells = new Dictionary<string, string>
        {
            ["target"] = "Polaris",
            ["face"] = "L",
            ["clock"] = $"17:07:{Number(60):00}",
            ["vertical"] = $"41 25 {Number(70):00}",
        };
        return new Step(
            new BookReading(session.Id, "sights", cells), new StrikeRow(session.Id, session.LastLine + 1, Reason));
    }

    private Step Plan(Session session)
    {
        var pointing = new TimetableRow(new DateTime(2005, 4, 20, 17, 0, 0, DateTimeKind.Utc), Set: 1, "17:00:00");
        var plan = new SessionPlan($"plan-{Number(3)}", new Dictionary<string, string>(), [pointing]);
        return new Step(new RecordPlan(session.Id, plan));
    }

    private Step AmendCell(Session session, Row sight) => new(
        new AmendCell(session.Id, sight.Line, "clock", Misread(sight), Reason),
        new AmendCell(session.Id, sight.Line, "clock", Written(sight)["clock"], Reason));

    private Step AmendRow(Session session, Row sight) => new(
        new AmendRow(session.Id, sight.Line, new Dictionary<string, string> { ["clock"] = Misread(sight) }, Reason),
        new AmendRow(session.Id, sight.Line, Written(sight), Reason));

    private Step AmendAsOffered(Session session, Row sight)
    {
        return new Step(SetClock(Misread(sight)), SetClock(Written(sight)["clock"]));

        object SetClock(string clock) =>
            new AmendAsOffered(session.Id, [new Amendment(sight.Line, "clock", Key: null, clock)], Reason);
    }

    /// <summary>The clock's reading with other hundredths of a second.</summary>
    private string Misread(Row sight) => $"{Written(sight)["clock"].Split('.')[0]}.{Number(100):00}";

    /// <summary>A reinstated sight is used even if it is a blunder, so this undoes only a clean one.</summary>
    private Step Reject(Session session, Row sight)
    {
        var result = Ledger.Results.GetValueOrDefault(session.Subject)?.Result.FindSession(session.Id)?.Result;
        var isClean = result is not null && result.Sights.All(judged => judged.Used);
        var inverse = isClean ? new ReinstateSight(session.Id, sight.Line, Reason) : null;
        return new Step(new RejectSight(session.Id, sight.Line, Reason), inverse);
    }

    private Step AmendHeader(Session session)
    {
        var was = session.Book.Header.FirstOrDefault(line => line.Key == "pressure")?.Value.Written ?? "";
        return new Step(
            new AmendHeader(session.Id, "pressure", $"{990 + Number(4)} hPa", Reason),
            new AmendHeader(session.Id, "pressure", was, Reason));
    }

    private Step AddHeaderLine(Session session) => new(
        new AddHeaderLine(session.Id, "instrument", $"T4 {Number(2)}", Reason),
        new AmendHeader(session.Id, "instrument", "", Reason));

    private Step Move(Session session)
    {
        var destination = Any([.. Ledger.Stations.Select(station => station.Name), null]);
        return new Step(
            new MoveSession(session.Id, destination, Reason),
            new MoveSession(session.Id, Ledger.NameOf(session.Station), Reason, AllowDistant: true));
    }

    private Step OnSession(Func<Session, Step> make) => WithAny(Ledger.Sessions, make);

    private Step InState(SessionState state, Func<Session, Step> make) =>
        WithAny(Ledger.Sessions.Where(session => session.State == state), make);

    private Step OnSight(Func<Session, Row, Step> make) => OnSession(session => WithAny(
        session.Book.Rows.Where(row => row.Table == Table.Sights && row.Cells.ContainsKey("clock")),
        sight => make(session, sight)));
}
