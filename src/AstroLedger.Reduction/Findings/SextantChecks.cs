using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Clocks;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Observing;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Bodies;

namespace AstroLedger.Reduction.Findings;

/// <summary>A navigator's checks on the sextant, the horizon and the run (Krasavtsev 1986).</summary>
internal static class SextantChecks
{
    private const double CertificateDays = 3 * 365.25;

    /// <summary>0.4′, and a little for the rounding of the semidiameter.</summary>
    private const double IndexCheckArcsec = 24.5;

    private const double MaxIndexCorrectionArcsec = 3 * 60;

    /// <summary>The log may differ from speed and time by this part of the run, and by a fixed distance.</summary>
    private const double LogToleranceShare = 0.15;

    private const double LogToleranceMiles = 0.5;

    public static IEnumerable<Finding> Run(ForwardModel model, Solution solution)
    {
        var pointings = solution.UsedPointings.FindAll(pointing => IsTakenAtSea(pointing.Sight));
        if (pointings.Count == 0)
        {
            return [];
        }

        return
        [
            .. CheckDip(model.Observations, pointings, solution),
            .. CheckIndexReadings(model, pointings),
            .. CheckIndexCorrection(model.Observations, pointings),
            .. CheckCertificate(model.Observations.Book, pointings[0].Day),
            .. CheckLog(model.Observations.Book, pointings),
        ];
    }

    private static bool IsTakenAtSea(Sight sight) => sight.Instrument is Sextant or Compass;

    private static IEnumerable<Finding> CheckDip(Observations observations, List<Pointing> pointings, Solution solution)
    {
        static bool LacksDip(Sight sight) =>
            Sextant.HasDip(sight)
            && sight.Conditions.Find(SextantFields.Dip) is null
            && sight.Conditions.Find(SextantFields.EyeHeight) is null;

        if (pointings.Exists(pointing => LacksDip(pointing.Sight)))
        {
            // The dip hardly matters to a bearing, and cancels between equal altitudes.
            var matters = solution[Quantity.Compass] is null && solution.Used.Exists(used => used.IsSingle);
            yield return Finding.WarningIf(
                matters,
                "no-dip",
                [observations.LineOf(SextantFields.Horizon)],
                "The book has no eye height and no dip, so the eye is taken to be at sea level. "
                + "From 3 m the horizon dips 3′.");
        }
    }

    /// <summary>The two readings at which the Sun's images touch are four of its semidiameters apart.</summary>
    private static IEnumerable<Finding> CheckIndexReadings(ForwardModel model, List<Pointing> pointings)
    {
        static (Angle, Angle)? IndexReadings(Pointing pointing) =>
            Sextant.IndexReadings(pointing.Sight.Conditions, pointing.Sight.Line);

        foreach (var pointing in pointings.DistinctBy(IndexReadings))
        {
            if (IndexReadings(pointing) is not var (onArc, offArc))
            {
                continue;
            }

            var apartArcsec = (onArc - offArc).Abs().Arcseconds;
            var sun = model.Constants.Sky.Place(SolarSystemBody.Sun, pointing.Moment);
            var expectedArcsec = 4 * sun.Semidiameter.Arcseconds;
            if (Math.Abs(apartArcsec - expectedArcsec) > IndexCheckArcsec)
            {
                yield return Finding.Warning(
                    "index-check",
                    [model.Observations.Book.Find(SextantFields.IndexOnArc)?.Line ?? pointing.Sight.Line],
                    $"The index readings are {apartArcsec / 60:0.0}′ apart, but four semidiameters of the Sun are "
                    + $"{expectedArcsec / 60:0.0}′. They should agree within 0.4′: take them again.");
            }
        }
    }

    private static IEnumerable<Finding> CheckIndexCorrection(Observations observations, List<Pointing> pointings)
    {
        var greatestArcsec = pointings
            .Select(pointing => Sextant.IndexCorrection(pointing.Sight.Conditions, pointing.Sight.Line))
            .Max(correction => correction.Abs().Arcseconds);
        if (greatestArcsec > MaxIndexCorrectionArcsec)
        {
            yield return Finding.Note(
                "index-correction",
                [observations.LineOf(SextantFields.IndexCorrection)],
                $"The index correction is {Figures.Size(greatestArcsec)}. Above 3′ the mirror is due for adjusting.");
        }
    }

    private static IEnumerable<Finding> CheckCertificate(FieldBook book, double day)
    {
        if (book.Find(SextantFields.CertificateDate) is not { } dateLine)
        {
            yield break;
        }

        var issuedDay = book.DayNumber(SextantFields.CertificateDate.Value(dateLine.Value), dateLine.Line);
        if (day - issuedDay > CertificateDays)
        {
            yield return Finding.Warning(
                "certificate-expired", [dateLine.Line], "The sextant's certificate is more than three years old.");
        }
    }

    /// <summary>At a steady speed, the log should agree with the speed and the time.</summary>
    private static IEnumerable<Finding> CheckLog(FieldBook book, List<Pointing> pointings)
    {
        var logged = pointings.FindAll(pointing => pointing.Sight.LogMiles is not null);
        if (logged is not [var first, .., var last]
            || first.Sight.Conditions.Knots is not { } knots
            || last.Sight.Conditions.Knots != knots)
        {
            yield break;
        }

        var milesByLog = Track.MilesByLog(book, first.Sight, last.Sight);
        var milesBySpeed = knots * (last.Day - first.Day) * 24;
        if (Math.Abs(milesByLog - milesBySpeed) > LogToleranceMiles + LogToleranceShare * milesBySpeed)
        {
            yield return Finding.Warning(
                "log-against-speed",
                [first.Sight.Line, last.Sight.Line],
                $"The run is {milesByLog:0.0} miles by the log, which is used, "
                + $"but {milesBySpeed:0.0} by speed and time.");
        }
    }
}
