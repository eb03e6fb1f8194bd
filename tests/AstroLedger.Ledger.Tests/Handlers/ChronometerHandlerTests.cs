using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Clocks;

namespace AstroLedger.Ledger.Tests.Handlers;

[Trait("Needs", "nothing")]
public sealed class ChronometerHandlerTests : HandlerTest
{
    private static readonly LogSignal Signal = new("14552", "1984-06-08", Clock: "12:00:14.0", Signal: "12:00:00");
    private static readonly Chronometer Logged = After(new Chronometer(), Log(Signal, new()));

    [Fact]
    public void A_fast_chronometer_has_a_negative_correction() =>
        Assert.Equal(-14, Assert.Single(Logged.Signals).CorrectionSeconds, 1e-6);

    [Fact]
    public void A_signal_that_comes_again_must_agree_and_records_nothing()
    {
        Assert.Empty(Log(Signal, Logged).Events);
        AssertConflict(null, () => Log(Signal with { Clock = "12:00:15.0" }, Logged));
    }

    [Fact]
    public void A_refused_signal_names_the_member_at_fault()
    {
        AssertInvalid("date", () => Log(Signal with { Date = "1984-13-01" }, Logged));
        AssertInvalid("clock", () => Log(Signal with { Clock = "12:61:00" }, Logged));
        AssertInvalid("keeps", () => Log(Signal with { Keeps = "teatime" }, Logged));
    }

    [Fact]
    public void A_reset_is_entered_once_in_UTC_on_the_next_line()
    {
        var command = new ResetChronometer("14552", "1984-06-09T04:00:00+04:00", Reason);
        var events = ResetChronometerHandler.Handle(command, Logged);
        var reset = Only<ChronometerReset>(events);

        Assert.Equal((2, new DateTimeOffset(1984, 6, 9, 0, 0, 0, TimeSpan.Zero)), (reset.Line, reset.At));
        Assert.Empty(ResetChronometerHandler.Handle(command, After(Logged, events)).Events);
        AssertConflict(
            "at", () => ResetChronometerHandler.Handle(command with { Reason = "Dropped" }, After(Logged, events)));
        AssertInvalid("at", () => ResetChronometerHandler.Handle(command with { At = "noon" }, Logged));
    }

    [Fact]
    public void Only_a_line_of_its_own_can_be_struck_out()
    {
        NewEvents Strike(int line) => StrikeJournalLineHandler.Handle(new("14552", line, Reason), Logged);

        Assert.Empty(After(Logged, Strike(1)).Signals);
        Assert.Empty(StrikeJournalLineHandler.Handle(new("14552", 1, Reason), After(Logged, Strike(1))).Events);
        AssertRefused<NotFoundException>("line", () => Strike(2));
    }

    /// <summary>Modified Julian date 45 859 is 8 June 1984.</summary>
    [Fact]
    public void A_signal_that_names_no_scale_takes_that_of_the_nearest_session()
    {
        ClockInSession summer = new(45_858, "UTC+4", LongitudeDegrees: 30);
        ClockInSession autumn = new(46_001, "UTC+3", LongitudeDegrees: 30);
        TimeSignal First(LogSignal command, params ClockInSession[] sessions) =>
            After(new Chronometer(), Log(command, new(), sessions)).Signals[0];

        Assert.Equal("UTC", First(Signal).Keeps);
        Assert.Equal("UTC+4", First(Signal, summer, autumn).Keeps);
        Assert.Equal("UTC+3", First(Signal with { Date = "1984-12-01" }, summer, autumn).Keeps);
        Assert.Equal("UT1", First(Signal with { Keeps = "GMT" }, summer).Keeps);
        Assert.Equal(45_859 + 10 / 24.0, First(Signal, summer with { Keeps = "local mean" }).Day, 1e-6);
    }

    private static NewEvents Log(LogSignal command, Chronometer chronometer, params ClockInSession[] sessions) =>
        LogSignalHandler.Handle(command, new LoggingRecords(chronometer, sessions));
}
