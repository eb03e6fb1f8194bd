using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Stations;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;
using AstroLedger.Testing;

namespace AstroLedger.Reduction.Tests;

/// <summary>What a station's books give to each other, and what it says where they do not fit together.</summary>
public class StationPositionTests
{
    private static readonly string Latitude1934 = Books.Text("stations/quantities-of-different-years/latitude-1934");
    private static readonly string Longitude1956 = Books.Text("stations/quantities-of-different-years/longitude-1956");
    private static readonly string Azimuth1961 = Books.Text("stations/quantities-of-different-years/azimuth-1961");
    private static readonly string Polaris = Books.Text("stations/laplace-from-earlier-position/azimuth-1935");

    [Theory]
    [InlineData("laplace-from-three-books", 5.74, "the position of 1956-06-01 to 1956-06-03")]
    [InlineData("laplace-from-earlier-position", 7.37, "the position of 1932-06-01")]
    [InlineData("quantities-of-different-years", 5.74, "the latitude of 1934-06-01 and the longitude of 1956-06-01")]
    public void The_Laplace_correction_takes_the_station_s_position_and_names_it(
        string folder, double arcsec, string source)
    {
        var result = Reduce(Folder(folder));
        var azimuth = Assert.Single(result.Current().Azimuths);
        Assert.Equal(arcsec, azimuth.LaplaceArcsec.Value, 0.005);
        Assert.Equal(source, azimuth.LaplaceSource);
        Assert.Empty(Alarms(result));
    }

    [Fact]
    public void Each_quantity_is_that_of_the_latest_occupation_that_determined_it()
    {
        var earlierLatitude = Latitude1934.Changed("1934", "1910").Changed("35 00 05", "35 00 09");
        var current = Reduce(earlierLatitude, Latitude1934, Longitude1956, Azimuth1961).Current();
        Assert.Equal([1934, 1956, 1961], current.Estimates().Select(value => value.Value.Observed.From.Year));
        Assert.Equal(5, current.Latitude.ArcsecFrom(35), 1e-6);
        Assert.Equal(5, current.Deflection.XiArcsec.Value, 1e-6);
        Assert.Equal(-8.19, current.Deflection.EtaArcsec.Value, 0.005);
    }

    [Fact]
    public void A_fixed_position_gives_the_Laplace_correction()
    {
        var site = new Site(Angle.FromDegrees(35), Angle.FromDegrees(-80) - Angle.FromArcseconds(20));
        var result = StationReducer.Reduce(Inputs([Longitude1956, Azimuth1961]), Books.Default, site);
        Assert.Equal(11.47, result.Current().Azimuths[0].LaplaceArcsec.Value, 0.005);
        Assert.Equal("the position declared fixed", result.Current().Azimuths[0].LaplaceSource);
    }

    [Fact]
    public void The_geodetic_coordinates_of_one_book_serve_the_others()
    {
        var result = Reduce(Longitude1956, Azimuth1961.Without("geodetic"));
        Assert.Equal(5.74, result.Current().Azimuths[0].LaplaceArcsec.Value, 0.005);
        Assert.Null(result.Current().Deflection.XiArcsec);
    }

    [Fact]
    public void A_header_that_copies_the_geodetic_position_gives_bearings_with_a_note_and_no_deflection()
    {
        var result = Books.Reduce(Polaris);
        Assert.Null(result.Deflection);
        Assert.Equal("the position in the header", result.Azimuths[0].LaplaceSource);
        Assert.Equal(result.Azimuths[0].Degrees, result.Azimuths[0].GeodeticDegrees.Value, 1e-9);
        Assert.Equal(Severity.Note, result.Finding("laplace-assumed").Severity);
        Assert.Null(Reduce(Polaris).Current().Deflection);
    }

    [Fact]
    public void A_coordinate_that_nothing_gives_is_not_taken_as_zero()
    {
        var latitude = Books.Reduce(Latitude1934);
        Assert.Empty(latitude.Alarms());
        Assert.Null(latitude.Deflection.EtaArcsec);

        var azimuth = Books.Reduce(Azimuth1961 + "grid,UTM 17N\n");
        Assert.Empty(azimuth.Alarms());
        Assert.Null(azimuth.Azimuths[0].GeodeticDegrees);
        Assert.Contains("longitude", azimuth.Finding("no-laplace").Message);
    }

    [Fact]
    public void Books_with_different_geodetic_longitudes_get_a_warning_that_names_both()
    {
        var warning = Assert.Single(Alarms(Reduce(Folder("geodetic-conflict"))));
        Assert.Contains("95°00′00.00″ W", warning.Message);
        Assert.Contains("95°00′07.00″ W", warning.Message);
    }

    [Fact]
    public void Namesakes_that_were_put_together_get_a_warning_even_years_apart()
    {
        var books = Folder("namesakes");
        var warning = Assert.Single(Alarms(Reduce(books[0], books[1].Changed("1950", "1970"))));
        Assert.Equal("distant-session", warning.Code);
    }

    [Fact]
    public void A_position_that_is_fixed_in_the_wrong_hemisphere_gets_a_warning()
    {
        var site = new Site(Angle.FromDegrees(-35), Angle.FromDegrees(-80));
        var result = StationReducer.Reduce(Inputs([Latitude1934]), Books.Default, site);
        Assert.Equal("distant-fixed-position", Assert.Single(result.Findings).Code);
    }

    [Theory]
    [InlineData("stations/laplace-from-earlier-position/azimuth-1935")]
    [InlineData("stations/namesakes/first")]
    public void A_session_that_is_recorded_twice_counts_once(string name)
    {
        var book = Books.Text(name);
        var once = Reduce(book).Current().Estimates().First().Value;
        var result = Reduce(book, book, book);
        var thrice = result.Current().Estimates().First().Value;
        Assert.Equal(once.TotalSigmaArcsec, thrice.TotalSigmaArcsec, 1e-9);
        Assert.Equal(2, result.Findings.Count(finding => finding.Code == "session-recorded-twice"));
        Assert.Single(SessionOutcome.WithoutCopies(result.Sessions));
        Assert.Single(SessionOutcome.WithoutCopies(result.Sessions.Skip(1)));
    }

    [Fact]
    public void Of_a_book_and_a_part_of_it_the_whole_counts()
    {
        var firstSets = Polaris[..Polaris.IndexOf("\n4,Tower", StringComparison.Ordinal)];
        var result = Reduce(firstSets, Polaris);
        var counted = Assert.Single(result.Current().Azimuths[0].Sessions).Session;
        Assert.Equal(Books.Reduce(Polaris).Sets.Count, result.FindSession(counted).Result.Sets.Count);
    }

    [Theory]
    [InlineData("35 05 05", true)]
    [InlineData("35 00 15", false)]
    public void An_occupation_that_replaces_a_value_far_from_its_own_says_so(string latitude, bool isFar)
    {
        var earlier = Latitude1934.Changed("1934", "1910").Changed("35 00 05", latitude);
        var result = Reduce(earlier.Without("geodetic"), Latitude1934);
        Assert.Equal(isFar ? ["occupations-disagree"] : [], Alarms(result).Select(finding => finding.Code));
    }

    [Theory]
    [InlineData(185, true)]
    [InlineData(9, false)]
    public void A_fixed_position_is_compared_with_what_the_station_determines(double arcsec, bool isFar)
    {
        var site = new Site(Angle.FromDegrees(35) + Angle.FromArcseconds(arcsec), Angle.FromDegrees(-80));
        var result = StationReducer.Reduce(Inputs([Latitude1934.Without("geodetic")]), Books.Default, site);
        Assert.Equal(isFar ? ["fixed-position-disagrees"] : [], Alarms(result).Select(finding => finding.Code));
    }

    [Theory]
    [InlineData("80 00 W", "", true)]
    [InlineData("80 00 W", "position sigma,0.3\"", false)]
    [InlineData("80 00 13 W", "", false)]
    public void A_Laplace_correction_from_a_header_in_whole_minutes_is_doubted(
        string longitude, string sigma, bool isDoubted)
    {
        var result = Books.Reduce(
            $"method,published\ndate,1950-06-01\nlatitude,35 00 04 N\nlongitude,{longitude}\n{sigma}\n"
            + "geodetic latitude,35 00 07 N\ngeodetic longitude,80 00 22 W\nmark,Tower\npublished azimuth,10 00 00");
        Assert.Equal(isDoubted ? ["rounded-position"] : [], result.Alarms().Select(finding => finding.Code));
    }

    private static string[] Folder(string name)
    {
        var paths = Directory.GetFiles(Repository.Case($"stations/{name}"));
        return [.. paths.Order(StringComparer.Ordinal).Select(File.ReadAllText)];
    }

    private static List<SessionInput> Inputs(string[] books) =>
        [.. books.Select((text, i) => new SessionInput(new Guid(i + 1, 0, 0, new byte[8]), Books.Read(text)))];

    private static StationResult Reduce(params string[] books) => StationReducer.Reduce(Inputs(books), Books.Default);

    private static IEnumerable<Finding> Alarms(StationResult result) => (result.Findings ?? [])
        .Concat(result.Occupations.SelectMany(occupation => occupation.Findings))
        .Concat(result.Sessions.SelectMany(session => session.Result.Findings))
        .Where(finding => finding.Severity > Severity.Note);
}
