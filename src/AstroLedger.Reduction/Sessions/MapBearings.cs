using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Methods;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Observing;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Sessions;

/// <summary>Turns astronomic azimuths into geodetic azimuths and grid bearings, as far as a book says how.</summary>
/// <param name="forAzimuths">The position that the Laplace correction takes.</param>
/// <param name="covariance">That of the azimuths and that position, if they were solved for together.</param>
internal sealed class MapBearings(SolvedSession session, PlumbLine forAzimuths, Covariance? covariance)
{
    public const string NoDeflection = "no-deflection";
    public const string LaplaceAssumed = "laplace-assumed";

    /// <summary>No deflection of the vertical on Earth is larger.</summary>
    private const double MaxDeflectionArcsec = 90;

    private readonly Observations observations = session.Model.Observations;
    private readonly PlumbLine ofSession = PlumbLine.OfSession(session);

    public MapBearings(SolvedSession session)
        : this(session, PlumbLine.ForAzimuths(session), session.Solution.Covariance)
    {
    }

    public Deflection? Deflection => new PlumbLineErrors(ofSession, covariance).Deflection();

    private bool AreBearingsWanted => !forAzimuths.Geodetic.IsUnknown || HasGrid;

    private bool HasGrid => observations.Book.Find(Fields.Grid) is not null;

    /// <summary>Null for a book with no grid, or with no position to put on it.</summary>
    private GridBearings? Grid => field ??= HasGrid && forAzimuths.Sites is var (_, geodetic)
        ? new GridBearings(observations.Book, geodetic, forAzimuths.Reference, session.Model.Constants.Proj)
        : null;

    private bool HasAzimuths => session.Solution.Values.Any(value => value.Mark is not null);

    /// <summary>Adds the geodetic azimuth and the grid bearing to a mark's astronomic azimuth.</summary>
    /// <param name="sensitivity">That of the astronomic azimuth.</param>
    public MarkAzimuth AddBearings(MarkAzimuth azimuth, Sensitivity sensitivity)
    {
        if (!AreBearingsWanted || forAzimuths.Sites is not var (astronomic, geodetic))
        {
            return azimuth;
        }

        var zenithDistance = ZenithDistanceOf(azimuth.Mark);
        var laplace = Laplace.Correction(astronomic, geodetic, azimuth.Angle, zenithDistance);
        var geodeticAzimuth = azimuth.Angle + laplace;
        var onEllipsoid = new PlumbLineErrors(forAzimuths, covariance).AddTo(azimuth, zenithDistance, sensitivity) with
        {
            LaplaceArcsec = laplace.Arcseconds,
            LaplaceSource = AstronomicCoordinate.DescribeSources(forAzimuths.Latitude, forAzimuths.Longitude),
            GeodeticDegrees = geodeticAzimuth.Positive().Degrees,
        };
        var mark = session.Known.Station.Geodesy.FindMark(azimuth.Mark);
        onEllipsoid = MarkLines.AddTo(onEllipsoid, forAzimuths.Position, mark);
        return Grid?.AddTo(onEllipsoid, DistanceTo(azimuth.Mark)) ?? onEllipsoid;
    }

    public IEnumerable<Finding> Check() =>
        [.. CheckDeflection(), .. CheckRoundedHeader(), .. CheckLaplace(), .. CheckGrid()];

    private IEnumerable<Finding> CheckDeflection()
    {
        var booked = PlumbLine.GeodeticIn(observations.Book);
        var checkedHere = ofSession.Reference.OfStation is null ? booked : ofSession.Geodetic;
        var deflectionArcsec = PartialPosition.Separation([ofSession.Astronomic], [checkedHere]).Arcseconds;
        if (deflectionArcsec > MaxDeflectionArcsec)
        {
            yield return Finding.Warning("deflection", MapLines().Take(1),
                $"The geodetic position is {Figures.Size(deflectionArcsec)} from the astronomic one, "
                + "more than any deflection of the vertical. One of them is wrong.");
        }

        var copied = (ofSession.IsLatitudeCopied, ofSession.IsLongitudeCopied) switch
        {
            (true, true) => "position equals the geodetic one, so ξ and η are",
            (true, false) => "latitude equals the geodetic one, so ξ is",
            (false, true) => "longitude equals the geodetic one, so η is",
            _ => null,
        };
        if (copied is not null)
        {
            yield return Finding.Note(NoDeflection, MapLines(), $"The header's {copied} not known.");
        }

        var lacksLatitude = booked.Latitude is not null && ofSession.Latitude is null;
        var lacksLongitude = booked.Longitude is not null && ofSession.Longitude is null;
        if ((lacksLatitude || lacksLongitude) && !HasAzimuths)
        {
            yield return Finding.Note(NoDeflection, MapLines(), lacksLatitude
                ? "No astronomic latitude is known, so there is no ξ."
                : "No astronomic longitude is known, so there is no η.");
        }
    }

    /// <summary>A guess in whole minutes differs from the geodetic position mostly by its rounding.</summary>
    private IEnumerable<Finding> CheckRoundedHeader()
    {
        HeaderLine? Rounded(Field key, AstronomicCoordinate? used, Angle? ofEllipsoid, bool isCopied) =>
            used is { IsFromHeader: true }
            && ofEllipsoid is not null
            && !isCopied
            && observations.Book.Find(key) is { } line
            && line.Value.HalfStepArcsec(60) is not null
                ? line
                : null;
        var geodetic = ofSession.Geodetic;
        HeaderLine?[] both =
        [
            Rounded(Fields.Latitude, ofSession.Latitude, geodetic.Latitude, ofSession.IsLatitudeCopied),
            Rounded(Fields.Longitude, ofSession.Longitude, geodetic.Longitude, ofSession.IsLongitudeCopied),
        ];
        if (observations.Book.Find(Fields.PositionSigma) is null && both.OfType<HeaderLine>().Any())
        {
            yield return Finding.Warning("rounded-position", both.OfType<HeaderLine>().Select(line => line.Line),
                "The header's astronomic position is in whole minutes. If it is rounded, the deflection of the "
                + "vertical and the Laplace correction may be 30″ out. If it is exact, give its position sigma.");
        }
    }

    private IEnumerable<Finding> CheckLaplace()
    {
        if (!AreBearingsWanted || !HasAzimuths)
        {
            yield break;
        }

        if (forAzimuths.Sites is not var (astronomic, _))
        {
            var missing = forAzimuths.Longitude is null ? "astronomic longitude" : "latitude";
            yield return Finding.Note("no-laplace", MapLines(),
                $"No {missing} is known, so there is no Laplace correction, geodetic azimuth or grid bearing.");
            yield break;
        }

        var costArcsec = Math.Abs(Sin(astronomic.Latitude));
        var cost = $"Each 1″ between the two longitudes would move the bearings by {costArcsec:0.00}″.";
        if (forAzimuths.IsLongitudeCopied)
        {
            yield return Finding.Note(LaplaceAssumed, MapLines(),
                "The Laplace correction is taken as zero: the only astronomic longitude is the header's, "
                + $"which equals the geodetic one. {cost}");
        }
        else if (forAzimuths.Geodetic.Longitude is null)
        {
            yield return Finding.Note(LaplaceAssumed, MapLines(),
                $"There is no geodetic longitude, so the astronomic one is taken for it. {cost}");
        }
        else if (forAzimuths.Geodetic.Latitude is null)
        {
            yield return Finding.Note(LaplaceAssumed, MapLines(),
                "There is no geodetic latitude, so the astronomic one is taken for it. "
                + "That matters only for a steep line.");
        }
    }

    private IEnumerable<Finding> CheckGrid()
    {
        if (!HasGrid)
        {
            yield break;
        }

        foreach (var finding in HasAzimuths ? Grid?.Check() ?? [] : [])
        {
            yield return finding;
        }

        if (observations.Marks.FirstOrDefault(mark => DistanceTo(mark) is null) is { } unmeasured)
        {
            yield return Finding.Note("no-arc-to-chord", [observations.LineOf(Fields.Grid)],
                $"{unmeasured} has no mark distance, so its grid bearing lacks the arc-to-chord term: "
                + "up to 0.8″ a kilometre.");
        }
    }

    /// <summary>In metres: as booked, or else from the mark's coordinates.</summary>
    private double? DistanceTo(string mark) => observations.Book.Get(Fields.MarkDistance, mark)
        ?? MarkLines.Find(forAzimuths.Position, session.Known.Station.Geodesy.FindMark(mark))?.Metres;

    /// <summary>The mean of a mark's readings. One with none is taken to be on the horizon.</summary>
    private Angle ZenithDistanceOf(string mark)
    {
        var sights = observations.Sights.FindAll(sight => sight.Target == mark && sight.Verdict != Verdict.Rejected);
        return Mean(sights, sight => MarkSight.ReadZenithDistance(session.Model, sight)) ?? Right;
    }

    /// <summary>The lines of the geodetic coordinates and the grid, or in a book with none the method's.</summary>
    private IEnumerable<int> MapLines()
    {
        Field[] keys = [Fields.GeodeticLongitude, Fields.GeodeticLatitude, Fields.Grid];
        var lines = keys.Select(observations.Book.Find).OfType<HeaderLine>().Select(entry => entry.Line);
        return lines.DefaultIfEmpty(observations.LineOf(Fields.Method));
    }
}
