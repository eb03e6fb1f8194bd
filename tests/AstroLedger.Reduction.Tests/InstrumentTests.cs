using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Sky.Angles;
using static AstroLedger.Sky.Angles.Angle;

namespace AstroLedger.Reduction.Tests;

public class InstrumentTests
{
    private const double Beacon = 245.45864516;
    private static readonly string Polaris = Books.Text("simulated/azimuth-polaris-1");

    [Fact]
    public void A_bubble_that_lies_to_the_left_shows_the_left_end_high()
    {
        var book = Rebooked(
            "level value,2\"", "level left,level right", (tilt, _) => ($"{10 + tilt / 2},{10 - tilt / 2}", 0));
        Assert.Equal(0, Books.Reduce(book).Azimuths[0].ArcsecFrom(Beacon), 0.02);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Reversing_a_level_numbered_from_one_end_removes_its_own_error(int growsLeft)
    {
        // The bubble is 16 divisions long, and the level's own error puts it 3 divisions up its scale.
        string Ends(double tilt, int way) => $"{23 + way * (tilt / 2 + 8)},{23 + way * (tilt / 2 - 8)}";
        var book = Rebooked(
            "level value,2\"\nlevel zero,end",
            "level left,level right,reversed left,reversed right",
            (tilt, _) => ($"{Ends(tilt, growsLeft)},{Ends(tilt, -growsLeft)}", 0));
        Assert.Equal(0, Books.Reduce(book).Azimuths[0].ArcsecFrom(Beacon), 0.02);
    }

    [Fact]
    public void A_micrometers_offset_counts_by_the_cosecant_and_turns_with_the_face()
    {
        // Polaris stands 22.3° high.
        // The wire is 0.4 turns of 90″ up its scale on face left, and 0.1 down on face right.
        var book = Rebooked(
            "micrometer value,90\"\nmicrometer centre,10",
            "tilt,micrometer",
            (tilt, left) => ($"{tilt}\",{(left ? 10.4 : 9.9)}", (left ? -36 : -9) / Cos(FromDegrees(22.3))));
        Assert.Equal(0, Books.Reduce(book).Azimuths[0].ArcsecFrom(Beacon), 0.05);
    }

    [Fact]
    public void The_marks_give_the_collimation() =>
        Assert.Equal(-6.8, Books.Reduce(Polaris).Instrument.CollimationArcsec.Value, 0.001);

    [Fact]
    public void The_faces_show_the_zenith_place_that_Pandul_misbooked()
    {
        var result = Books.Reduce(Books.Text("geodetic/pandul-latitude"));
        Assert.Equal(7 * 60 + 48.9 + 4 * 60 + 2, result.Instrument.ZenithPlaceArcsec.Value, 1.0);
        Assert.Contains("11′5", result.Finding("face-split").Message);
    }

    [Theory]
    [InlineData("zenith", "60 00 20", "300 00 20")]
    [InlineData("altitude", "30 00 20", "150 00 20")]
    [InlineData("altitude right", "150 00 20", "30 00 20")]
    [InlineData("half-angle", "105 00 10", "75 00 10")]
    public void Each_kind_of_circle_gives_its_zenith_place_and_the_same_zenith_distance_on_both_faces(
        string kind, string left, string right)
    {
        var circle = TheodoliteFields.Circle.Value(TheodoliteFields.Circle.Read(kind));
        var onLeft = AngleText.Parse(left);
        var onRight = AngleText.Parse(right);
        var place = circle.ZenithPlace(onLeft, onRight);
        Assert.Equal(20, place.Arcseconds, 1e-6);
        Assert.Equal(60, circle.ZenithDistance(onLeft, Face.Left, place).Degrees, 1e-9);
        Assert.Equal(60, circle.ZenithDistance(onRight, Face.Right, place).Degrees, 1e-9);
        var uncorrected = circle.ZenithDistance(onLeft, Face.Left, Zero);
        Assert.Equal(circle.ZenithPlaceSign() * 20, (FromDegrees(60) - uncorrected).Arcseconds, 1e-6);
    }

    [Fact]
    public void The_table_of_the_zenith_place_replaces_the_header_and_its_drift_is_a_warning()
    {
        const string ZenithPlaces =
            "[zenith place]\ntarget,left,right\nSpire,90 10 00,90 01 30\nSpire,90 10 00,90 02 12";
        var book = Books.Text("geodetic/pandul-latitude").Changed("[sights]", $"{ZenithPlaces}\n[sights]");
        var result = Books.Reduce(book);
        Assert.DoesNotContain(result.Findings, finding => finding.Code == "face-split");
        Assert.Equal([book.LineOf("90 01 30"), book.LineOf("90 02 12")], result.Finding("zenith-place-drift").Lines);
    }

    [Theory]
    [InlineData("OT-02 10650", "T1")]
    [InlineData("2T5K 117", "T5")]
    [InlineData("Т30 126523", "T30")]
    [InlineData("Wild T1", "")]
    [InlineData("T16", "")]
    public void An_instruments_class_is_told_by_its_Soviet_type_alone(string name, string expected) =>
        Assert.Equal(expected, TheodoliteClass.Recognise(name).Name);

    [Fact]
    public void The_corrections_on_a_sheet_add_up_to_the_value_below_them()
    {
        var sheets = Reducer.Working(Books.Read(Books.Text("geodetic/pandul-azimuth-altitude")), Books.Default);
        Assert.Equal(12, sheets.Count);
        static bool IsOfTime(SheetStep step) => step.Name.Contains("clock") || step.Name.Contains("UT");
        foreach (var steps in sheets.Select(sheet => sheet.Steps.SkipWhile(IsOfTime)))
        {
            var sum = Zero;
            var followsCorrection = false;
            foreach (var step in steps)
            {
                var value = AngleText.Parse(step.Value);
                if (followsCorrection && !step.IsCorrection)
                {
                    Assert.True(Math.Abs((sum - value).Signed().Arcseconds) < 0.03, step.Name);
                }

                sum = step.IsCorrection ? sum + value : value;
                followsCorrection = step.IsCorrection;
            }
        }
    }

    /// <summary>The book's first timed sight is at 23:02:43.8.</summary>
    [Fact]
    public void Each_step_of_a_sheet_carries_the_value_that_it_prints()
    {
        var steps = Reducer.Working(Books.Read(Polaris), Books.Default).SelectMany(sight => sight.Steps).ToList();

        Assert.Equal(23 * 3600 + 2 * 60 + 43.8, steps.First(step => step.Name == "clock").Seconds.Value, 1e-5);
        Assert.All(
            steps.Where(step => step.Seconds is null),
            step => Assert.Equal(AngleText.Parse(step.Value).Arcseconds, step.Degrees.Value * 3600, 0.0051));
    }

    /// <summary>The book with each tilt booked in other columns, and the horizontal reading changed to suit.</summary>
    /// <param name="rebook">
    /// From a tilt in seconds and whether the face is left, gives the new cells and the change of the reading.
    /// </param>
    private static string Rebooked(
        string header, string columns, Func<double, bool, (string Cells, double Arcsec)> rebook)
    {
        string RebookLine(string line)
        {
            if (line.Split(',') is not [var set, "Polaris", var face, var clock, var circle, var tilt])
            {
                return line;
            }

            var (cells, changeArcsec) = rebook(double.Parse(tilt.TrimEnd('"')), face == "L");
            var reading = AngleText.Parse(circle) + FromArcseconds(changeArcsec);
            return $"{set},Polaris,{face},{clock},{reading.Degrees:0.000000000},{cells}";
        }

        var book = Polaris.WithHeader(header).Changed("horizontal,tilt", $"horizontal,{columns}");
        return string.Join('\n', book.Split('\n').Select(RebookLine));
    }
}
