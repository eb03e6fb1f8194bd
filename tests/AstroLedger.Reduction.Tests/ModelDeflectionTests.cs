using System.Buffers.Binary;
using AstroLedger.FieldBooks.ReferenceData;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Explaining;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Reduction.Tests;

public class ModelDeflectionTests
{
    /// <summary>At 47°30′ N, 8°30′10″ E. Its header copies the geodetic position.</summary>
    private static readonly string Polaris = Books.Text("stations/laplace-from-earlier-position/azimuth-1935");

    /// <summary>The longitude that was observed there gives η = −6.76″, and a Laplace correction of +7.37″.</summary>
    private static readonly string Position = Books.Text("stations/laplace-from-earlier-position/position-1932");

    private static readonly string OnWgs84 = Polaris.WithHeader("datum,WGS 84");

    /// <summary>It rises by 2 m in a degree to the north, and by 3 m in one to the east.</summary>
    private static readonly ReductionConstants Tilted = WithGeoid((north, east) => 48 + 2 * north + 3 * east);

    [Fact]
    public void A_booked_deflection_gives_the_Laplace_correction_with_its_error_and_is_no_observation()
    {
        var result = Books.Reduce(Polaris.WithHeader("model,Alps 1\nmodel xi,2\"\nmodel eta,-6\"\nmodel sigma,1.5\""));

        // tan 47.5° is 1.0913.
        var azimuth = result.Azimuths[0];
        Assert.Equal(6 * 1.0913, azimuth.LaplaceArcsec.Value, 0.001);
        Assert.Equal("the position of the model Alps 1", azimuth.LaplaceSource);
        var expectedSigma = double.Hypot(1.5 * 1.0913, azimuth.TotalSigmaArcsec);
        Assert.Equal(expectedSigma, azimuth.GeodeticTotalSigmaArcsec.Value, 0.03);
        Assert.Contains("stated error of 1.5″", result.Finding("laplace-from-model").Message);
        Assert.Equal((null, null, -6), (result.Deflection.XiArcsec, result.Deflection.EtaArcsec, Eta(result)));
        Assert.DoesNotContain(result.Findings, finding => finding.Message.Contains("Not used"));
    }

    /// <summary>The truth is 17°20′13.150″ S, 129°47′08.205″ W, and the azimuth 110.42018902°.</summary>
    [Fact]
    public void An_azimuth_by_the_Sun_is_reduced_at_the_model_s_position_so_that_the_deflection_counts_once()
    {
        const string Geodetic = "latitude,17 20 23.150 S\ngeodetic longitude,129 47 28.205 W";
        var book = Books.Text("simulated/azimuth-sun-1")
            .Changed("13.150 S", "23.150 S")
            .Changed("08.205 W", "28.205 W")
            .WithHeader($"geodetic {Geodetic}\nmodel xi,10\"\nmodel eta,19.091\"");

        var result = Books.Reduce(book);

        Assert.Equal(0, result.Azimuths[0].ArcsecFrom(110.42018902), 0.03);
        Assert.Equal(20 * 0.29799, result.Azimuths[0].LaplaceArcsec.Value, 0.001);
        Assert.Equal("model", result.Assumed.Source);
    }

    [Theory]
    [InlineData("-6.5", false)]
    [InlineData("+6.5", true)]
    public void An_observed_longitude_goes_before_the_model_and_is_compared_with_it(string eta, bool disagrees)
    {
        var result = Station(Books.Default, Position, Polaris.WithHeader($"model eta,{eta}\"\nmodel sigma,1\""));

        Assert.Equal(7.37, result.Current().Azimuths[0].LaplaceArcsec.Value, 0.005);
        Assert.Equal(-6.756 - double.Parse(eta), result.Current().Deflection.Model.EtaDifferenceArcsec.Value, 0.001);
        Assert.Equal(disagrees, result.Sessions[1].Result.Alarms().Any(finding => finding.Code == "model-disagrees"));
    }

    [Fact]
    public void A_header_goes_before_a_model_only_with_a_smaller_error_or_as_recorded()
    {
        var book = Polaris.Changed("\nlongitude,8 30 10", "\nlongitude,8 30 00").WithHeader("model eta,-3\"");
        static double Laplace(SessionResult result) => result.Azimuths[0].LaplaceArcsec.Value;

        Assert.Equal(3.27, Laplace(Books.Reduce(book)), 0.005);
        Assert.Equal(7.37, Laplace(Books.Reduce(book.WithHeader("position sigma,0.3\""))), 0.005);
        Assert.Equal(7.37, Laplace(Books.Reduce(book, Books.Under("as-recorded"))), 0.005);
    }

    [Fact]
    public void A_slip_in_the_geodetic_coordinates_does_not_reach_the_azimuth_through_a_model()
    {
        var book = Polaris.Changed("geodetic latitude,47", "geodetic latitude,74");

        var result = Books.Reduce(book.WithHeader("model xi,1\"\nmodel eta,1\""));

        Assert.Equal(Books.Reduce(Polaris).Azimuths[0].Degrees, result.Azimuths[0].Degrees);
        Assert.Equal(Severity.Warning, result.Finding("deflection").Severity);
    }

    [Theory]
    [InlineData("model sigma,1\"", "no model xi")]
    [InlineData("model eta,1\"\nmodel datum,WGS 84", "name no datum")]
    [InlineData("model eta,1\"\nmodel datum,WGS 84\ndatum,Harbour 1911", "Harbour 1911")]
    public void A_model_that_cannot_be_used_is_named_in_a_finding(string lines, string words)
    {
        var result = Books.Reduce(Polaris.WithHeader(lines));
        Assert.Null(result.Deflection);
        Assert.Single(result.Findings, finding => finding.Message.Contains(words));
    }

    /// <summary>There a degree is 111,181 m to the north and 75,345 m to the east, and sin 2φ is 0.996.</summary>
    [Fact]
    public void A_grid_s_deflection_is_its_slope_with_the_curvature_up_to_the_station()
    {
        var deflection = Books.Reduce(OnWgs84.WithHeader("height,2000 m"), Tilted).Deflection;

        Assert.Equal(-3.7104 + 0.3407, deflection.Model.XiArcsec.Value, 0.001);
        Assert.Equal(-8.2128, deflection.Model.EtaArcsec.Value, 0.001);
        Assert.Equal(48 + 2 + 3 * (1 + 10 / 3600.0), deflection.Geoid.Metres, 1e-5);
        Assert.Equal(-6, Eta(Books.Reduce(OnWgs84.WithHeader("model eta,-6\""), Tilted)));
    }

    /// <summary>PROJ's cs2cs takes the place from CH1903+ to 47°29′55.037″ N, 8°30′05.947″ E on WGS 84.</summary>
    [Fact]
    public void A_model_is_brought_from_its_own_datum_to_the_station_s()
    {
        var swiss = Polaris.WithHeader("datum,EPSG:4150");
        var booked = Books.Reduce(swiss.WithHeader("model xi,0\"\nmodel eta,0\"\nmodel datum,EPSG:4326")).Deflection;
        var fromGrid = Books.Reduce(swiss, Tilted).Deflection;

        Assert.Equal(-4.963, booked.Model.XiArcsec.Value, 0.002);
        Assert.Equal(-4.053 * 0.6756, booked.Model.EtaArcsec.Value, 0.002);
        Assert.Equal(booked.Model.EtaArcsec.Value - 8.2128, fromGrid.Model.EtaArcsec.Value, 0.001);
        Assert.StartsWith("CH1903+ to WGS 84", fromGrid.Model.DatumShift.Transformation);

        var sameDatum = Tilted.With(ModelChoice.GeoidDatum.With(Tilted.Set.Parts, "EPSG:4150"));
        Assert.Equal(-8.2128, Eta(Books.Reduce(swiss, sameDatum)).Value, 0.001);
    }

    [Theory]
    [InlineData("47 30 00 N", 1.0, 1.0, "no values at the station")]
    [InlineData("47 30 00 N", 1.25, 1.0, "too near the station")]
    [InlineData("48 25 00 N", 0.0, 0.0, "too near the station")]
    [InlineData("48 31 00 N", 0.0, 0.0, "no values at the station")]
    public void Nothing_is_made_up_beside_a_gap_or_beyond_the_edge(
        string latitude, double north, double east, string why)
    {
        var withGap = WithGeoid((row, column) => (row, column) == (north, east) ? -88.8888 : 48);

        var result = Books.Reduce(OnWgs84.Changed("47 30 00 N", latitude), withGap);

        Assert.Null(result.Deflection?.Model);
        Assert.Equal("the position in the header", result.Azimuths[0].LaplaceSource);
        Assert.Contains(why, result.Finding("no-model").Message);
    }

    [Fact]
    public void An_explanation_names_the_geoid()
    {
        var sessions = Inputs(OnWgs84);

        var explanation = Explainer.Explain(new(sessions, Books.Default, null), [], new(sessions, Tilted, null));

        var part = Assert.Single(Assert.Single(explanation.Changes).Parts);
        Assert.Equal(("geoid", "none → model.gtx"), (part.Cause, part.Detail));
        Assert.Contains("is +8.96″ from the position of the model model.gtx", string.Concat(explanation.Notes));
    }

    private static double? Eta(SessionResult result) => result.Deflection.Model.EtaArcsec;

    private static List<SessionInput> Inputs(params string[] books) =>
        [.. books.Select(book => new SessionInput(Guid.NewGuid(), Books.Read(book)))];

    private static StationResult Station(ReductionConstants constants, params string[] books) =>
        StationReducer.Reduce(Inputs(books), constants);

    /// <summary>A grid of 2° by 2° from 46.5° N, 7.5° E, with a node every 15′.</summary>
    /// <param name="height">It is given the degrees north and east of that corner.</param>
    private static ReductionConstants WithGeoid(Func<double, double, double> height)
    {
        const int Count = 9;
        var bytes = new byte[40 + 4 * Count * Count];
        foreach (var (index, degrees) in ((double[])[46.5, 7.5, 0.25, 0.25]).Index())
        {
            BinaryPrimitives.WriteDoubleBigEndian(bytes.AsSpan(8 * index), degrees);
        }

        bytes[35] = bytes[39] = Count;
        for (var node = 0; node < Count * Count; node++)
        {
            var (row, column) = Math.DivRem(node, Count);
            BinaryPrimitives.WriteSingleBigEndian(bytes.AsSpan(40 + 4 * node), (float)height(row / 4.0, column / 4.0));
        }

        var file = ReferenceLibrary.Shared.Add(FileKind.Geoids, "model.gtx", bytes);
        return Books.Default.With(FileKind.Geoids.With(Books.Default.Set.Parts, [file]));
    }
}
