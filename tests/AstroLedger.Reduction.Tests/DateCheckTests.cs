using System.Collections.Immutable;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reduction.Stations;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Tests;

/// <summary>A date that is a day out, where the sights themselves cannot show it.</summary>
public class DateCheckTests
{
    private const string Unchecked = "date-unchecked";
    private const string DayOut = "date-a-day-out";

    /// <summary>Observed on 6 August 1962, at 16:09 UT. The mark's azimuth is 137°42′19″.</summary>
    private static readonly string Polaris = Books.Text("geodetic/bilokrynytskyi-polaris-precise")
        .Without("1962-08-06 ").Without("body,ut").Without("[almanac]");

    [Theory]
    [InlineData("geodetic/bilokrynytskyi-polaris-precise")]
    [InlineData("nautical/krasavtsev-compass-57-sun")]
    [InlineData("nautical/krasavtsev-compass-56-sirius")]
    [InlineData("nautical/krasavtsev-74-sun-run-sun")]
    public void Where_nothing_can_tell_the_date_a_note_says_what_a_day_costs(string name)
    {
        var book = Books.Text(name);
        var note = Books.Reduce(book).Finding(Unchecked);

        Assert.Equal(Severity.Note, note.Severity);
        Assert.Equal([book.LineOf("date,1")], note.Lines);
    }

    [Fact]
    public void The_cost_that_is_noted_is_what_the_next_date_gives()
    {
        var right = Books.Reduce(Polaris);
        var costArcsec = Books.Reduce(Night(0, writtenLate: 1)).Azimuths[0].ArcsecFrom(right.Azimuths[0].Degrees);
        Assert.Contains(Figures.Size(Math.Abs(costArcsec))[..2], right.Finding(Unchecked).Message);
    }

    [Fact]
    public void Stars_that_would_contradict_a_wrong_date_need_no_note() =>
        Assert.DoesNotContain(
            Books.Reduce(Books.Text("nautical/krasavtsev-73-four-stars")).Findings, found => found.Code == Unchecked);

    [Theory]
    [InlineData(0, "137 42 19", null)]
    [InlineData(1, "137 42 19", DayOut)]
    [InlineData(-1, "137 42 19", DayOut)]
    [InlineData(1, "138", Unchecked)]
    public void An_approximate_azimuth_tells_the_date_if_it_is_close_enough(int late, string azimuth, string? code)
    {
        var result = Books.Reduce(Night(0, late).Changed("\nlatitude", $"\napproximate azimuth,{azimuth}\nlatitude"));
        var finding = result.Findings.SingleOrDefault(found => found.Code is Unchecked or DayOut);

        Assert.Equal(code, finding?.Code);
        Assert.Equal(code == DayOut ? "1962-08-06" : null, finding?.Amendments?[0].Value);
    }

    [Fact]
    public void An_azimuth_that_is_degrees_from_the_approximate_one_is_warned_of()
    {
        var result = Books.Reduce(Polaris.Changed("\nlatitude", "\napproximate azimuth,318\nlatitude"));
        Assert.Equal(Severity.Warning, result.Finding("far-from-approximate-azimuth").Severity);
    }

    [Theory]
    [InlineData(0, "1962-08-06T16:15Z", null)]
    [InlineData(-1, "1962-08-06T16:15Z", "date-against-device")]
    [InlineData(1, "1962-08-06T19:15+03:00", "date-against-device")]
    [InlineData(0, "2024-01-01T16:15Z", Unchecked)]
    public void The_device_that_booked_the_sights_tells_their_date(int late, string bookedAt, string? code)
    {
        var book = Books.Read(Night(0, late));
        var times = book.Rows.ToImmutableSortedDictionary(row => row.Line, _ => DateTimeOffset.Parse(bookedAt));
        var result = Reducer.Reduce(book with { DeviceTimes = times }, Books.Default);
        var finding = result.Findings.SingleOrDefault(found => found.Code.StartsWith("date", StringComparison.Ordinal));

        Assert.Equal(code, finding?.Code);
        Assert.Equal(late == 0 ? null : "1962-08-06", finding?.Amendments?[0].Value);
    }

    [Fact]
    public void Two_nights_that_agree_outvote_a_third_whose_date_is_a_day_out()
    {
        var station = ReduceStation(Night(0), Night(2), Night(4, writtenLate: 1));
        var finding = station.Sessions[2].Result.Finding(DayOut);

        Assert.Equal((Severity.Error, "1962-08-10"), (finding.Severity, finding.Amendments[0].Value));
        Assert.Equal(0, station.Current().Azimuths[0].ArcsecFrom(137.7051809), 1.0);
        Assert.DoesNotContain(
            station.Sessions.Take(2).SelectMany(session => session.Result.Findings),
            found => found.Code is Unchecked or DayOut);
    }

    [Fact]
    public void Of_two_nights_that_are_a_day_apart_in_their_values_either_may_be_misdated() =>
        Assert.All(
            ReduceStation(Night(0), Night(3, writtenLate: -1)).Sessions,
            session => Assert.Equal(Severity.Warning, session.Result.Finding(DayOut).Severity));

    private static StationResult ReduceStation(params string[] books) => StationReducer.Reduce(
        [.. books.Select((text, i) => new SessionInput(new Guid(i + 1, 0, 0, new byte[8]), Books.Read(text)))],
        Books.Default);

    /// <summary>The same readings some nights later, when Polaris stands there 3m55.91s earlier each night.</summary>
    private static string Night(int later, int writtenLate = 0)
    {
        string Earlier(string line) => line.Split(',') is [_, "Polaris", _, var clock, _]
            ? line.Replace(clock, ClockText.Reading(ClockText.ParseReading(clock).Seconds - 235.91 * later, 2))
            : line;

        var book = Polaris.Changed("date,1962-08-06", $"date,1962-08-{6 + later + writtenLate:00}");
        return string.Join('\n', book.Split('\n').Select(Earlier));
    }
}
