using static AstroLedger.Sky.AngleFormat;

namespace AstroLedger.Reduction;

/// <summary>One sight followed from its readings to its value.</summary>
public sealed record SightSheet(int Line, string Target, IReadOnlyList<SheetStep> Steps);

/// <param name="IsCorrection">A correction is added to the value above it, and the next value is their sum.</param>
public sealed record SheetStep(string Name, string Value, bool IsCorrection);

/// <summary>Sets out what the forward model did to each sight, in the order of a hand computation.</summary>
internal sealed class Worksheet(Reduced session)
{
    private ForwardModel Model => session.Model;

    public IReadOnlyList<SightSheet> Sights()
    {
        var marks = (session.Solution.Marks?.Sights ?? []).Select(mark => Sheet(mark.Sight, Direction(mark.Sight, mark.ZenithDistance)));
        var bodies = session.Solution.Measures.SelectMany(measure => measure.Pointings.Select(pointing => Body(measure, pointing)));
        return [.. marks.Concat(bodies).OrderBy(sheet => sheet.Line)];
    }

    private static SightSheet Sheet(Sight sight, IEnumerable<SheetStep?> steps) =>
        new(sight.Line, sight.Target, [.. steps.OfType<SheetStep>()]);

    private static SheetStep Value(string name, Angle value) => new(name, Sexagesimal(value, 2), false);

    private static SheetStep? Add(string name, Angle by) => Math.Abs(by.Arcseconds) < 0.005
        ? null
        : new(name, by.Abs().Arcseconds < 60 ? Difference(by, 2) : (by > Zero ? "+" : "") + Sexagesimal(by, 2), true);

    private static SheetStep? Add(string name, double seconds) =>
        Math.Abs(seconds) < 0.0005 ? null : new(name, ClockText.Duration(seconds, 3), true);

    private SightSheet Body(Measure measure, Pointing pointing)
    {
        var site = Model.Track.At(pointing.Day, session.Solution.Site);
        var view = measure.IsSingle ? measure.View : Model.See(pointing, session.Solution.Site);
        var seenFrom = SeenFrom(measure, pointing);
        var usesCircle = session.Solution.Marks is not null && measure.Effects.Horizontal != 0;
        return Sheet(pointing.Sight,
        [
            .. Time(pointing),
            Value("Greenwich hour angle", pointing.Place.Gha),
            Value("declination", pointing.Place.Declination),
            Value("latitude", site.Latitude),
            Value("longitude", site.Longitude),
            .. pointing.Observed is null ? [] : ZenithDistance(pointing, seenFrom),
            .. usesCircle || pointing.Sight.Bearing is not null ? Azimuth(pointing, view, seenFrom, IsByAltitude(measure)) : [],
            .. usesCircle ? Direction(pointing.Sight, Model.Refracted(pointing, view)) : [],
            pointing.Sight.Bearing is { } bearing ? Value("compass bearing", bearing) : null,
            .. ToEachMark(measure).DefaultIfEmpty(measure.HasValue ? Outcome(measure) : null),
        ]);
    }

    /// <summary>Where the altitude gives the hour angle, the corrections belong to that hour angle and not to the clock's.</summary>
    private Site SeenFrom(Measure measure, Pointing pointing) =>
        (IsByAltitude(measure) ? Triangle.ForLongitude(Model, pointing)?.Site : null) ?? session.Solution.Site;

    private bool IsByAltitude(Measure measure) => session.Method is AzimuthMethod or CompassMethod && measure.RestsOnAltitude;

    /// <summary>Nothing unless there are several marks to tell apart.</summary>
    private IEnumerable<SheetStep?> ToEachMark(Measure measure) =>
        from value in session.Solution.Values
        where value.Mark is not null && Model.Read.Marks.Count > 1
        from own in value.Measures
        where own.HasValue && own.Lines.SequenceEqual(measure.Lines)
        select Value($"azimuth of the mark {value.Mark}", own.Value.Positive());

    private SheetStep Outcome(Measure measure) => session.Method switch
    {
        PositionMethod => Value("intercept at the fix", measure.Value),
        AzimuthMethod => Value("azimuth of the mark", measure.Value.Positive()),
        _ => Value($"{session.Solution.Values[0].Quantity} from this {(measure.IsSingle ? "sight" : "pair")}", measure.Value.Signed()),
    };

    private IEnumerable<SheetStep?> Time(Pointing pointing)
    {
        var ut1 = (pointing.Moment.Ut1.DaysSinceJ2000 + 0.5) * Days.Seconds;
        static string OfDay(double seconds) => ClockText.Reading((seconds % Days.Seconds + Days.Seconds) % Days.Seconds, 3);
        if (pointing.Sight.Time is { } time)
        {
            var (scale, booked) = (Model.Read.Scale, Model.MomentOf(pointing.Sight));
            double Since(Moment from, Moment to) => (to.Ut1.DaysSinceJ2000 - from.Ut1.DaysSinceJ2000) * Days.Seconds;
            var correction = Uncorrected(time) is { } asRead ? Since(asRead, booked) : Model.Clock.Describe()!.CorrectionSeconds;
            var toUt1 = Math.IEEERemainder(ut1 - Since(booked, pointing.Moment) - correction - time.Seconds, Days.Seconds);
            var zone = scale.FollowsUtc ? 60 * Math.Round(toUt1 / 60) : toUt1;
            yield return new("clock", OfDay(time.Seconds), false);
            yield return Add("clock correction", correction);
            yield return Add($"from {scale.Name} to Greenwich", zone);
            yield return Add("UT1 − UTC", toUt1 - zone);
            yield return Add("shift to equal altitudes", Since(booked, pointing.Moment));
        }

        yield return new($"UT1 on {Days.Text(pointing.Day)}", OfDay(ut1), false);
    }

    /// <summary>Null where the reading as it stands is no time at all, as when it falls in the hour that summer time skips.</summary>
    private Moment? Uncorrected(ClockTime time)
    {
        try
        {
            return Model.Read.Scale.MomentOf(time, Model.Site.Longitude, Model.Constants.Sky);
        }
        catch (RefusalException)
        {
            return null;
        }
    }

    /// <summary>From the reading to the zenith distance that the spherical triangle takes: the centre's, from the Earth's centre.</summary>
    private IEnumerable<SheetStep?> ZenithDistance(Pointing pointing, Site site)
    {
        var (sight, observed) = (pointing.Sight, pointing.Observed!.Value);
        Angle read;
        if (sight.Vertical is { } vertical)
        {
            var raw = Theodolite.ZenithDistance(vertical, sight.Face, Model.Read.Circle, Zero);
            read = Theodolite.ZenithDistance(vertical, sight.Face, Model.Read.Circle, sight.ZenithPlace);
            yield return Value("vertical circle", vertical);
            yield return Value("as a zenith distance", raw);
            yield return Add("zenith place", read - raw);
        }
        else
        {
            read = Right - Sextant.ApparentAltitude(sight, Model.Read.Book);
            yield return Value("sextant", sight.Altitude ?? Zero);
            yield return sight.Altitude is null ? null : Add("index correction", Sextant.IndexCorrection(sight));
            yield return sight.Altitude is null ? null : Add("instrument correction", Sextant.InstrumentCorrection(sight, Model.Read.Book));
            yield return Add("dip", -Sextant.Dip(sight));
            yield return Value($"apparent altitude, {Sextant.HorizonOf(sight).Word()} horizon", Right - read);
            yield return Value("as a zenith distance", read);
        }

        var (limb, centre) = (Model.See(pointing, site), Centre(pointing, site));
        var toSphere = Spherical(pointing, site).ZenithDistance - centre.ZenithDistance;
        yield return Add("the constants' correction", observed - read);
        yield return Add("refraction", pointing.Refraction);
        yield return Add("semidiameter", centre.ZenithDistance - limb.ZenithDistance);
        yield return Add("parallax, pole and diurnal aberration", toSphere);
        yield return Value("geocentric zenith distance", pointing.Airless + centre.ZenithDistance - limb.ZenithDistance + toSphere);
    }

    private IEnumerable<SheetStep?> Azimuth(Pointing pointing, View view, Site site, bool isByAltitude)
    {
        var (limb, centre) = (Model.See(pointing, site), Centre(pointing, site));
        var (toLimb, toSite) = ((limb.Azimuth - centre.Azimuth).Signed(), (centre.Azimuth - Spherical(pointing, site).Azimuth).Signed());
        yield return Value($"azimuth from the {(isByAltitude ? "altitude" : "triangle")}", (view.Azimuth - toLimb - toSite).Positive());
        yield return Add("pole, diurnal aberration and parallax", toSite);
        yield return Add("semidiameter", toLimb);
        yield return Value("azimuth of the line of sight", view.Azimuth.Positive());
    }

    private IEnumerable<SheetStep?> Direction(Sight sight, Angle z)
    {
        var collimation = session.Solution.Marks!.CollimationAt(sight);
        yield return Value("horizontal circle", sight.Horizontal!.Value);
        yield return Add("face right", sight.Face != Face.Right ? Zero : sight.Horizontal < Straight ? Straight : -Straight);
        yield return Add("collimation", -(int)sight.Face * collimation / Sin(z));
        yield return Add("tilt", sight.Tilt / Tan(z));
        yield return Add("micrometer", sight.Micrometer / Sin(z));
        yield return Value("direction", Theodolite.Direction(sight, z, collimation).Positive());
    }

    private View Centre(Pointing pointing, Site site) => Model.See(pointing with { Sight = pointing.Sight with { Limb = default } }, site);

    private HorizontalPlace Spherical(Pointing pointing, Site site)
    {
        var sky = Model.Constants.Sky with { AppliesDiurnalAberration = false };
        return sky.HorizonOf(Model.Track.At(pointing.Day, site)).See(pointing.Place with { Parallax = Zero }, default);
    }
}
