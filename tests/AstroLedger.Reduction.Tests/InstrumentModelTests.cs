using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Methods;
using AstroLedger.Sky.Angles;
using static AstroLedger.Sky.Angles.Angle;

namespace AstroLedger.Reduction.Tests;

/// <summary>What each instrument's model predicts, asks for and refuses. Expected values are worked by hand.</summary>
public class InstrumentModelTests
{
    /// <summary>A line of sight 30° high, on the azimuth 100°.</summary>
    private static readonly Aim ThirtyDegreesHigh = new(FromDegrees(100), ZenithDistance: FromDegrees(60));

    [Theory]
    [InlineData("zenith", "60 00 20", "300 00 20")]
    [InlineData("altitude", "30 00 20", "150 00 20")]
    [InlineData("altitude right", "150 00 20", "30 00 20")]
    [InlineData("half-angle", "105 00 10", "75 00 10")]
    public void A_theodolite_should_read_its_zenith_place_into_both_faces(string circle, string left, string right)
    {
        var header = $"vertical circle,{circle}\nzenith place,0 00 20";
        var theodolite = InstrumentModels.Theodolite;

        AssertPredicts(left, "vertical", theodolite, header, ThirtyDegreesHigh with { Face = Face.Left });
        AssertPredicts(right, "vertical", theodolite, header, ThirtyDegreesHigh with { Face = Face.Right });
    }

    /// <summary>30° from the zenith, a collimation of 5″ is 10″ on the circle.</summary>
    [Theory]
    [InlineData(Face.Left, "110 00 10")]
    [InlineData(Face.Right, "289 59 50")]
    public void A_theodolite_should_read_its_collimation_with_the_sign_of_the_face(Face face, string reading)
    {
        var aim = new Aim(FromDegrees(100), FromDegrees(30)) { Face = face, NorthReading = FromDegrees(10) };

        AssertPredicts(reading, "horizontal", InstrumentModels.Theodolite, "collimation,5\"", aim);
    }

    /// <summary>From 4 m the horizon dips 3.52′.</summary>
    [Theory]
    [InlineData("eye height,4 m", "30 03.52")]
    [InlineData("eye height,4 m\nindex correction,-1.5'", "30 05.02")]
    [InlineData("eye height,4 m\nhorizon,back", "150 03.52")]
    [InlineData("eye height,4 m\nhorizon,bubble", "30 00")]
    [InlineData("horizon,artificial\ncertificate,50: +0.5'; 70: +0.5'", "59 59.5")]
    [InlineData("horizon,artificial back", "120 00")]
    public void A_sextant_should_read_the_angle_from_its_horizon_less_its_corrections(string header, string reading) =>
        AssertPredicts(reading, "altitude", InstrumentModels.Sextant, header, ThirtyDegreesHigh);

    [Fact]
    public void A_compass_whose_north_lies_east_should_read_too_little()
    {
        var aim = ThirtyDegreesHigh with { NorthReading = FromDegrees(-3) };

        AssertPredicts("97", "bearing", InstrumentModels.Compass, "", aim);
    }

    [Fact]
    public void The_form_for_elongation_asks_for_the_micrometer_and_the_ends_of_the_level()
    {
        var layout = BookLayouts.For("elongation");

        Assert.Equal(["horizontal"], layout.Angles.Select(box => box.Column.Name));
        Assert.Equal(["micrometer", "level left", "level right"], layout.Readings.Select(box => box.Column.Name));
        Assert.Contains(TheodoliteFields.MicrometerValue, layout.Keys);
        Assert.Contains(TheodoliteFields.LevelValue, layout.Keys);
    }

    [Theory]
    [InlineData("latitude", "instrument", "T2", "theodolite")]
    [InlineData("latitude", "instrument", "Plath Sextant", "sextant")]
    [InlineData("position", "eye height", "3 m", "sextant")]
    [InlineData("compass", "eye height", "3 m", "compass")]
    [InlineData("azimuth by hour angle", "eye height", "3 m", "theodolite")]
    public void A_header_shows_which_of_its_methods_instruments_is_used(
        string method, string key, string value, string instrument)
    {
        var header = new Dictionary<string, string> { ["method"] = method, [key] = value };

        Assert.Equal(instrument, BookLayouts.ForHeader(header.GetValueOrDefault).Instrument.Name);
    }

    [Fact]
    public void Every_field_of_every_blank_book_is_known_and_has_a_note()
    {
        var layouts = MethodNames.All.Select(method => BookLayouts.For(method))
            .Append(BookLayouts.For("position", InstrumentModels.Sextant));

        Assert.All(layouts.SelectMany(layout => layout.Keys.Concat(layout.Columns)), field =>
        {
            Assert.Same(field, FieldCatalog.Find(field.Name, field.Places));
            Assert.Matches("^[^,\"]+$", field.Note);
        });
    }

    [Fact]
    public void Every_field_that_is_declared_is_in_the_catalog()
    {
        Type[] declaring =
        [
            typeof(Fields), typeof(TheodoliteFields), typeof(SextantFields), typeof(CompassFields),
            typeof(ClampedTelescopeFields), typeof(MeridianFields), typeof(ArchiveFields), typeof(ModelFields),
        ];
        var declared = declaring.SelectMany(type => type.GetFields()).Select(member => (Field)member.GetValue(null));

        Assert.Equal(
            declared.Select(field => field.Name).Order(),
            FieldCatalog.In(~default(FieldPlaces)).Select(field => field.Name).Order());
    }

    [Theory]
    [InlineData("target,clock,vertical,micrometer\nVega,1:00:00,30,10.5", "missing", "micrometer value")]
    [InlineData("target,clock,vertical,level left\nVega,1:00:00,30,10.5", "missing", "level right")]
    [InlineData("target,clock,altitude,horizon\nVega,1:00:00,30,shore", "missing", "shore distance")]
    [InlineData("target,clock,altitude,limb\nVega,1:00:00,30,lower", "invalid", "limb")]
    [InlineData("target,clock,altitude\nVeega,1:00:00,30", "invalid", "target")]
    public void A_refusal_names_its_kind_its_field_and_its_line(string sights, string code, string field)
    {
        var book = $"method,latitude\nlatitude,50\nlongitude,0\ndate,2000-06-01\n[sights]\n{sights}";

        var refusal = Assert.Throws<BookException>(() => Books.Reduce(book));

        Assert.Equal((code, field, 7), (refusal.Code, refusal.Field, refusal.Line));
    }

    private static void AssertPredicts(string reading, string column, InstrumentModel model, string header, Aim aim)
    {
        var conditions = Conditions.FromHeader(Books.Read($"method,latitude\n{header}"));
        var predicted = model.Predict(aim, conditions).Single(circle => circle.Column.Name == column);
        Assert.Equal(AngleText.Parse(reading).Arcseconds, predicted.Value.Arcseconds, 1e-6);
    }
}
