using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Levelling;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky;
using AstroLedger.Sky.Places;
using static AstroLedger.Sky.Angles.Angle;

namespace AstroLedger.Reduction.Tests;

public class LevellingTests
{
    /// <summary>A slope of one second over one kilometre.</summary>
    private const double Unit = 0.004848137;

    private static readonly Site Origin = new(FromDegrees(45), FromDegrees(179.99));

    [Theory]
    [InlineData(0, 2, 0, -6)]
    [InlineData(180, 2, 0, 6)]
    [InlineData(90, 0, 2, -6)]
    [InlineData(90, 2, 0, 0)]
    public void The_geoid_falls_towards_the_side_to_which_the_zenith_is_deflected(
        double azimuth, double xi, double eta, double units)
    {
        var end = Level(Line(4, azimuth, Observed(xi, eta))).Points[^1];
        Assert.Equal(3000, end.DistanceMetres, 0.01);
        Assert.Equal(units * Unit, end.GeoidMetres, 1e-7);
    }

    /// <summary>The ends enter one half-leg each and the others two, so four legs give √(¼ + 3 + ¼).</summary>
    [Fact]
    public void A_station_s_error_is_shared_by_its_two_legs()
    {
        var points = Level(Line(5, 0, Observed(0, 0))).Points;
        Assert.Equal(0, points[0].SigmaMetres);
        Assert.Equal(0.1 * Unit * Math.Sqrt(0.5), points[1].SigmaMetres, 1e-8);
        Assert.Equal(0.1 * Unit * Math.Sqrt(3.5), points[4].SigmaMetres, 1e-8);
    }

    [Fact]
    public void The_stated_errors_are_those_that_noisy_deflections_give_round_a_loop()
    {
        var random = new Random(7);
        double Noise() => MathNet.Numerics.Distributions.Normal.Sample(random, 0, 0.1);
        var profiles = Enumerable.Range(0, 2000).Select(_ => Level(Square(() => Observed(Noise(), Noise())))).ToList();

        Assert.All(Enumerable.Range(1, 4), index =>
        {
            var scatter = Math.Sqrt(profiles.Average(profile => Math.Pow(profile.Points[index].GeoidMetres, 2)));
            Assert.Equal(1, scatter / profiles[0].Points[index].SigmaMetres, 0.05);
        });
    }

    /// <summary>At 45° the normal plumb line turns by 0.171″ in a kilometre of height.</summary>
    [Fact]
    public void The_curvature_of_the_plumb_line_is_no_slope_of_the_geoid()
    {
        var high = Observed(0.342, 0) with { HeightMetres = 2000 };
        Assert.Equal(0, Level(Line(11, 0, high)).Points[^1].GeoidMetres, 1e-6);

        var withoutHeights = Level(Line(11, 0, Observed(0, 0) with { HeightMetres = null }));
        Assert.Equal(Unit * Math.Sqrt(0.095 + 1.71 * 1.71), withoutHeights.Points[^1].SigmaMetres, 1e-6);
        Assert.Equal("height-missing", Assert.Single(withoutHeights.Findings).Code);
    }

    [Fact]
    public void A_loop_closes_unless_a_station_is_wrong()
    {
        var loop = Square(() => Observed(3, -2));
        Assert.Equal(0, Level(loop).Misclosure.Metres, 1e-5);
        Assert.Empty(Level(loop).Findings);

        loop[1] = loop[1] with { Deflection = Observed(5, -2) };
        Assert.Equal(-Unit, Level(loop).Misclosure.Metres, 1e-5);
        Assert.Equal("misclosure", Assert.Single(Level(loop).Findings).Code);
    }

    [Fact]
    public void Latitudes_alone_level_a_meridian_but_not_a_parallel()
    {
        var xiAlone = Observed(2, null);
        var meridian = Level(Line(4, 0, xiAlone));
        Assert.Equal(-6 * Unit, meridian.Points[^1].GeoidMetres, 1e-7);
        Assert.Equal(Severity.Note, Assert.Single(meridian.Findings).Severity);

        var parallel = Level(Line(4, 90, xiAlone));
        Assert.InRange(parallel.Points[^1].SigmaMetres, 20 * Unit, 30 * Unit);
        Assert.Equal(Severity.Warning, Assert.Single(parallel.Findings).Severity);

        var withModel = Level(Line(4, 90, xiAlone with { Model = new ModelDeflection("m", 0, 4, 1) }));
        Assert.Equal(-12 * Unit, withModel.Points[^1].GeoidMetres, 1e-7);
        Assert.Contains("from the model", Assert.Single(withModel.Findings).Message);
    }

    [Theory]
    [InlineData(25_000, 0, true)]
    [InlineData(15_000, 0, false)]
    [InlineData(5000, 4, true)]
    [InlineData(500, 4, false)]
    public void A_leg_is_too_long_if_the_deflection_may_change_unseen(double metres, double change, bool isTooLong)
    {
        var profile = Level([At("A", 0, 0, Observed(0, 0)), At("B", metres, 0, Observed(change, 0))]);
        Assert.Equal(isTooLong, profile.Findings.Any(finding => finding.Code == "wide-spacing"));
    }

    [Theory]
    [InlineData("0 1 3 2 4", "from S3 to S2")]
    [InlineData("1 0 2 3 4", "from S1 to S0")]
    [InlineData("0 4 1 2 3", "doubles back")]
    public void Stations_out_of_order_get_a_warning(string order, string words)
    {
        var line = Line(5, 60, Observed(1, 1));
        var finding = Assert.Single(Level([.. order.Split(' ').Select(index => line[int.Parse(index)])]).Findings);
        Assert.Contains(words, finding.Message);
    }

    [Theory]
    [InlineData("0", "two stations or more")]
    [InlineData("0 1 1 2", "S1 is named twice")]
    [InlineData("0 1 0", "S0 is named twice")]
    [InlineData("0 1 2 1 0", "S1 is named twice")]
    public void Stations_that_make_no_line_are_refused(string order, string words)
    {
        var line = Line(3, 0, Observed(1, 1));
        List<ProfileStation> stations = [.. order.Split(' ').Select(index => line[int.Parse(index)])];
        Assert.Contains(words, Assert.Throws<RefusalException>(() => Level(stations)).Message);
    }

    /// <summary>The model rises by 1″ to the north on its own datum, which is tilted by 3″.</summary>
    [Fact]
    public void A_model_is_compared_on_the_stations_datum_and_only_where_it_reaches()
    {
        var shift = new DatumShift("WGS 84", XiArcsec: 3, EtaArcsec: 0, "a shift", AccuracyMetres: 1);
        var line = Line(4, 0, Observed(2, 0)).Select((station, km) => station with
        {
            Deflection = station.Deflection with { Geoid = km == 0 ? null : new("m.gtx", 50 + km * Unit, shift) },
        });

        var profile = Level([.. line]);

        Assert.Null(profile.Points[0].ModelMetres);
        Assert.All(profile.Points.Skip(1), point => Assert.Equal(0, point.DifferenceMetres.Value, 1e-7));
        Assert.Equal("m.gtx gives no geoid at S0.", Assert.Single(profile.Findings).Message);
    }

    private static GeoidProfile Level(List<ProfileStation> stations) => AstrogeodeticLevelling.Level(stations);

    private static Deflection Observed(double? xi, double? eta) =>
        new(xi, eta) { XiTotalSigmaArcsec = 0.1, EtaTotalSigmaArcsec = 0.1, HeightMetres = 0 };

    private static ProfileStation At(string name, double metres, double azimuth, Deflection deflection) =>
        new(name, Ellipsoid.Wgs84.Sail(Origin, FromDegrees(azimuth), metres), deflection);

    /// <summary>The stations are a kilometre apart, and those that go east cross the 180th meridian.</summary>
    private static List<ProfileStation> Line(int count, double azimuth, Deflection deflection) =>
        [.. Enumerable.Range(0, count).Select(km => At($"S{km}", 1000 * km, azimuth, deflection))];

    private static List<ProfileStation> Square(Func<Deflection> deflection)
    {
        var first = At("A", 0, 0, deflection());
        return
        [
            first, At("B", 1000, 0, deflection()), At("C", 1414.2, 45, deflection()), At("D", 1000, 90, deflection()),
            first,
        ];
    }
}
