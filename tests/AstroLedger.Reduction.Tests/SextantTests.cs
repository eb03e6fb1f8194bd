using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Observing;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Tests;

public class SextantTests
{
    /// <summary>The length of one second of latitude at 30°.</summary>
    private const double MetresPerArcsec = 30.792;

    private static readonly string Venus = Books.Text("nautical/krasavtsev-68-venus-sun");
    private static readonly string FourStars = Books.Text("nautical/krasavtsev-73-four-stars");

    private static void AssertSameFix(string expected, string actual, double arcsec = 1e-3)
    {
        var expectedFix = Books.Reduce(expected);
        var actualFix = Books.Reduce(actual);
        var northArcsec = actualFix.Latitude.ArcsecFrom(expectedFix.Latitude.Degrees);
        var eastArcsec = actualFix.Longitude.ArcsecFrom(expectedFix.Longitude.Degrees);
        Assert.Equal(0, double.Hypot(northArcsec, eastArcsec), arcsec);
    }

    [Fact]
    public void The_Suns_limbs_give_the_index_correction_and_check_it()
    {
        string Book(string on) =>
            Venus.Changed("index correction,+0.8'", $"index on arc,{on}\nindex off arc,359 27.4");
        AssertSameFix(Venus, Book("0 31.0"));
        Assert.Empty(Books.Reduce(Book("0 31.0")).Alarms());
        Assert.Contains("64.6′ apart", Books.Reduce(Book("0 32.0")).Finding("index-check").Message);
    }

    [Fact]
    public void A_certificate_is_interpolated_and_expires_after_three_years()
    {
        var book = Venus.Changed(
            "instrument correction,-0.3'",
            "certificate,0: 0'; 50: -0.3'; 70: -0.3'; 120: +1'\ncertificate date,1981-01-01");
        AssertSameFix(Venus, book);
        Assert.Equal([book.LineOf("certificate date")], Books.Reduce(book).Finding("certificate-expired").Lines);
        var certificate = new SextantCertificate(SextantFields.Certificate.Read("70: -0.3'; 120: +1'").Term);
        Assert.Equal(21, certificate.At(Angle.FromDegrees(95)).Arcseconds, 1e-9);
    }

    [Fact]
    public void A_back_sight_in_an_artificial_horizon_reads_the_supplement_of_the_double_altitude()
    {
        string Book(string horizon, string reading) =>
            $"method,latitude\nlatitude,46\nlongitude,-124\ndate,1805-06-16\nhorizon,{horizon}\n"
            + $"[sights]\ntarget,limb,side,altitude\nSun,lower,south,{reading}";
        var direct = Books.Reduce(Book("bubble", "67 05"));
        var back = Books.Reduce(Book("artificial back", "45 50"));
        Assert.Equal(direct.Latitude.Degrees, back.Latitude.Degrees, 1e-9);
    }

    [Fact]
    public void Four_stars_give_the_same_fix_without_a_dead_reckoning()
    {
        var blind = FourStars.Changed("latitude,31 46.0 N\nlongitude,28 20.0 E\n", "");
        AssertSameFix(FourStars, blind, 0.05);
        Assert.Empty(Books.Reduce(blind).Alarms());
    }

    /// <summary>
    /// The book has the altitudes 1.1′ too great, and the fix 3.5 miles from the reckoning, towards 117°.
    /// </summary>
    [Fact]
    public void A_fix_reports_its_common_error_its_instant_and_its_set_from_the_reckoning()
    {
        var result = Books.Reduce(FourStars);
        Assert.Equal(1.0, result.Fix.CommonErrorArcsec.Value / 60, 0.2);
        Assert.Equal(3.5, result.Fix.DistanceMiles.Value, 0.25);
        Assert.Equal(117, result.Fix.SetDegrees.Value, 3.0);
        Assert.Equal(DateTimeOffset.Parse("1985-05-11T17:02:58Z"), result.FixTime);
    }

    [Fact]
    public void A_change_of_course_holds_from_its_row_on()
    {
        // Out for half an hour and back for half an hour, so that the first and the last sight are from one place.
        var model = UnderWay("speed,10 kn", "Sun,11:00:00,30,0,\nSun,11:30:00,30,180,\nSun,12:00:00,30,,");
        var atFirstSight = model.Track.At(model.Pointings[0].Day, model.Site);
        var atTurn = model.Track.At(model.Pointings[1].Day, model.Site);
        Assert.Equal(0, atFirstSight.DistanceTo(model.Site).Arcseconds, 0.001);
        Assert.Equal(5 * 1852 / MetresPerArcsec, (atTurn.Latitude - model.Site.Latitude).Arcseconds, 0.02);
    }

    [Fact]
    public void Each_speed_along_one_course_counts_for_its_own_time_and_the_first_holds_before_the_sights()
    {
        // Northward for an hour at 4 knots before the first sight, half an hour more, and half an hour at 2 knots.
        var model = UnderWay("course,0", "Sun,11:00:00,30,,4 kn\nSun,11:30:00,30,,2 kn\nSun,12:00:00,30,,");
        var start = model.Track.At(model.Pointings[0].Day - 1.0 / 24, model.Site);
        Assert.Equal(7 * 1852 / MetresPerArcsec, (model.Site.Latitude - start.Latitude).Arcseconds, 0.02);
    }

    [Fact]
    public void Of_three_lines_the_one_far_from_the_reckoning_is_named_with_its_slip()
    {
        var finding = Books.Reduce(Books.Text("nautical/krasavtsev-81-wrong-minute")).Finding("sights-disagree");
        Assert.Contains("clock 7:29:07 on line 17", finding.Message);
    }

    [Fact]
    public void A_sextants_blunder_gets_its_cause()
    {
        var finding = Books.Reduce(Books.Text("simulated/sextant-sun-run-5-blunder")).Finding("blunder");
        Assert.Equal(("clock", "20:28:31"), (finding.Cause, finding.Amendments[0].Value));
    }

    private static ForwardModel UnderWay(string header, string sights)
    {
        var book = Books.Read(
            $"latitude,30\nlongitude,0\ndate,2000-01-01\n{header}\n"
            + $"[sights]\ntarget,clock,altitude,course,speed\n{sights}");
        var observations = new Observations(book, [InstrumentModels.Sextant]);
        return new ForwardModel(observations, Books.Default, journal: null, observations.HeaderPosition);
    }
}
