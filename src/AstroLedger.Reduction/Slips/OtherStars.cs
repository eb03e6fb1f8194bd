namespace AstroLedger.Reduction;

/// <summary>The stars and planets that stood where a misfitting sight was really pointed.</summary>
internal static class OtherStars
{
    public static IEnumerable<Slip> For(Measure measure, IReadOnlyList<int> suspects, Reduced session)
    {
        var (model, pointing, sight) = (session.Model, measure.Pointings[0], measure.Sight);
        if (measure.IsUsed || sight.Limb != default || pointing.Body == SolarSystemBody.Sun || sight.Time is null)
        {
            return [];
        }

        var horizon = model.Constants.Sky.HorizonOf(model.Track.At(pointing.Day, session.Solution.Site));
        var slack = 90 + 6 * measure.SigmaArcsec;
        Angle? azimuth = measure is { Effects.Horizontal: not 0, ResidualArcsec: { } residual }
            ? measure.View.Azimuth - FromArcseconds(residual)
            : null;
        bool Fits(HorizontalPlace seen) => seen.Altitude > Zero && (pointing.Observed is not null || azimuth is not null)
            && (pointing.Observed is null || Math.Abs((seen.ZenithDistance - pointing.Airless).Arcseconds) < slack)
            && (azimuth is null || Math.Abs((seen.Azimuth - azimuth.Value).Signed().Arcseconds) < slack);
        var rows = model.Read.Sights.Where(other => suspects.Contains(other.Line) && other.Target == sight.Target).ToList();

        // Some star has almost any one altitude, so a single altitude is put down only to a neighbour or to a very bright one.
        var isFixed = rows.Count > 1 || azimuth is not null;
        var candidates =
            from body in SolarSystemBody.All.Skip(2).Concat<Body>(model.Constants.Sky.Stars)
            let magnitude = Math.Max(0, (body as Star)?.Magnitude ?? 0)
            where body != pointing.Body && (magnitude < 3.1 || !model.Read.IsNautical)
            let place = model.Constants.Sky.Place(body, pointing.Moment)
            where Fits(horizon.See(place, pointing.Moment.Pole))
            let degrees = new Site(place.Declination, -place.Gha).DistanceTo(pointing.Subpoint).Degrees
            where isFixed || degrees < 25 || magnitude < 1.7
            let rarity = 1 + magnitude + Math.Log(1 + degrees * degrees / 25)
            select Slip.InRows("star", "another star", rarity, rows, Fields.Target, body.Name);
        return candidates.OrderBy(slip => slip.Rarity).Take(12);
    }
}
