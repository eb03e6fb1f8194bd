using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Tests.Handlers;

[Trait("Needs", "nothing")]
public sealed class ChronometerHandlerTests : HandlerTest
{
    private static readonly LogSignal Signal = new("14552", "1984-06-08", Clock: "12:00:14.0", Signal: "12:00:00");
    private static readonly Chronometer Logged = After(new Chronometer(), LogSignalHandler.Handle(Signal, new()));

    [Fact]
    public void A_fast_chronometer_has_a_negative_correction() =>
        Assert.Equal(-14, Assert.Single(Logged.Signals).CorrectionSeconds, 1e-6);

    [Fact]
    public void A_signal_that_comes_again_must_agree_and_records_nothing()
    {
        Assert.Empty(LogSignalHandler.Handle(Signal, Logged).Events);
        AssertConflict(null, () => LogSignalHandler.Handle(Signal with { Clock = "12:00:15.0" }, Logged));
    }

    [Fact]
    public void A_refused_signal_names_the_member_at_fault()
    {
        AssertInvalid("date", () => LogSignalHandler.Handle(Signal with { Date = "1984-13-01" }, Logged));
        AssertInvalid("clock", () => LogSignalHandler.Handle(Signal with { Clock = "12:61:00" }, Logged));
        AssertInvalid("keeps", () => LogSignalHandler.Handle(Signal with { Keeps = "teatime" }, Logged));
    }

    [Fact]
    public void A_reset_is_entered_once_in_UTC_on_the_next_line()
    {
        var command = new ResetChronometer("14552", "1984-06-09T04:00:00+04:00", Reason);
        var events = ResetChronometerHandler.Handle(command, Logged);
        var reset = Only<ChronometerReset>(events);

        Assert.Equal((2, new DateTimeOffset(1984, 6, 9, 0, 0, 0, TimeSpan.Zero)), (reset.Line, reset.At));
        AssertConflict("at", () => ResetChronometerHandler.Handle(command, After(Logged, events)));
        AssertInvalid("at", () => ResetChronometerHandler.Handle(command with { At = "noon" }, Logged));
    }

    [Fact]
    public void Only_a_line_of_its_own_can_be_struck_out()
    {
        NewEvents Strike(int line) => StrikeJournalLineHandler.Handle(new("14552", line, Reason), Logged);

        Assert.Empty(After(Logged, Strike(1)).Signals);
        AssertRefused<NotFoundException>("line", () => Strike(2));
    }
}
