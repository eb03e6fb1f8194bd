namespace AstroLedger.Reduction;

/// <summary>What is known of a station's position apart from the book in hand.</summary>
internal sealed record KnownPosition(Estimate? Latitude, Estimate? Longitude)
{
    public static KnownPosition None { get; } = new(null, null);

    public static KnownPosition Exactly(Site site) =>
        new(new Estimate { Degrees = site.Latitude.Degrees }, new Estimate { Degrees = site.Longitude.Degrees });
}

/// <summary>A session solved and checked: all that a result is written from, and that a trial of a slip is judged by.</summary>
internal sealed class Reduced
{
    /// <summary>A site that has moved less than this gives the same solution, to a fraction of a milliarcsecond.</summary>
    private const double UnmovedArcsec = 1e-4;

    private readonly Journal? journal;

    /// <summary>The station's centre, as it was assumed for the solution.</summary>
    private readonly Site start;

    public Reduced(Observations read, Constants constants, Journal? journal, KnownPosition known)
    {
        (this.journal, Known) = (journal, known);
        Method = read.Method ?? throw new BookException(1, "the book has no method. Add a header line such as method,latitude.");
        RequirePosition(read);
        RequireBody(read);
        Origin = OriginOfLongitudes(read, constants);
        start = Assumed(read.Guess);
        (Model, Solution, Shift) = Solve(new ForwardModel(read, constants, journal, start));
    }

    private Reduced(Reduced earlier, KnownPosition known)
    {
        (journal, Known, Method, Origin) = (earlier.journal, known, earlier.Method, earlier.Origin);
        var centre = Assumed(earlier.Model.Read.Guess);
        var moved = (centre.Latitude - earlier.start.Latitude).Abs() + (centre.Longitude - earlier.start.Longitude).Abs();
        (start, (Model, Solution, Shift)) = moved.Arcseconds < UnmovedArcsec
            ? (earlier.start, (earlier.Model, earlier.Solution, earlier.Shift))
            : (centre, Solve(earlier.Model.At(centre)));
    }

    public Method Method { get; }

    public KnownPosition Known { get; }

    public ForwardModel Model { get; }

    public Solution Solution { get; }

    public IReadOnlyList<Finding> Findings => field ??= Checks.All(Method, Model, Solution);

    /// <summary>The station's centre, with what the session determines of it.</summary>
    public Site Centre => ToCentre(Solution.Site);

    /// <summary>The centre less the instrument.</summary>
    private Site Shift { get; }

    /// <summary>The constants' correction to the origin of longitudes.</summary>
    private Angle Origin { get; }

    public Site ToCentre(Site instrument) =>
        new(instrument.Latitude + Shift.Latitude, (instrument.Longitude + Shift.Longitude + Origin).Signed(), instrument.HeightMetres);

    /// <summary>The same session, now that more is known of the position. Only what that changes is done again.</summary>
    public Reduced Knowing(KnownPosition known) => new(this, known);

    /// <summary>Another version of the book under the same circumstances; null if it gives no result.</summary>
    public Reduced? Again(FieldBook book) => Attempt(book, Model.Constants, Known);

    /// <summary>The same book under other constants, at the position in its header.</summary>
    public Reduced? Under(Constants constants) => Attempt(Model.Read.Book, constants, KnownPosition.None);

    private static Angle OriginOfLongitudes(Observations read, Constants constants) => new(constants.Set.Parts.Corrections
        .Where(correction => correction.Kind == CorrectionKind.Longitude && correction.AppliesTo(read.Book, read.Days))
        .Sum(correction => correction.Angle().Radians));

    private (ForwardModel Model, Solution Solution, Site Shift) Solve(ForwardModel atCentre)
    {
        var (centre, solution) = (atCentre.Site, Method.Solve(atCentre));
        if (solution.Values.Count == 0 || Centring.Shift(atCentre.Read, solution) is not { } shift)
        {
            return (atCentre, solution, default);
        }

        var model = atCentre.At(new Site(centre.Latitude - shift.Latitude, centre.Longitude - shift.Longitude, centre.HeightMetres));
        return (model, Method.Solve(model), shift);
    }

    /// <summary>What the method determines starts from the header's guess, so that a session never leans on its own result.</summary>
    private Site Assumed(Site guess) => guess with
    {
        Latitude = Method.GivesLatitude ? guess.Latitude : Known.Latitude?.Angle ?? guess.Latitude,
        Longitude = Method.GivesLongitude ? guess.Longitude : Known.Longitude?.Angle - Origin ?? guess.Longitude,
    };

    private Reduced? Attempt(FieldBook book, Constants constants, KnownPosition known)
    {
        try
        {
            var again = new Reduced(new Observations(book), constants, journal, known);
            return again.Solution.Values.Count > 0 ? again : null;
        }
        catch (BookException)
        {
            return null;
        }
    }

    private void RequirePosition(Observations read)
    {
        var missing = new Field[] { Fields.Latitude, Fields.Longitude }.Where(key => read.Book.Find(key) is null).ToList();
        if (missing.Count > 0 && !(Method.FindsItself && missing.Count == 2))
        {
            var (keys, them) = (string.Join(" and no ", missing), missing.Count == 1 ? "it" : "them");
            throw new BookException(
                read.LineOf(Fields.Method), $"the book has no {keys}. Add {them} to the header; a guess from a map will do.");
        }
    }

    private void RequireBody(Observations read)
    {
        if (Method is not PublishedValues && read.Sights.All(sight => sight.IsMark))
        {
            throw new BookException(read.LastLine, "the book has no sight of a body under [sights].");
        }
    }
}
