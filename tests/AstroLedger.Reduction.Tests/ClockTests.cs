using AstroLedger.Reduction.Clocks;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Tests;

public class ClockTests
{
    private static readonly string Longitude = Books.Text("geodetic/pandul-longitude");
    private static readonly string Uncorrected =
        Longitude.Changed("clock correction,+16.33s\nclock rate,+4.0s/h\n", "");
    private static readonly string Polaris = Books.Text("geodetic/bilokrynytskyi-polaris-precise");

    private static Journal Journal(string signals, params double[] resets) => new(
        TimeSignal.ReadAll(Books.Read($"clock keeps,UTC+4\n[time signals]\ndate,clock,signal\n{signals}"))
            .Select(signal => new JournalEntry(default, signal)),
        resets);

    private static ClockUsed Clock(Journal journal) =>
        Reducer.Reduce(Books.Read(Uncorrected), Books.Default, journal).Clock;

    /// <summary>The mean reading is 8:08:36 on 7 June.</summary>
    [Theory]
    [InlineData("1984-06-05,8:08:36,8:08:46\n1984-06-08,8:08:36,8:08:55", 16)]
    [InlineData("1984-06-03,8:08:36,8:08:44\n1984-06-05,8:08:36,8:08:48", 16)]
    public void A_session_without_signals_takes_its_correction_from_the_journal(string signals, double correction)
    {
        var clock = Clock(Journal(signals));
        Assert.Equal(ClockSource.Journal, clock.Source);
        Assert.Equal(correction, clock.CorrectionSeconds, 1e-3);
    }

    [Fact]
    public void A_journal_does_not_reach_past_its_gap_or_across_a_reset()
    {
        var longAgo = Journal("1984-05-01,8:08:36,8:08:46\n1984-05-20,8:08:36,8:08:55");
        var resetOnTheSixth = Journal("1984-06-05,8:08:36,8:08:46\n1984-06-08,8:08:36,8:08:55", resets: 45_857);
        Assert.Equal(ClockSource.None, Clock(longAgo).Source);
        Assert.Equal(19, Clock(resetOnTheSixth).CorrectionSeconds, 1e-3);
    }

    [Fact]
    public void A_books_own_correction_comes_before_the_journal()
    {
        var result = Reducer.Reduce(Books.Read(Longitude), Books.Default, Journal("1984-06-07,8:00:00,8:00:30"));
        Assert.Equal(ClockSource.Header, result.Clock.Source);
    }

    /// <summary>At Greenwich, sidereal time was 6h39m52s at 0h on 1 January 2000, and again at 23:56:04.</summary>
    [Theory]
    [InlineData("6:30:00", "+30m", 20.08, false)]
    [InlineData("6:50:00", "-30m", 1416.25, false)]
    [InlineData("6:41:52", "0s", 1.99, true)]
    [InlineData("30:41:52", "0s", 1438.06, false)]
    public void A_sidereal_clocks_date_goes_with_its_true_time(
        string reading, string correction, double minutes, bool isNoted)
    {
        var result = Books.Reduce(
            $"method,compass\nlatitude,51\nlongitude,0\ndate,2000-01-01\nclock keeps,local sidereal\n"
            + $"clock correction,{correction}\n[sights]\ntarget,clock,bearing\nPolaris,{reading},0");
        Assert.Equal(minutes, (result.Sights[0].Mjd.Value - 51_544) * 1440, 0.03);
        Assert.Equal(isNoted, result.Findings.Any(finding => finding.Code == "sidereal-date"));
    }

    /// <summary>
    /// Pandul finds u = −2h01m18.5s from these sights, here with a clock that was only roughly set to local mean time.
    /// </summary>
    [Fact]
    public void A_clock_that_keeps_local_time_gets_its_correction_and_no_longitude()
    {
        var book = Uncorrected.Changed("clock keeps,UTC+4", "clock keeps,local mean\nclock correction,-1h50m");
        var result = Books.Reduce(book, Books.Under("as-recorded"));
        Assert.Equal(-7278.5, result.ClockToLocalMeanSeconds.Value, 0.08);
        Assert.Null(result.Longitude);
    }

    /// <summary>
    /// Bilokrynytskyi has the local sidereal time 15h21m46s at 16:18:02 UT, when his clock read 19:18:22.3.
    /// </summary>
    [Theory]
    [InlineData("local sidereal", 55_305.751)]
    [InlineData("Greenwich sidereal", 55_305.751 - 7491)]
    public void A_sidereal_chronometer_gives_the_azimuth_that_the_mean_time_one_does(
        string keeps, double siderealSeconds)
    {
        string Sidereal(string clock)
        {
            var sinceKnownSeconds = ClockText.ParseReading(clock).Seconds - 69_502.27;
            return ClockText.Reading(siderealSeconds + sinceKnownSeconds * 1.0027379, 2);
        }

        string Rebooked(string line) =>
            line.Split(',') is [_, "Polaris", _, var clock, _] ? line.Replace(clock, Sidereal(clock)) : line;

        var unsignalled = Polaris.Changed("UTC+3", keeps).Changed("18:00:20.4,18:00:00\n22:00:20.0,22:00:00", "");
        var sidereal = string.Join('\n', unsignalled.Split('\n').Select(Rebooked));
        Assert.Equal(0, Books.Reduce(sidereal).Azimuths[0].ArcsecFrom(137.7051809), 0.1);
    }

    [Fact]
    public void After_the_tables_end_a_broadcast_UT1_serves_and_the_result_is_provisional()
    {
        var withoutAlmanac = Longitude.Split('\n').Where(line => !line.StartsWith("Sun,", StringComparison.Ordinal));
        var book = string.Join('\n', withoutAlmanac).Changed("1984-06-07", "2050-06-07");
        var without = Books.Reduce(book);
        var with = Books.Reduce(book.WithHeader("ut1-utc,+0.4s"));
        Assert.Equal(-6, with.Longitude.ArcsecFrom(without.Longitude.Degrees), 0.01);
        Assert.Equal(Severity.Warning, without.Finding("unknown-orientation").Severity);
        Assert.Equal(Severity.Note, with.Finding("unknown-orientation").Severity);
        Assert.True(with.Provisional);
    }
}
