namespace AstroLedger.Reduction;

/// <summary>Predicts what a session's instrument should have read, from a site. Every method solves this one model.</summary>
internal sealed record ForwardModel
{
    private readonly double lateSeconds;
    private readonly Angle altitudeCorrection;
    private readonly Journal? journal;

    /// <summary>That of the site which the model was made for, and from which most sights are seen.</summary>
    private readonly Horizon horizon;
    private Air? air;

    public ForwardModel(Observations read, Constants constants, Journal? journal, Site site)
    {
        (Read, Constants, Site, this.journal) = (read, constants, site, journal);
        Corrections = [.. constants.Set.Parts.Corrections.Where(correction => correction.AppliesTo(read.Book, read.Days))];
        lateSeconds = Corrections.Sum(correction => correction.Seconds());
        altitudeCorrection = new(Corrections.Where(one => one.Kind == CorrectionKind.Instrument).Sum(one => one.Angle().Radians));
        Clock = new Clock(read, site.Longitude, journal, constants);
        Almanac = new Almanac(read.Book, constants.Sky);
        Pointings = PointAll();
        Track = Track.Of(read, TrackEntries(), FixDay());
        Precision = new Precision(read);
        horizon = constants.Sky.HorizonOf(site);
    }

    public Observations Read { get; }

    public Constants Constants { get; }

    /// <summary>Where the instrument is taken to have stood; under way, at the time of the fix.</summary>
    public Site Site { get; private init; }

    /// <summary>Those of the constants that apply to this session.</summary>
    public IReadOnlyList<Correction> Corrections { get; }

    public Clock Clock { get; }

    public Almanac Almanac { get; }

    public Track Track { get; }

    public Precision Precision { get; }

    /// <summary>The sights of bodies. One with no clock reading is placed at local noon of its date, for its method to move.</summary>
    public List<Pointing> Pointings { get; }

    /// <summary>The same session from another site. Only a local clock and an unknown body make its pointings depend on that.</summary>
    public ForwardModel At(Site site) => Read.Scale.IsLocal || Read.HasUnknownBody
        ? new ForwardModel(Read, Constants, journal, site)
        : this with { Site = site };

    public View See(Pointing pointing, Site site)
    {
        var there = Track.At(pointing.Day, site);
        var place = Sextant.IsTrueAltitude(pointing.Sight) ? pointing.Place with { Parallax = Zero, Semidiameter = Zero } : pointing.Place;
        return View.Of(HorizonOf(there).See(place, pointing.Moment.Pole), pointing.Sight.Limb, there.Latitude);
    }

    /// <summary>The same sight, had it been taken some seconds later.</summary>
    public Pointing Later(Pointing pointing, double seconds)
    {
        var moment = pointing.Moment.Plus(seconds);
        return pointing with { Moment = moment, Place = Place(pointing.Body, pointing.Sight, moment) };
    }

    /// <summary>The predicted zenith distance of the line of sight, well enough for the factors of collimation and tilt.</summary>
    public Angle Refracted(Pointing pointing, View view) => view.ZenithDistance - AirAt(pointing.Sight).AtObserved(view.ZenithDistance);

    /// <summary>The zenith distance of the line of sight, by the vertical circle or the sextant.</summary>
    public Angle? Observed(Sight sight) => sight.ZenithInstrument?.ZenithDistance(sight, altitudeCorrection);

    public Moment MomentOf(Sight sight)
    {
        var day = sight.Day ?? throw ClockDater.NoDate(sight.Line);
        try
        {
            return sight.Time is { } time
                ? Clock.MomentOf(time, sight.Conditions).Plus(lateSeconds)
                : Constants.Sky.At(new Ut1Instant(Read.LocalNoon(day) - Days.J2000));
        }
        catch (RefusalException refusal) when (refusal is not BookException)
        {
            throw new BookException(sight.Line, $"the time of the sight, on {Days.Text(day)}, {refusal.Message}.");
        }
    }

    private Horizon HorizonOf(Site site) => site == horizon.Site ? horizon : Constants.Sky.HorizonOf(site);

    /// <summary>The air takes only its gravity from the latitude, so the header's serves wherever the site turns out to be.</summary>
    private Air AirAt(Sight sight) =>
        air = air?.Weather == sight.Conditions.Weather ? air : Constants.Refraction.In(sight.Conditions.Weather, Read.Guess);

    private List<Pointing> PointAll()
    {
        var pointings = new List<Pointing>(Read.Sights.Count);
        var problems = new List<Problem>();
        foreach (var sight in Read.Sights.FindAll(sight => !sight.IsMark))
        {
            try
            {
                var body = Read.HasUnknownBody && UnknownBody.IsBooked(sight) ? UnknownBody.Identify(this, sight)
                    : pointings is [.., var last] && last.Sight.Target == sight.Target ? last.Body
                    : Constants.Sky.Find(sight.Target);
                pointings.Add(Point(sight, body ?? throw Unknown(sight)));
            }
            catch (BookException refusal)
            {
                problems.AddRange(sight.Verdict == Verdict.Rejected ? [] : refusal.Problems);
            }
        }

        BookException.ThrowIfAny([.. problems.DistinctBy(problem => problem.Message)]);
        return pointings;
    }

    private Pointing Point(Sight sight, Body body)
    {
        if (body is Star && sight.Limb != default)
        {
            throw new BookException(sight.Line, $"{sight.Target} is a star, and has no limb.");
        }

        var moment = MomentOf(sight);
        var observed = Observed(sight);
        var refraction = observed is { } z && !Sextant.IsTrueAltitude(sight) ? AirAt(sight).AtObserved(z) : Zero;
        return new Pointing(sight, body, moment, Place(body, sight, moment), observed, refraction);
    }

    private GeocentricPlace Place(Body body, Sight sight, Moment moment)
    {
        var place = Constants.Sky.Place(body, moment);
        place = Constants.Set.Parts.UsesAlmanac ? Almanac.InPlaceOf(place, body, moment) : place;
        return body == SolarSystemBody.Venus && sight.Limb == default
            ? Phase.CentreOfLight(place, Constants.Sky.Place(SolarSystemBody.Sun, moment))
            : place;
    }

    private IEnumerable<Track.Entry> TrackEntries() =>
        Pointings.Select(pointing => new Track.Entry(pointing.Sight, pointing.Day))
            .Concat(Read.Alterations.Select(row => new Track.Entry(row, MomentOf(row).Ut1.ModifiedJulianDate)));

    /// <summary>The occurrence of <c>fix time</c> nearest to the sights; by default the last sight.</summary>
    private double? FixDay()
    {
        var timed = Pointings.FindAll(pointing => pointing.Sight.Time is not null);
        if (Read.Book.Get(Fields.FixTime) is not { } fix || Pointings.Count == 0)
        {
            return timed.Count > 0 ? timed.Max(pointing => pointing.Day) : null;
        }

        var middle = timed.Count > 0
            ? (timed[0].Sight.Time!.Value.Seconds + timed[^1].Sight.Time!.Value.Seconds) / 2
            : (Pointings[0].Day - Read.Scale.RoughDay(default, Site.Longitude)) * Days.Seconds;
        var time = new ClockTime(fix.Seconds).Near(middle, Read.Book.DialSeconds());
        return MomentOf(Pointings[^1].Sight with { Time = time }).Ut1.ModifiedJulianDate;
    }

    private BookException Unknown(Sight sight)
    {
        var name = Spelling.Quotable(sight.Target);
        var suggestion = Spelling.Suggest(sight.Target, Read.Marks.Concat(Constants.Sky.Names));
        var advice = suggestion == "" ? $" If it is a mark, add the line mark,{name}." : suggestion;
        return new BookException(sight.Line, $"'{name}' is neither a known body nor a mark of the header.{advice}");
    }
}
