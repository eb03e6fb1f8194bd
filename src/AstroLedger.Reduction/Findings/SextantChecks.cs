using static AstroLedger.Reduction.Figures;

namespace AstroLedger.Reduction;

/// <summary>A navigator's checks on the sextant, the horizon and the run (Krasavtsev 1986).</summary>
internal static class SextantChecks
{
    private const double CertificateDays = 3 * 365.25;

    /// <summary>0.4′, and a little for the rounding of the semidiameter.</summary>
    private const double IndexCheckArcsec = 24.5;

    private const double MostIndexArcsec = 3 * 60;

    /// <summary>The log may differ from speed and time by this part of the run, and half a mile.</summary>
    private const double LogShare = 0.15;

    public static IEnumerable<Finding> Of(ForwardModel model, Solution solution)
    {
        var read = model.Read;
        var pointings = read.IsNautical ? solution.UsedPointings.FindAll(pointing => pointing.Sight.Vertical is null) : [];
        return pointings.Count == 0 ? [] :
        [
            .. Dip(read, pointings, solution),
            .. IndexReadings(model, pointings),
            .. IndexCorrection(read, pointings),
            .. Certificate(read.Book, pointings[0].Day),
            .. Log(read.Book, pointings),
        ];
    }

    /// <summary>The dip hardly matters to a bearing, and cancels between equal altitudes.</summary>
    private static IEnumerable<Finding> Dip(Observations read, List<Pointing> pointings, Solution solution)
    {
        static bool LacksDip(Sight sight) =>
            Sextant.HasDip(sight) && sight.Conditions.Get(SextantFields.Dip) is null && sight.Conditions.Get(Fields.EyeHeight) is null;
        if (pointings.Find(pointing => LacksDip(pointing.Sight)) is { } first)
        {
            var matters = solution[Quantities.Compass] is null && solution.Used.Any(measure => measure.IsSingle);
            yield return Finding.WarningIf(matters, "no-dip", [read.LineOf(Fields.Horizon)],
                "The book has no eye height and no dip, so the eye is taken to be at sea level. From 3 m the horizon dips 3′.");
        }
    }

    private static IEnumerable<Finding> IndexReadings(ForwardModel model, List<Pointing> pointings)
    {
        foreach (var pointing in pointings.DistinctBy(one => Sextant.IndexReadings(one.Sight.Conditions, one.Sight.Line)))
        {
            if (Sextant.IndexReadings(pointing.Sight.Conditions, pointing.Sight.Line) is not var (on, off))
            {
                continue;
            }

            var apart = (on - off).Abs().Arcseconds;
            var expected = 4 * model.Constants.Sky.Place(SolarSystemBody.Sun, pointing.Moment).Semidiameter.Arcseconds;
            if (Math.Abs(apart - expected) > IndexCheckArcsec)
            {
                yield return Finding.Warning("index-check", [model.Read.Book.Find(SextantFields.IndexOnArc)?.Line ?? pointing.Sight.Line],
                    $"The index readings are {apart / 60:0.0}′ apart, but four semidiameters of the Sun are {expected / 60:0.0}′. "
                    + "They should agree within 0.4′: take them again.");
            }
        }
    }

    private static IEnumerable<Finding> IndexCorrection(Observations read, List<Pointing> pointings)
    {
        var greatest = pointings.Max(pointing => Sextant.IndexCorrection(pointing.Sight.Conditions, pointing.Sight.Line).Abs().Arcseconds);
        if (greatest > MostIndexArcsec)
        {
            yield return Finding.Note("index-correction", [read.LineOf(Fields.IndexCorrection)],
                $"The index correction is {Size(greatest)}. Above 3′ the mirror is due for adjusting.");
        }
    }

    private static IEnumerable<Finding> Certificate(FieldBook book, double day)
    {
        if (book.Find(SextantFields.CertificateDate) is { } dated
            && day - Dial.Day(book, SextantFields.CertificateDate.Value(dated.Value), dated.Line) > CertificateDays)
        {
            yield return Finding.Warning("certificate-expired", [dated.Line], "The sextant's certificate is more than three years old.");
        }
    }

    private static IEnumerable<Finding> Log(FieldBook book, List<Pointing> pointings)
    {
        if (pointings.Where(pointing => pointing.Sight.LogMiles is not null).ToList() is not [var first, .., var last]
            || first.Sight.Conditions.Knots is not { } knots || last.Sight.Conditions.Knots != knots)
        {
            yield break;
        }

        var byLog = Track.MilesByLog(book, first.Sight, last.Sight);
        var bySpeed = knots * (last.Day - first.Day) * 24;
        if (Math.Abs(byLog - bySpeed) > 0.5 + LogShare * bySpeed)
        {
            yield return Finding.Warning("log-against-speed", [first.Sight.Line, last.Sight.Line],
                $"The run is {byLog:0.0} miles by the log, which is used, but {bySpeed:0.0} by speed and time.");
        }
    }
}
