using static AstroLedger.Reduction.Codes;

namespace AstroLedger.Reduction;

/// <summary>A navigator's checks on the sextant, the horizon and the run (Krasavtsev 1986).</summary>
internal static class SextantChecks
{
    private const double CertificateDays = 3 * 365.25;

    public static IEnumerable<Finding> Of(ForwardModel model, Solution solution)
    {
        var (read, pointings) = (model.Read, solution.Used.SelectMany(measure => measure.Pointings).Where(one => one.Sight.Vertical is null).ToList());
        if (!read.IsNautical || pointings.Count == 0)
        {
            yield break;
        }

        if (pointings.Find(one => Sextant.HasDip(one.Sight) && one.Sight.Conditions.Get(Fields.Dip) is null
            && one.Sight.Conditions.Get(Fields.EyeHeight) is null) is { } noDip)
        {
            yield return new Finding(
                "no-dip",
                noDip.Sight.Bearing is null && solution.Used.Any(measure => measure.Pointings.Count == 1) ? Severity.Warning : Severity.Note,
                [read.LineOf(Fields.Horizon)],
                "The book has no eye height and no dip, so the eye is taken to be at sea level. From 3 m the horizon dips 3′.");
        }

        foreach (var pointing in pointings.DistinctBy(one => Sextant.IndexReadings(one.Sight)))
        {
            if (Sextant.IndexReadings(pointing.Sight) is var (on, off) && model.Constants.Sky.Place(SolarSystemBody.Sun, pointing.Moment) is var sun
                && ((on - off).Abs() - 4 * sun.Semidiameter).Arcseconds is var miss && Math.Abs(miss) > 24.5)
            {
                yield return new Finding(
                    "index-check",
                    Severity.Warning,
                    [read.Book.Find(Fields.IndexOnArc)?.Line ?? pointing.Sight.Line],
                    $"The index readings are {(on - off).Abs().Arcseconds / 60:0.0}′ apart, but four semidiameters of the Sun are "
                    + $"{sun.Semidiameter.Arcseconds / 15:0.0}′. They should agree within 0.4′: take them again.");
            }
        }

        if (pointings.Max(one => Sextant.IndexCorrection(one.Sight).Abs().Arcseconds) is > 180 and var index)
        {
            yield return new Finding(
                "index-correction", Severity.Note, [read.LineOf(Fields.IndexCorrection)], $"The index correction is {Size(index)}. Above 3′ the mirror is due for adjusting.");
        }

        if (read.Book.Find(Fields.CertificateDate) is { } dated
            && pointings[0].Day - Dial.Day(read.Book, Fields.CertificateDate.Value(dated.Value), dated.Line) > CertificateDays)
        {
            yield return new Finding("certificate-expired", Severity.Warning, [dated.Line], "The sextant's certificate is more than three years old.");
        }

        if (pointings.Where(one => one.Sight.LogMiles is not null).ToList() is [var first, .., var last]
            && first.Sight.Conditions.Get(Fields.Speed) is { } knots && last.Sight.Conditions.Get(Fields.Speed) == knots
            && (last.Sight.LogMiles - first.Sight.LogMiles) * (1 + (read.Book.Get(Fields.LogCorrection) ?? 0) / 100) is { } byLog
            && knots * (last.Day - first.Day) * 24 is var bySpeed && Math.Abs(byLog - bySpeed) > 0.5 + 0.15 * bySpeed)
        {
            yield return new Finding(
                "log-against-speed",
                Severity.Warning,
                [first.Sight.Line, last.Sight.Line],
                $"The run is {byLog:0.0} miles by the log, which is used, but {bySpeed:0.0} by speed and time.");
        }
    }
}
