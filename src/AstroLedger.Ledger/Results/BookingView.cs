using System.Text.Json.Serialization;
using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Methods;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Ledger.Results;

/// <summary>All that an observer's device keeps of a session, so that it can go on without a connection.</summary>
public sealed record BookingView(Guid Id, long Version, SessionState State, string? Station, string? Method)
{
    /// <summary>The kind of instrument that the form is for.</summary>
    public required string Instrument { get; init; }

    public required FieldLimits Limits { get; init; }

    /// <summary>The standard spelling of the header's <c>clock keeps</c>.</summary>
    public string? ClockKeeps { get; init; }

    /// <summary>The clock's correction, where it comes from the chronometer's journal.</summary>
    public double? JournalCorrectionSeconds =>
        Result?.Clock is { Source: ClockSource.Journal } clock ? clock.CorrectionSeconds : null;

    public required IReadOnlyList<HeaderView> Header { get; init; }

    public required IReadOnlyList<BookedRow> Rows { get; init; }

    public SessionPlan? Plan { get; init; }

    /// <summary>The idempotency keys of its commands. By these a device knows which of its own have arrived.</summary>
    public required IReadOnlyList<string> Keys { get; init; }

    /// <summary>The warnings, errors and problems that cast doubt on a line.</summary>
    public required IReadOnlyList<RowDoubt> Doubts { get; init; }

    [JsonIgnore]
    public SessionResult? Result { get; init; }

    /// <summary>Why there is no result yet.</summary>
    [JsonIgnore]
    public IReadOnlyList<Problem> Problems { get; init; } = [];

    /// <summary>Null if the session is still at the version that the caller knows.</summary>
    public static async Task<BookingView?> LoadAsync(IQuerySession db, Guid id, long? knownVersion = null)
    {
        var past = await SessionPast.LoadAsync(db, id);
        if (past.Events is not [SessionOpened, ..])
        {
            throw Session.Missing(id);
        }

        if (past.Events.Count == knownVersion)
        {
            return null;
        }

        var session = Aggregate.Fold<Session>(id, null, past.Events);
        var book = session.Book;
        var events = past.Events.Cast<LedgerEvent>().ToList();
        var outcome = await SessionView.CurrentOutcomeAsync(db, session);
        var station = await StationDirectory.NameOfAsync(db, session.Station);
        var ofSignals = await SignalFindings.ForSessionAsync(db, session);
        var problems = outcome?.Problems ?? [];
        return new BookingView(id, session.Version, session.State, station, book.Text(Fields.Method))
        {
            Instrument = BookLayouts.ForHeader(key => HeaderValue(book, key)).Instrument.Name,
            Limits = FieldLimits.ForTheodolite(book.Text(Fields.Instrument)),
            ClockKeeps = book.Text(Fields.ClockKeeps),
            Header = HeaderView.List(book),
            Rows = ListRows(book, events),
            Plan = past.Plan,
            Keys = [.. events.Select(past => past.Stamp.IdempotencyKey).OfType<string>().Distinct()],
            Doubts = [.. ListDoubts([.. ofSignals, .. outcome?.Result?.Findings ?? []], problems).Distinct()],
            Result = outcome?.Result,
            Problems = problems,
        };
    }

    private static string? HeaderValue(FieldBook book, string key) =>
        book.Header.FirstOrDefault(line => line.Key == key)?.Value.Written;

    private static List<BookedRow> ListRows(FieldBook book, List<LedgerEvent> events)
    {
        var bookings = events.OfType<IBooksRow>().DistinctBy(booking => booking.Line).ToDictionary(row => row.Line);
        return [.. RowView.List(book).Select(row => new BookedRow(row.Line, row.Table, row.Cells, row.Verdict)
        {
            Key = bookings[row.Line].Stamp.IdempotencyKey,
            Step = bookings[row.Line].Step,
            DeviceTime = book.DeviceTimes?.TryGetValue(row.Line, out var time) == true ? time : null,
        })];
    }

    private static IEnumerable<RowDoubt> ListDoubts(IEnumerable<Finding> findings, IEnumerable<Problem> problems) =>
    [
        .. from finding in findings
           where finding.Severity > Severity.Note
           from line in finding.Lines
           select new RowDoubt(line, finding.Message) { SuspectLine = SuspectLine(finding) },
        .. from problem in problems
           where problem is { Line: not null, LacksSights: false }
           select new RowDoubt(problem.Line!.Value, problem.Message),
    ];

    /// <summary>A wrong date holds from its row on, so the first of the misdated rows is at fault.</summary>
    private static int? SuspectLine(Finding finding) =>
        finding.Amendments?.FirstOrDefault(offer => offer.Column is not null)?.Line
        ?? (finding.Cause == "date" ? finding.Lines.Min() : null);
}

/// <param name="Verdict">Set where a person has rejected or reinstated the sight.</param>
public sealed record BookedRow(int Line, string Table, IReadOnlyDictionary<string, string> Cells, Verdict? Verdict)
{
    /// <summary>The idempotency key under which it was booked.</summary>
    public string? Key { get; init; }

    public PlanStep? Step { get; init; }

    public DateTimeOffset? DeviceTime { get; init; }
}

public sealed record RowDoubt(int Line, string Message)
{
    /// <summary>The row to mend, where a doubt about several points to one.</summary>
    public int? SuspectLine { get; init; }
}
