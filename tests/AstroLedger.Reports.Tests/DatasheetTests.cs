using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Stations;
using AstroLedger.Reports.Datasheets;
using AstroLedger.Reports.Printing;
using UglyToad.PdfPig;

namespace AstroLedger.Reports.Tests;

public sealed class DatasheetTests
{
    private const double Arcsec = 1 / 3600.0;

    private static readonly string Hash = string.Concat(Enumerable.Repeat("0123456789abcdef", 4));
    private static readonly DateTimeOffset Night = new(2026, 3, 20, 18, 0, 0, TimeSpan.Zero);

    private static readonly GeodeticPosition Geodetic = new(57.49, 29.6)
    {
        Datum = "ITRF2020",
        Epoch = 2026.2,
        EllipsoidalHeightMetres = 120.5,
        SigmaMetres = 0.01,
        Source = "GNSS campaign 2026",
    };

    [Fact]
    public void A_Laplace_station_with_four_marks_and_all_its_values_approved_takes_one_page()
    {
        var station = Station(marks: 4);

        var text = Assert.Single(Pages(station with { Approvals = [Approval(station, ApprovalStanding.Stands)] }));

        string[] expected =
        [
            "RU-4711", "Brass bolt", "57°29′24.00000″ N", "ITRF2020, epoch 2026.2", "120.500 m", "2026-03-20",
            "57°30′00.00″ N", "+3.00″ ±0.30″ in all", "5.00″ ±0.35″", "The approval stands", Hash,
            "Mark 1 10°00′00.00″ −3.60″ 9°59′56.40″ ±0.60″ 9°00′00.00″",
        ];
        Assert.All(expected, part => Assert.Contains(part, text));
        Assert.DoesNotContain("Signature", text);
    }

    [Fact]
    public void A_station_with_many_marks_goes_on_to_further_pages_and_loses_none()
    {
        var pages = Pages(Station(marks: 35));
        var text = string.Join(' ', pages);

        Assert.All(Enumerable.Range(1, 35), mark => Assert.Contains($"azimuth of Mark {mark} {mark * 10}°00′", text));
        Assert.All(Enumerable.Range(1, 35), mark => Assert.Contains($" {mark * 10 - 1}°59′56.40″", text));
        Assert.Contains(Hash, pages[^1]);
        Assert.Contains($"Page {pages.Count} of {pages.Count}", pages[^1]);
    }

    [Theory]
    [InlineData(ApprovalStanding.Stands, 0, "2026-03-20 approved", "57°30′00.00″ N ±0.50″ +0.00″")]
    [InlineData(ApprovalStanding.Stands, 0.2, "another value is approved", "57°30′00.20″ N ±0.50″ −0.20″")]
    [InlineData(ApprovalStanding.Stale, 0, "2026-03-20 approval is stale", "The approval is STALE")]
    [InlineData(ApprovalStanding.Superseded, 0, "2026-03-20 not approved", "The approval is SUPERSEDED")]
    public void A_current_value_is_called_approved_only_if_it_is_the_very_value_of_an_approval_that_stands(
        ApprovalStanding standing, double offArcsec, string ofCurrent, string ofApproved)
    {
        var station = Station(marks: 0);

        var text = Pages(station with { Approvals = [Approval(station, standing, offArcsec)] })[0];

        Assert.Contains(ofCurrent, text);
        Assert.Contains(ofApproved, text);
    }

    [Fact]
    public void What_a_station_lacks_is_said()
    {
        var text = Assert.Single(Pages(new DatasheetStation(Guid.Empty, "Bare", Hash)));

        Assert.Contains("geodetic position none is on record", text);
        Assert.Contains("No value of this station has been approved", text);
        Assert.Contains("No closed session determines anything", text);
    }

    [Fact]
    public void A_Laplace_correction_that_nothing_determines_is_not_shown_as_a_figure()
    {
        var azimuth = Azimuth(1) with { LaplaceArcsec = 0, GeodeticTotalSigmaArcsec = null };
        var station = Station(marks: 0);
        var kept = station.Kept with { Result = new([new OccupationResult { Azimuths = [azimuth] }], []) };

        var text = Pages(station with { Kept = kept })[0];

        Assert.Contains("Mark 1 10°00′00.00″ assumed", text);
        Assert.Contains("the assumption that η is nil", text);
    }

    private static DatasheetStation Station(int marks)
    {
        var occupation = new OccupationResult
        {
            Observed = new Period(Night, Night),
            Latitude = new Estimate { Degrees = 57.5, SigmaArcsec = 0.2, TotalSigmaArcsec = 0.3 },
            Longitude = new Estimate { Degrees = 29.6, SigmaArcsec = 0.4, TotalSigmaArcsec = 0.7 },
            Azimuths = [.. Enumerable.Range(1, marks).Select(Azimuth)],
            Deflection = new Deflection(3, 4)
            {
                XiTotalSigmaArcsec = 0.3,
                EtaTotalSigmaArcsec = 0.38,
                TotalArcsec = 5,
                TotalSigmaArcsec = 0.35,
                Datum = Geodetic.Datum,
            },
        };
        return new DatasheetStation(Guid.Empty, "Pillar 10", Hash)
        {
            Identifier = "RU-4711",
            Description = "Brass bolt in the top of a concrete pillar, 1.2 m high, on the northern summit of the hill. "
                + "It is reached from the village by the forest track, and stands 40 m east of the mast.",
            Geodetic = Geodetic,
            Kept = new(Number: 3, Night, Engine: "2", new("iau2006-2026.09", "abc"), new([occupation], [])),
        };
    }

    private static MarkAzimuth Azimuth(int mark) => new()
    {
        Mark = $"Mark {mark}",
        Degrees = mark * 10,
        SigmaArcsec = 0.3,
        TotalSigmaArcsec = 0.5,
        LaplaceArcsec = -3.6,
        LaplaceSource = "the position of 2026-03-20",
        GeodeticDegrees = mark * 10 - 3.6 * Arcsec,
        GeodeticTotalSigmaArcsec = 0.6,
        Grid = "UTM 35N",
        GridDegrees = mark * 10 - 1,
        FromCoordinates = new MarkLine(Geodetic, 12_345.678, mark * 10) { DifferenceArcsec = -3.6 },
    };

    private static DatasheetApproval Approval(DatasheetStation station, ApprovalStanding standing, double offArcsec = 0)
    {
        var values = station.Kept.Result.Current().Estimates()
            .Select(named => new ApprovedFigure(named.Quantity, named.Value.Degrees + offArcsec * Arcsec, 0.5));
        return new("North line", "first-order-azimuth, version 1", "Supervisor B", Night, standing, [.. values]);
    }

    private static List<string> Pages(DatasheetStation station)
    {
        using var document = PdfDocument.Open(SheetPdf.Write(DatasheetComposer.Compose(station)).Content);
        return [.. document.GetPages().Select(page => string.Join(' ', page.GetWords().Select(word => word.Text)))];
    }
}
