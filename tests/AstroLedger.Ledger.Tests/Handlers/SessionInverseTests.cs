using System.Text.Json;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Tests.Handlers;

/// <summary>Each way of taking something out of a session has a way back, and a repeat records nothing.</summary>
[Trait("Needs", "nothing")]
public sealed class SessionInverseTests : HandlerTest
{
    private static readonly Guid Id = Guid.NewGuid();
    private static readonly DateTimeOffset TokyoNight = new(2026, 3, 11, 1, 17, 0, TimeSpan.FromHours(9));

    private static readonly Dictionary<string, string> Spire = new() { ["target"] = "Spire", ["horizontal"] = "10" };

    private readonly List<object> events = [new SessionOpened(Station: null, Header: [], Original: null)];

    private Session Current => Aggregate.Fold<Session>(Id, null, events);

    private SessionPast Past => new([.. events]);

    [Fact]
    public void A_closed_session_is_reopened_once_and_then_takes_readings()
    {
        Assert.Null(ReopenSessionHandler.Handle(new(Id, Reason), Current));
        events.Add(new SessionClosed());

        events.Add(ReopenSessionHandler.Handle(new(Id, Reason), Current)!);
        BookSights(1);

        Assert.Single(Current.Book.Rows);
    }

    [Theory]
    [InlineData(SessionState.Open)]
    [InlineData(SessionState.Closed)]
    public void A_restored_session_is_as_it_was_before_its_withdrawal(SessionState state)
    {
        events.Add(state == SessionState.Open ? new SessionReopened(Reason) : new SessionClosed());
        events.Add(WithdrawSessionHandler.Handle(new(Id, Reason), Current)!);
        Assert.Null(WithdrawSessionHandler.Handle(new(Id, Reason), Current));

        events.AddRange(Restore(sameKey: null));

        Assert.Equal(state, Current.State);
        Assert.Empty(Restore(sameKey: null));
    }

    [Fact]
    public void A_session_is_not_restored_while_another_has_its_key()
    {
        events.Add(new SessionWithdrawn(Reason));

        Assert.Throws<ConflictException>(() => Restore(sameKey: new Session()));
    }

    [Theory]
    [InlineData(2, 3)]
    [InlineData(3, 2)]
    [InlineData(1, 2)]
    public void Struck_rows_return_to_their_places_in_any_order(int first, int second)
    {
        BookSights(4);
        events.Add(new SightRejected(first, Reason));
        var before = Current.Book;
        int[] lines = [first, second];

        foreach (var line in lines)
        {
            events.Add(StrikeRowHandler.Handle(new(Id, line, Reason), Current, Past)!);
            Assert.Null(StrikeRowHandler.Handle(new(Id, line, Reason), Current, Past));
        }

        Assert.Equal(2, Current.Book.Rows.Count);
        foreach (var line in lines)
        {
            events.Add(RestoreRowHandler.Handle(new(Id, line, Reason), Current, Past)!);
            Assert.Null(RestoreRowHandler.Handle(new(Id, line, Reason), Current, Past));
        }

        Assert.Equal(before.Rows, Current.Book.Rows);
    }

    [Fact]
    public void A_line_that_never_was_can_be_neither_struck_nor_restored()
    {
        AssertInvalid("line", () => StrikeRowHandler.Handle(new(Id, 7, Reason), Current, Past));
        AssertInvalid("line", () => RestoreRowHandler.Handle(new(Id, 7, Reason), Current, Past));
    }

    [Fact]
    public void The_stored_book_keeps_the_time_of_the_device_with_its_zone()
    {
        BookSights(1);

        var json = JsonSerializer.Serialize(Current, StoredJson.Options);
        var book = JsonSerializer.Deserialize<Session>(json, StoredJson.Options)!.Book;

        Assert.True(TokyoNight.EqualsExact(book.DeviceTimes![1]));
    }

    [Theory]
    [InlineData(0, new[] { 4, 1, 3 })]
    [InlineData(1, new[] { 1, 4, 3 })]
    [InlineData(2, new[] { 1, 4, 3 })]
    [InlineData(3, new[] { 1, 3, 4 })]
    public void A_reading_that_was_overtaken_takes_its_own_place(int after, int[] expected)
    {
        BookSights(3);
        events.Add(new RowStruckOut(2, Reason));

        events.AddRange(BookReadingHandler.Handle(new(Id, "sights", Spire) { After = after }, Current));

        Assert.Equal(expected, Current.Book.Rows.Select(row => row.Line));
    }

    [Fact]
    public void A_plan_is_recorded_once_and_can_be_dropped()
    {
        var pointing = new TimetableRow(TokyoNight.UtcDateTime, Set: 1, Clock: "01:17:00");
        var plan = new SessionPlan("first", new Dictionary<string, string>(), [pointing]);

        events.Add(RecordPlanHandler.Handle(new(Id, plan), Current, Past)!);
        Assert.Null(RecordPlanHandler.Handle(new(Id, plan), Current, Past));
        AssertInvalid("plan", () => RecordPlanHandler.Handle(new(Id, plan with { Pointings = [] }), Current, Past));
        events.Add(RecordPlanHandler.Handle(new(Id, Plan: null), Current, Past)!);

        Assert.Null(Past.Plan);
    }

    [Fact]
    public void Amending_a_row_records_only_the_cells_that_change()
    {
        BookSights(1);
        var cells = new Dictionary<string, string> { ["target"] = "Spire", ["horizontal"] = "", ["face"] = "R" };

        var amended = AmendRowHandler.Handle(new(Id, 1, cells, Reason), Current).Cast<CellAmended>();

        Assert.Equal(["horizontal", "face"], amended.Select(cell => cell.Column));
    }

    private void BookSights(int count)
    {
        for (var sight = 0; sight < count; sight++)
        {
            events.AddRange(BookReadingHandler.Handle(new(Id, "sights", Spire) { DeviceTime = TokyoNight }, Current));
        }
    }

    private List<LedgerEvent> Restore(Session? sameKey) =>
        [.. RestoreSessionHandler.Handle(new(Id, Reason), new(Current, Past, sameKey)).Events];
}
