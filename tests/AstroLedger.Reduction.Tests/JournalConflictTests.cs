using AstroLedger.Reduction.Clocks;
using AstroLedger.Reduction.Findings;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;

namespace AstroLedger.Reduction.Tests;

/// <summary>Signals that contradict each other. The session is at about 8:09 on 7 June 1984, by UTC+4.</summary>
public class JournalConflictTests
{
    /// <summary>A minute of time is 15′ of longitude.</summary>
    private const double MinuteArcsec = 900;

    private static readonly string Uncorrected = Books.Text("geodetic/pandul-longitude")
        .Changed("clock correction,+16.33s\nclock rate,+4.0s/h\n", "");

    [Theory]
    [InlineData("07 7:59:44 8:00:00, 07 8:59:44 9:01:00")]
    [InlineData("07 8:59:44 9:00:00, 07 9:59:44 10:01:00")]
    [InlineData("06 7:59:44 8:00:00, 06 8:59:44 9:01:00")]
    [InlineData("06 7:59:44 8:00:00, 07 8:59:44 9:01:00")]
    [InlineData("05 7:59:44 8:00:00, 08 7:59:44 8:01:00")]
    [InlineData("04 7:59:44 8:00:00, 05 7:59:44 8:00:00, 06 7:59:44 8:00:00, 09 7:59:44 8:01:00")]
    public void A_session_next_to_a_signal_a_minute_out_keeps_its_correction_but_not_its_small_error(string signals)
    {
        var journal = JournalOf(signals);
        var result = Reduce(journal);

        Assert.Single(journal.FindJumps());
        Assert.Equal(Severity.Warning, result.Finding("journal-conflict").Severity);
        Assert.Equal(16, result.Clock.CorrectionSeconds, 1e-3);
        Assert.InRange(result.Longitude.TotalSigmaArcsec, 0.9 * MinuteArcsec, 1.1 * MinuteArcsec);
    }

    [Fact]
    public void A_signal_that_both_its_neighbours_contradict_is_left_out_with_a_warning()
    {
        var result = Reduce(JournalOf("05 7:59:44 8:00:00, 06 7:59:44 8:01:00, 08 7:59:44 8:00:00"));

        Assert.Contains("left out", result.Finding("journal-conflict").Message);
        Assert.Equal(16, result.Clock.CorrectionSeconds, 1e-3);
        Assert.InRange(result.Longitude.TotalSigmaArcsec, 0, 15);
    }

    [Theory]
    [InlineData("01 7:58:44 8:00:00, 02 7:59:44 8:00:00, 06 7:59:44 8:00:00, 08 7:59:44 8:00:00")]
    [InlineData("05 8:00:00 8:00:00, 06 7:59:00 8:00:00, 08 7:57:00 8:00:00, 09 7:56:00 8:00:00")]
    [InlineData("06 7:59:44 8:00:00, 08 7:59:04 8:00:00")]
    public void A_steady_rate_or_a_jump_elsewhere_leaves_the_session_alone(string signals)
    {
        var result = Reduce(JournalOf(signals));

        Assert.DoesNotContain(result.Findings, finding => finding.Code == "journal-conflict");
        Assert.InRange(result.Longitude.TotalSigmaArcsec, 0, 15);
    }

    [Theory]
    [InlineData("UTC", "06 3:59:20 4:00:00", null, "is logged in UTC")]
    [InlineData("UTC+4", "06 7:59:20 8:00:00", 45_857.9, "reset")]
    [InlineData("UTC+4", "15 7:59:20 8:00:00", null, "days away")]
    public void A_session_that_the_journal_cannot_serve_says_why_and_owns_to_the_whole_correction(
        string keeps, string signals, double? resetDay, string reason)
    {
        var result = Reduce(JournalOf(signals, keeps, resetDay));

        var finding = result.Finding("no-clock-correction");
        Assert.Equal(Severity.Warning, finding.Severity);
        Assert.Contains(reason, finding.Message);
        Assert.Equal(40 * 15, result.Longitude.TotalSigmaArcsec, 5.0);
    }

    [Theory]
    [InlineData("7:59:44,8:00:00\n8:59:44,9:01:00")]
    [InlineData("0:59:44,1:00:00\n8:59:44,9:01:00")]
    public void A_sessions_own_signals_a_minute_apart_enlarge_its_error(string signals)
    {
        var book = Uncorrected.Changed("[sights]", $"[time signals]\nclock,signal\n{signals}\n[sights]");
        var result = Books.Reduce(book);

        Assert.Equal(Severity.Warning, result.Finding("erratic-clock").Severity);
        Assert.InRange(result.Longitude.TotalSigmaArcsec, 0.9 * MinuteArcsec, 1.1 * MinuteArcsec);
    }

    [Theory]
    [InlineData("", "23:50:03,23:50:00", null)]
    [InlineData("", "23:50:03,23:51:00", "signal-minute")]
    [InlineData("", "23:50:03,23:51:00\n23:52:03,23:53:00", null)]
    [InlineData("clock correction,+57s\n", "23:50:03,23:51:00", null)]
    [InlineData("clock correction,+57s\n", "23:50:03,23:50:00", "signal-minute")]
    [InlineData("", "23:50:03,23:50:00\n0:50:03,0:51:00", "erratic-clock")]
    public void A_signal_is_checked_as_it_is_booked_before_any_sight(string header, string signals, string? code)
    {
        var book = Books.Read($"date,2024-03-01\n{header}[time signals]\nclock,signal\n{signals}");
        Assert.Equal(code, SignalReview.CheckSession(book, Guid.Empty, journal: null).SingleOrDefault()?.Code);
    }

    [Theory]
    [InlineData("03 7:59:44 8:00:00", 8)]
    [InlineData("07 7:59:44 8:00:00", 0)]
    [InlineData("02 7:59:44 8:00:00, 03 7:59:44 8:00:00", 0)]
    public void A_correction_that_is_carried_for_days_with_no_rate_is_in_doubt(string signals, double seconds)
    {
        var result = Reduce(JournalOf(signals));

        Assert.Equal(seconds > 0, result.Alarms().Any(finding => finding.Code == "no-clock-rate"));
        Assert.InRange(result.Longitude.TotalSigmaArcsec, 15 * seconds, 15 * (seconds + 1));
    }

    private static SessionResult Reduce(Journal journal) =>
        Reducer.Reduce(Books.Read(Uncorrected), Books.Default, journal);

    /// <param name="signals">Each is its day of June, the clock's reading and the true time.</param>
    private static Journal JournalOf(string signals, string keeps = "UTC+4", double? resetDay = null)
    {
        var rows = string.Join('\n', signals.Split(", ").Select(signal => $"1984-06-{signal.Replace(' ', ',')}"));
        var page = Books.Read($"clock keeps,{keeps}\n[time signals]\ndate,clock,signal\n{rows}");
        var entries = TimeSignal.ReadAll(page).Select(signal => new JournalEntry(Guid.Empty, signal));
        return new Journal(entries, resetDay is { } day ? [day] : []);
    }
}
