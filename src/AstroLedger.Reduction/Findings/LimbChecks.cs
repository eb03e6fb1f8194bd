using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Bodies;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Findings;

/// <summary>Checks that each limb of the Moon that was booked was lit, and so could be seen.</summary>
internal static class LimbChecks
{
    /// <summary>The lit part may fall short of the limb by so many standard errors of a pointing, unnoticed.</summary>
    private const double UnnoticedSigmas = 3;

    /// <summary>A sight that falls short by so many spoils the result, whichever limb was taken.</summary>
    private const double SpoilingSigmas = 10;

    public static IEnumerable<Finding> Run(ForwardModel model, Solution solution)
    {
        var ofMoon = model.Pointings.Where(pointing => pointing.Body == SolarSystemBody.Moon
            && pointing.Sight.Limb != default
            && pointing.Sight.Verdict != Verdict.Rejected);
        var dark =
            from pointing in solution.Used.Count > 0 ? ofMoon : []
            let limb = FindDarkLimb(model, pointing, solution.Site)
            where limb is not null
            group (pointing.Sight.Line, Limb: limb) by pointing.Sight.Limb;
        foreach (var sights in dark)
        {
            var lit = sights.First().Limb.LitInstead.Name!;
            var message = $"The Moon's {sights.Key.Name} limb was dark: the lit part ended "
                + $"{Figures.Size(sights.Max(sight => sight.Limb.DefectArcsec))} short of it. "
                + $"Did you mean the {lit} limb?";
            var usedLines = solution.Used.SortedLines();
            var spoils = sights.Any(sight => sight.Limb.Sigmas > SpoilingSigmas && usedLines.Contains(sight.Line));
            List<int> lines = [.. sights.Select(sight => sight.Line)];
            yield return new Finding("dark-limb", spoils ? Severity.Error : Severity.Warning, lines, message)
            {
                Cause = "limb",
                Amendments = [.. sights.Select(sight => new Amendment(sight.Line, Fields.Limb.Name, Key: null, lit))],
            };
        }
    }

    /// <summary>Null if the booked edges were lit.</summary>
    private static DarkLimb? FindDarkLimb(ForwardModel model, Pointing pointing, Site site)
    {
        var sky = model.Constants.Sky;
        var sight = pointing.Sight;
        var atCentre = pointing with { Sight = sight with { Limb = default } };
        var moon = model.DirectionTo(atCentre, site);
        var sun = model.DirectionTo(atCentre with { Place = sky.Place(SolarSystemBody.Sun, pointing.Moment) }, site);

        // The direction from the Moon towards the Sun, from the upward vertical towards greater azimuth.
        var across = sun.Azimuth - moon.Azimuth;
        var towardsSun = Atan2(
            Cos(sun.Altitude) * Sin(across),
            Cos(moon.Altitude) * Sin(sun.Altitude) - Sin(moon.Altitude) * Cos(sun.Altitude) * Cos(across));

        var litFraction = Brightness.LitFraction(pointing.Body, sky, pointing.Moment);
        double DefectArcsec(double cosineFromSun) =>
            pointing.Place.Semidiameter.Arcseconds * DefectInRadii(cosineFromSun, litFraction);

        var limb = sight.Limb.Moving(moon.AzimuthByHourAngle);
        var verticalArcsec = sight.HasZenithDistance ? DefectArcsec(limb.Up * Cos(towardsSun)) : 0;
        var sidewaysArcsec = DefectArcsec(limb.Right * Sin(towardsSun));
        var verticalSigmas = verticalArcsec / model.Precision.ZenithDistanceArcsec(sight);
        var sidewaysSigmas = sidewaysArcsec == 0 ? 0 : sidewaysArcsec / model.Precision.DirectionArcsec(sight);
        var isVerticalDark = verticalSigmas > UnnoticedSigmas;
        var isSideDark = sidewaysSigmas > UnnoticedSigmas;
        if (!isVerticalDark && !isSideDark)
        {
            return null;
        }

        var litInstead = new Limb(isVerticalDark ? -limb.Up : limb.Up, isSideDark ? -limb.Right : limb.Right);
        var sigmas = Math.Max(verticalSigmas, sidewaysSigmas);
        return new DarkLimb(Math.Max(verticalArcsec, sidewaysArcsec), sigmas, litInstead);
    }

    /// <summary>
    /// The defect of illumination: how far a wire that touches the lit part stands inside the limb. It touches the
    /// ellipse of the terminator on a gibbous Moon, and a cusp on a crescent.
    /// </summary>
    /// <param name="cosineFromSun">Of the angle, at the disc's centre, between the limb and the Sun.</param>
    private static double DefectInRadii(double cosineFromSun, double litFraction)
    {
        if (cosineFromSun >= 0)
        {
            return 0;
        }

        var terminatorRadius = Math.Max(0, 2 * litFraction - 1);
        return 1 - Math.Sqrt(1 - cosineFromSun * cosineFromSun * (1 - terminatorRadius * terminatorRadius));
    }

    private sealed record DarkLimb(double DefectArcsec, double Sigmas, Limb LitInstead);
}
