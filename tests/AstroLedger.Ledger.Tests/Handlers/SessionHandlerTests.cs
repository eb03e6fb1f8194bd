using AstroLedger.Ledger.Attachments;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;

namespace AstroLedger.Ledger.Tests.Handlers;

[Trait("Needs", "nothing")]
public sealed class SessionHandlerTests : HandlerTest
{
    private const int AlmanacRow = 21;
    private const int FirstSight = 26;
    private const int LastSight = 33;

    private static readonly Session Closed = ClosedSession(LatitudeBook);
    private static readonly Session Open = Closed with { State = SessionState.Open };
    private static readonly Guid Id = Closed.Id;

    private static readonly Dictionary<string, string> Sight = new()
    {
        ["target"] = "Sun",
        ["clock"] = "14:12:00.0",
        ["vertical"] = "62 17 50.0",
        ["temperature"] = "1.0 C",
    };

    [Fact]
    public void An_amended_cell_keeps_what_it_was()
    {
        var amended = AmendCellHandler.Handle(new(Id, FirstSight, "Vertical", "117 39 44.8", Reason), Closed)!;

        Assert.Equal("line 26: vertical 117 39 43.8 → 117 39 44.8", amended.Describe());
        Assert.Equal(Reason, amended.Reason);
    }

    [Theory]
    [InlineData(FirstSight, "vertical", "117 69 43.8", "vertical")]
    [InlineData(FirstSight, "verticle", "117 39 44.8", "column")]
    [InlineData(2, "vertical", "117 39 44.8", "line")]
    [InlineData(99, "vertical", "117 39 44.8", "line")]
    public void A_refused_amendment_names_its_field_and_line(int line, string column, string value, string field)
    {
        var command = new AmendCell(Id, line, column, value, Reason);

        Assert.Equal(line, AssertInvalid(field, () => AmendCellHandler.Handle(command, Closed)).Line);
    }

    [Fact]
    public void Amending_a_cell_to_its_own_value_records_nothing() =>
        Assert.Null(AmendCellHandler.Handle(new(Id, FirstSight, "face", "L", Reason), Closed));

    [Fact]
    public void A_booked_sight_is_split_into_weather_time_and_circle_on_the_next_line()
    {
        var events = BookReadingHandler.Handle(new(Id, "sights", Sight), Open).Cast<ObservationEvent>().ToList();

        Type[] expected = [typeof(WeatherRead), typeof(ContactTimed), typeof(CircleRead)];
        Assert.Equal(expected, events.Select(reading => reading.GetType()));
        Assert.All(events, reading => Assert.Equal(LastSight + 1, reading.Line));
    }

    [Fact]
    public void A_reading_needs_an_open_session_a_table_and_sound_cells()
    {
        var badClock = new Dictionary<string, string> { ["clock"] = "14:72:00" };

        AssertConflict(null, () => BookReadingHandler.Handle(new(Id, "sights", Sight), Closed));
        AssertInvalid("table", () => BookReadingHandler.Handle(new(Id, "stars", Sight), Open));
        AssertInvalid("clock", () => BookReadingHandler.Handle(new(Id, "sights", badClock), Open));
    }

    [Fact]
    public void A_session_is_closed_once()
    {
        Assert.Equal(SessionState.Closed, CloseSessionHandler.Handle(new(Id), Open)!.ApplyTo(Open).State);
        Assert.Null(CloseSessionHandler.Handle(new(Id), Closed));
    }

    [Fact]
    public void An_inserted_row_takes_the_next_number_and_stands_where_it_was_put()
    {
        var inserted = InsertRowHandler.Handle(new(Id, "sights", FirstSight, Sight, Reason), Closed);

        var sights = inserted.ApplyTo(Closed).Book.RowsIn(Table.Sights);
        Assert.Equal([26, 34, 27], sights.Take(3).Select(row => row.Line));
    }

    [Fact]
    public void A_row_cannot_follow_one_of_another_table() =>
        AssertInvalid("after", () => InsertRowHandler.Handle(new(Id, "sights", AlmanacRow, Sight, Reason), Closed));

    [Fact]
    public void A_sight_is_rejected_once()
    {
        var command = new RejectSight(Id, FirstSight, Reason);
        var rejected = RejectSightHandler.Handle(command, Closed);

        Assert.Equal(new SightRejected(FirstSight, Reason), rejected);
        Assert.Null(RejectSightHandler.Handle(command, rejected!.ApplyTo(Closed)));
        AssertInvalid("line", () => RejectSightHandler.Handle(command with { Line = AlmanacRow }, Closed));
    }

    [Fact]
    public void A_sight_is_reinstated_once()
    {
        var command = new ReinstateSight(Id, FirstSight, Reason);
        var reinstated = ReinstateSightHandler.Handle(command, Closed);

        Assert.Equal(new SightReinstated(FirstSight, Reason), reinstated);
        Assert.Null(ReinstateSightHandler.Handle(command, reinstated!.ApplyTo(Closed)));
    }

    [Theory]
    [InlineData(" ")]
    [InlineData("Two\nlines")]
    public void A_withdrawal_needs_one_line_of_reason(string reason) =>
        AssertInvalid("reason", () => WithdrawSessionHandler.Handle(new(Id, reason), Closed));

    [Fact]
    public void A_withdrawn_session_takes_no_more_commands()
    {
        var withdrawn = WithdrawSessionHandler.Handle(new(Id, Reason), Closed)!.ApplyTo(Closed);

        Assert.Throws<ConflictException>(() => Guard(new CloseSession(Id), withdrawn));
    }

    [Fact]
    public void A_command_is_refused_by_a_session_that_is_missing_or_has_changed_since()
    {
        var command = new CloseSession(Id) { ExpectedVersion = Open.Version };

        Guard(command, Open);
        Assert.Throws<ConflictException>(() => Guard(command, Open with { Version = Open.Version + 1 }));
        Assert.Throws<NotFoundException>(() => Guard(command, session: null));
    }

    [Fact]
    public void A_scan_is_attached_once_and_known_by_its_first_bytes()
    {
        var command = new AttachFile(Id, "scans/page.png", [0xFF, 0xD8, 0xFF, 0x00]);
        var events = AttachFileHandler.Handle(command, new SessionAttachments());
        var attached = Only<FileAttached>(events);
        var existing = new SessionAttachments { Files = [Scan("other.jpg", attached.Sha256)] };

        Assert.Equal(("page.png", "image/jpeg"), (attached.File, attached.MediaType));
        Assert.Same(command.Content, Assert.Single(events.Files));
        Assert.Empty(AttachFileHandler.Handle(command, existing).Events);
        AssertInvalid("file", () => AttachFileHandler.Handle(command with { Content = [.. "<html>"u8] }, existing));
    }

    [Fact]
    public void Of_two_attachments_with_one_name_the_hash_tells_which_to_detach()
    {
        var attachments = new SessionAttachments { Files = [Scan("page.jpg", "aa"), Scan("page.jpg", "bb")] };
        NewEvents Detach(string file) => DetachFileHandler.Handle(new(Id, file, Reason), attachments);

        Assert.Equal(new FileDetached("page.jpg", "bb", Reason), Only<FileDetached>(Detach("bb")));
        AssertInvalid("file", () => Detach("page.jpg"));
        AssertRefused<NotFoundException>("file", () => Detach("cover.jpg"));
    }

    private static void Guard(SessionCommand command, Session session) =>
        SessionCommandGuard.RequireChangeable(command, session?.Card);

    private static Attachment Scan(string name, string hash) =>
        new(name, hash, "image/jpeg", Bytes: 4, Caption: null, "Observer A", DateTimeOffset.UnixEpoch);
}
