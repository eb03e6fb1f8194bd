using static AstroLedger.Reduction.Figures;

namespace AstroLedger.Reduction;

/// <summary>What was assumed where the tables end, and what it may cost.</summary>
internal static class ReferenceChecks
{
    /// <summary>UTC is kept within this of UT1.</summary>
    private const double MostUt1MinusUtc = 0.9;

    /// <summary>The doubt of a star's place is noted from this part of the instrument's accuracy, and a warning from ten times.</summary>
    private const double NotableDoubt = 0.3;

    /// <summary>An instrument of unknown class is not assumed to be better than this.</summary>
    private const double UnknownClassArcsec = 5;

    public static IEnumerable<Finding> Of(ForwardModel model, Solution solution) =>
        solution.Used.Count > 0 ? [.. EarthOrientation(model, solution), .. Stars(model.Precision, solution)] : [];

    private static IEnumerable<Finding> EarthOrientation(ForwardModel model, Solution solution)
    {
        int[] date = [model.Read.LineOf(Fields.Date)];
        switch (model.Constants.Sky.AppliesUt1 ? solution.Orientation : OrientationSource.Measured)
        {
            case OrientationSource.Predicted:
                yield return Finding.Note("predicted-orientation", date,
                    "The Earth's orientation on this date is a prediction, so the result is provisional.");
                break;
            case OrientationSource.BeforeTables:
                yield return Finding.Note("unknown-pole", date,
                    "The date is before the tables of Earth orientation. "
                    + "The time is taken as UT1 and the pole as zero, which may cost 0.5″.");
                break;
            case OrientationSource.AfterTables:
                yield return AfterTables(model.Read, solution, date);
                break;
        }
    }

    private static Finding AfterTables(Observations read, Solution solution, int[] date)
    {
        var lacksUt1 = read.Scale.FollowsUtc && read.Book.Find(Fields.Ut1MinusUtc) is null;
        var byTime = solution.Values.Select(value => Math.Abs(value.Effects.Time)).DefaultIfEmpty().Max();
        var cost = FromTimeSeconds(MostUt1MinusUtc).Arcseconds * byTime;
        var ut1 = lacksUt1 ? $", and UTC as UT1, which may cost {Size(cost)}. Add ut1-utc to the header, or use newer IERS files" : "";
        return Finding.WarningIf(lacksUt1 && cost > 1 && !read.IsNautical, "unknown-orientation", date,
            "The date is after the tables of Earth orientation, so the result is provisional. "
            + $"The pole is taken as zero, which may cost 0.5″{ut1}.");
    }

    private static IEnumerable<Finding> Stars(Precision precision, Solution solution)
    {
        var doubtful = solution.UsedPointings.FindAll(pointing => pointing.Body is Star star && star.Doubt(pointing.Moment.Tt) > Zero);
        foreach (var sights in doubtful.GroupBy(pointing => (Star)pointing.Body))
        {
            var first = sights.First();
            var doubt = sights.Key.Doubt(first.Moment.Tt).Arcseconds;
            var notable = NotableDoubt * Math.Max(precision.Altitude(first.Sight), precision.Direction(first.Sight));
            if (doubt > notable)
            {
                var matters = doubt > 10 * notable && (precision.Class != InstrumentClass.Unknown || doubt > UnknownClassArcsec);
                yield return Finding.WarningIf(matters, "star-motion", sights.Select(pointing => pointing.Sight.Line),
                    $"The motion of {sights.Key.Name} is doubtful: it may have stood {Size(doubt)} from its computed place.");
            }
        }
    }
}
