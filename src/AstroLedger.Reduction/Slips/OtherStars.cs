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

        var site = session.Solution.Site;
        var (horizon, slack) = (model.Constants.Sky.HorizonOf(model.Track.At(pointing.Day, site)), 90 + 6 * measure.SigmaArcsec);
        var azimuth = measure.Effects.Horizontal != 0 && measure.ResidualArcsec is { } residual ? measure.View.Azimuth - FromArcseconds(residual) : (Angle?)null;
        bool Fits(HorizontalPlace seen) => seen.Altitude > Zero && (pointing.Observed is not null || azimuth is not null)
            && (pointing.Observed is null || Math.Abs((seen.ZenithDistance - pointing.Airless).Arcseconds) < slack)
            && (azimuth is null || Math.Abs((seen.Azimuth - azimuth.Value).Signed().Arcseconds) < slack);
        var rows = model.Read.Sights.Where(other => suspects.Contains(other.Line) && other.Target == sight.Target).ToList();
        return SolarSystemBody.All.Skip(2).Concat<Body>(model.Constants.Sky.Stars).Where(body => body != pointing.Body)
            .Where(body => Fits(horizon.See(model.Constants.Sky.Place(body, pointing.Moment), pointing.Moment.Pole)))
            .Select(body => (body.Name, Magnitude: (body as Star)?.Magnitude ?? 0)).OrderBy(body => body.Magnitude).Take(12)
            .Select(body => new Slip(
                "star", "another star", 2 + Math.Max(0, body.Magnitude), [.. rows.Select(row => new Amendment(row.Line, Fields.Target.Name, null, body.Name))]));
    }
}
