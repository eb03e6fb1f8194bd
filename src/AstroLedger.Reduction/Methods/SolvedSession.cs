using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Clocks;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Findings;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Observing;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Methods;

/// <summary>A session solved by its method and checked: all that its result is written from.</summary>
internal sealed class SolvedSession
{
    /// <summary>
    /// A site that has moved less than this gives the same solution, to a fraction of a milliarcsecond.
    /// </summary>
    private const double UnmovedArcsec = 1e-4;

    private readonly Journal? journal;
    private readonly bool isOpen;

    /// <summary>What was known of the position before a model filled its gaps.</summary>
    private readonly KnownPosition given;

    /// <summary>What the constants add to every longitude, to bring it to their origin.</summary>
    private readonly Angle longitudeCorrection;

    private readonly Outcome outcome;

    /// <param name="isOpen">Whether readings are still being booked.</param>
    /// <exception cref="BookException">The book lacks something that its method needs.</exception>
    public SolvedSession(
        Observations observations,
        ReductionConstants constants,
        Journal? journal,
        KnownPosition known,
        bool isOpen = false)
    {
        this.journal = journal;
        this.isOpen = isOpen;
        given = known;
        Method = RequireMethod(observations.Book);
        RequirePosition(observations);
        RequireBody(observations);
        StationModel = new StationModel(observations.Book, known.Station, constants);
        TakesModel = IsModelBetter(observations.Book, constants);
        Known = WithModel(known);
        longitudeCorrection = SumCorrections(CorrectionKind.Longitude, observations, constants);
        outcome = Solve(new ForwardModel(observations, constants, journal, AssumedCentre(observations)));
    }

    private SolvedSession(SolvedSession earlier, KnownPosition known)
    {
        journal = earlier.journal;
        isOpen = earlier.isOpen;
        longitudeCorrection = earlier.longitudeCorrection;
        given = known;
        Method = earlier.Method;
        StationModel = new StationModel(earlier.Model.Observations.Book, known.Station, earlier.Model.Constants);
        TakesModel = IsModelBetter(earlier.Model.Observations.Book, earlier.Model.Constants);
        Known = WithModel(known);
        var centre = AssumedCentre(earlier.Model.Observations);
        var before = earlier.outcome.AssumedCentre;
        var moved = (centre.Latitude - before.Latitude).Abs() + (centre.Longitude - before.Longitude).Abs();
        outcome = moved.Arcseconds < UnmovedArcsec ? earlier.outcome : Solve(earlier.Model.At(centre));
    }

    public Method Method { get; }

    public KnownPosition Known { get; }

    /// <summary>What models say of the station's plumb line.</summary>
    public StationModel StationModel { get; }

    /// <summary>Whether a coordinate that was not observed is the model's, and not the header's.</summary>
    public bool TakesModel { get; }

    /// <summary>Whether the session is reduced at a model's latitude or longitude.</summary>
    public bool IsReducedAtModel => Known != given;

    public ForwardModel Model => outcome.Model;

    public Solution Solution => outcome.Solution;

    /// <summary>What the checks find, before any slip has been looked for.</summary>
    public IReadOnlyList<Finding> Findings => field ??= SessionChecks.Run(Method, Model, Solution);

    /// <summary>The station's centre, with what the session determines of it.</summary>
    public Site Centre
    {
        get
        {
            var centre = ToCentre(Solution.Site);
            var correction = Solution[Quantity.Latitude] is null ? Zero : CorrectionOf(CorrectionKind.Latitude);
            return centre with { Latitude = centre.Latitude + correction };
        }
    }

    /// <summary>What the constants add to the values of one kind that this session finds.</summary>
    public Angle CorrectionOf(CorrectionKind kind) => SumCorrections(kind, Model.Observations, Model.Constants);

    /// <summary>Moves a position of the instrument to the station's centre, and to the constants' origin.</summary>
    public Site ToCentre(Site instrument) => instrument with
    {
        Latitude = instrument.Latitude + outcome.ToCentre.Latitude,
        Longitude = (instrument.Longitude + outcome.ToCentre.Longitude + longitudeCorrection).Signed(),
    };

    /// <summary>
    /// The same session, now that more is known of the position. Only what that changes is done again.
    /// </summary>
    public SolvedSession WithPosition(KnownPosition known) => new(this, known);

    /// <summary>Another version of the book under the same circumstances; null if it gives no result.</summary>
    public SolvedSession? TryWithBook(FieldBook book) => TrySolve(book, Model.Constants, given);

    /// <summary>
    /// The same book under other constants, at the position in its header; null if it gives no result.
    /// </summary>
    /// <remarks>The marks keep their coordinates, since centring may rest on them.</remarks>
    public SolvedSession? TryWithConstants(ReductionConstants constants)
    {
        var station = StationCoordinates.None with { Geodesy = given.Station.Geodesy };
        return TrySolve(Model.Observations.Book, constants, KnownPosition.None with { Station = station });
    }

    private static Method RequireMethod(FieldBook book) => KnownMethods.NamedIn(book) ?? throw BookException.Missing(
        line: 1, Fields.Method, "the book has no method. Add a header line such as method,latitude.");

    /// <summary>
    /// A header goes before a model if it states a smaller error, and under as-recorded. So does one that is far from
    /// the geodetic coordinates, since a slip in those must not spoil an astronomic azimuth.
    /// </summary>
    private bool IsModelBetter(FieldBook book, ReductionConstants constants) =>
        StationModel.Deflection is { } model
        && !(book.Get(Fields.PositionSigma)?.Arcseconds < model.SigmaArcsec)
        && StationModel.IsNear(new(book.Get(Fields.Latitude), book.GreenwichLongitude(Fields.Longitude)))
        && (Method.IsPublished || !constants.Set.Parts.UsesHeaderPosition);

    /// <summary>
    /// An azimuth must be reduced at the position that its Laplace correction takes, or by low stars the deflection
    /// would count twice. Latitudes and longitudes never rest on a model, since they are compared with it.
    /// </summary>
    private KnownPosition WithModel(KnownPosition known) =>
        TakesModel && Method is { Determines: [QuantityKind.Azimuth], ReadingsAreLost: false }
            ? known.Or(StationModel)
            : known;

    /// <remarks>Old values have had theirs, each by its own date, when they were carried.</remarks>
    private Angle SumCorrections(CorrectionKind kind, Observations observations, ReductionConstants constants)
    {
        var corrections = constants.Set.Parts.Corrections
            .Where(correction => correction.Kind == kind && !Method.ReadingsAreLost)
            .Where(correction => correction.AppliesTo(observations.Book, observations.Days));
        return new Angle(corrections.Sum(correction => correction.Angle().Radians));
    }

    /// <summary>Where the instrument stood off the centre, the session is solved again from where it stood.</summary>
    private Outcome Solve(ForwardModel atCentre)
    {
        var centre = atCentre.Site;
        var solution = SolveAt(atCentre);
        if (solution.Values.Count == 0 || Centring.PositionCorrection(atCentre.Observations, solution) is not { } shift)
        {
            return new Outcome(centre, atCentre, solution, ToCentre: default);
        }

        var atInstrument = atCentre.At(centre with
        {
            Latitude = centre.Latitude - shift.Latitude,
            Longitude = centre.Longitude - shift.Longitude,
        });
        return new Outcome(centre, atInstrument, SolveAt(atInstrument), shift);
    }

    private Solution SolveAt(ForwardModel model)
    {
        var solution = Method.Solve(model);
        return isOpen ? solution with { UnfinishedSet = model.Observations.Sights.LastOrDefault()?.Set } : solution;
    }

    /// <summary>
    /// What the method determines starts from the header, so that a session never leans on its own result.
    /// </summary>
    private Site AssumedCentre(Observations observations)
    {
        var centre = observations.HeaderPosition;
        if (!Method.GivesLatitude && Known.Latitude is { } latitude)
        {
            centre = centre with { Latitude = latitude.Angle };
        }

        if (!Method.GivesLongitude && Known.Longitude is { } longitude)
        {
            centre = centre with { Longitude = longitude.Angle - longitudeCorrection };
        }

        return centre;
    }

    private SolvedSession? TrySolve(FieldBook book, ReductionConstants constants, KnownPosition known)
    {
        try
        {
            var session = new SolvedSession(KnownMethods.Read(book), constants, journal, known, isOpen);
            return session.Solution.Values.Count > 0 ? session : null;
        }
        catch (BookException)
        {
            return null;
        }
    }

    private void RequirePosition(Observations observations)
    {
        const string advice = "to the header; a guess from a map will do.";
        var line = observations.LineOf(Fields.Method);
        var missing =
            Array.FindAll<Field>([Fields.Latitude, Fields.Longitude], key => observations.Book.Find(key) is null);
        if (missing is [var only])
        {
            throw BookException.Missing(line, only, $"the book has no {only}. Add it {advice}");
        }

        if (missing.Length > 0 && !Method.NeedsNoGuess)
        {
            throw new BookException(line, $"the book has no latitude and no longitude. Add them {advice}");
        }
    }

    private void RequireBody(Observations observations)
    {
        if (!Method.ReadingsAreLost && observations.Sights.TrueForAll(sight => sight.IsMark))
        {
            throw BookException.TooFewSights(
                observations.LastLine, "the book has no sight of a body under [sights].");
        }
    }

    /// <param name="Model">The model at the instrument's position.</param>
    /// <param name="ToCentre">The centre's latitude and longitude less the instrument's.</param>
    private sealed record Outcome(Site AssumedCentre, ForwardModel Model, Solution Solution, Site ToCentre);
}
