using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Methods;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Sessions;

/// <summary>An astronomic position beside the geodetic one. A coordinate that nothing gives stays unknown.</summary>
internal sealed record PlumbLine(
    AstronomicCoordinate? Latitude, AstronomicCoordinate? Longitude, GeodeticReference Reference)
{
    /// <summary>A header's coordinate that is this close to the geodetic one is a copy of it.</summary>
    private const double CopiedArcsec = 0.005;

    /// <summary>The header's position, before the session's centring and any correction to longitudes.</summary>
    private PartialPosition Header { get; init; }

    private StationModel? Model { get; init; }

    public PartialPosition Astronomic => new(Latitude?.Value, Longitude?.Value);

    public PartialPosition Geodetic => Reference.Coordinates;

    /// <summary>The geodetic coordinates with their datum and errors; null unless both are known.</summary>
    public GeodeticPosition? Position => Reference.Position;

    /// <summary>Whether the only astronomic latitude is the header's, and that equals the geodetic one.</summary>
    public bool IsLatitudeCopied => IsCopied(Latitude, Header.Latitude - Geodetic.Latitude);

    /// <summary>Whether the only astronomic longitude is the header's, and that equals the geodetic one.</summary>
    public bool IsLongitudeCopied => IsCopied(Longitude, Header.Longitude - Geodetic.Longitude);

    /// <summary>
    /// Both positions, complete enough for Laplace's equation; null without an astronomic longitude or any latitude.
    /// Either latitude stands in for the other, and the astronomic longitude for the geodetic one.
    /// </summary>
    public (Site Astronomic, Site Geodetic)? Sites =>
        Longitude is not null && Astronomic.Or(Geodetic).Site is { } astronomic
            ? (astronomic, Geodetic.Or(Astronomic).Site!.Value)
            : null;

    /// <summary>It has only the components of which both coordinates are known apart from each other.</summary>
    public Deflection? Deflection
    {
        get
        {
            var xi = IsLatitudeCopied || Latitude is { IsFromModel: true } ? null : Latitude?.Value - Geodetic.Latitude;
            Angle? eta = null;
            var hasEta = !IsLongitudeCopied && Longitude is { IsFromModel: false } && Geodetic.Longitude is not null;
            if (hasEta && Sites is var (astronomic, geodetic))
            {
                eta = Laplace.Deflection(astronomic, geodetic).Eta;
            }

            var source = AstronomicCoordinate.DescribeSources(
                xi is null ? null : Latitude, eta is null ? null : Longitude);
            if (source is null && Model is null or { Deflection: null, Geoid: null })
            {
                return null;
            }

            return new Deflection(xi?.Arcseconds, eta?.Arcseconds)
            {
                Datum = Reference.Datum,
                Source = source,
                HeightMetres = Model?.HeightMetres,
                Model = CompareWithModel(xi, eta),
                Geoid = Model?.Geoid,
            };
        }
    }

    /// <summary>What the session determines, else the position that it was reduced at.</summary>
    public static PlumbLine OfSession(SolvedSession session)
    {
        var forAzimuths = ForAzimuths(session);
        return forAzimuths with
        {
            Latitude = Determined(session, Quantity.Latitude) ?? forAzimuths.Latitude,
            Longitude = Determined(session, Quantity.Longitude) ?? forAzimuths.Longitude,
        };
    }

    /// <summary>The station's position, else what the session determines, else a model's, else the header's.</summary>
    public static PlumbLine OfStation(SolvedSession session) => Choose(session, session.Known.Station);

    /// <summary>
    /// An error in the assumed longitude enters an observed azimuth and its Laplace correction with opposite signs. So
    /// where the constants have each book reduced at its header's position, that position serves for both. For the same
    /// reason an azimuth that was solved for together with a position takes that one.
    /// </summary>
    public static PlumbLine ForAzimuths(SolvedSession session)
    {
        var station = session.Known.Station;
        var isReducedAtHeader = session.Model.Constants.Set.Parts.UsesHeaderPosition && !session.Method.IsPublished;
        var takesOwn = isReducedAtHeader || session.Solution.Joint is not null;
        return Choose(session, takesOwn ? station with { Latitude = null, Longitude = null } : station);
    }

    public static PartialPosition GeodeticIn(FieldBook book) => book.Geodetic().Coordinates;

    public static GeodeticReference ReferenceIn(FieldBook book) => book.Geodetic();

    public static PartialPosition HeaderIn(FieldBook book) =>
        new(book.Get(Fields.Latitude), book.GreenwichLongitude(Fields.Longitude));

    private static PlumbLine Choose(SolvedSession session, StationCoordinates station)
    {
        var book = session.Model.Observations.Book;
        var header = HeaderIn(book);
        var latitude = station.Latitude ?? Determined(session, Quantity.Latitude);
        var longitude = station.Longitude ?? Determined(session, Quantity.Longitude);
        if (session.TakesModel)
        {
            latitude ??= session.StationModel.Latitude;
            longitude ??= session.StationModel.Longitude;
        }

        if (!header.IsUnknown)
        {
            var centre = session.Centre;
            var sigmaArcsec = ErrorBudget.OfHeaderPosition(session.Model.Observations);
            latitude ??= AstronomicCoordinate.FromHeader(centre.Latitude, sigmaArcsec);
            longitude ??= AstronomicCoordinate.FromHeader(centre.Longitude, sigmaArcsec / Cos(centre.Latitude));
        }

        return new PlumbLine(latitude, longitude, ReferenceIn(book).Or(station.Geodetic))
        {
            Header = header,
            Model = session.StationModel,
        };
    }

    private static AstronomicCoordinate? Determined(SolvedSession session, Quantity coordinate)
    {
        if (ResultWriter.Coordinate(session, coordinate) is not { } estimate)
        {
            return null;
        }

        var value = coordinate == Quantity.Latitude ? session.Centre.Latitude : session.Centre.Longitude;
        var determined = session.Model.Observations.Days is { } days
            ? AstronomicCoordinate.Determined(value, Figures.Dates(CalendarDates.ToTheMinute(days)))
            : new AstronomicCoordinate(value, "of this session");
        return determined with { Error = ErrorBudget.OfCoordinate(estimate) };
    }

    private static bool IsCopied(AstronomicCoordinate? coordinate, Angle? headerLessGeodetic) =>
        coordinate is { IsFromHeader: true } && headerLessGeodetic?.Signed().Abs().Arcseconds < CopiedArcsec;

    private ModelDeflection? CompareWithModel(Angle? xi, Angle? eta) => Model?.Deflection is { } model
        ? model with
        {
            XiDifferenceArcsec = Latitude is { IsObserved: true } ? xi?.Arcseconds - model.XiArcsec : null,
            EtaDifferenceArcsec = Longitude is { IsObserved: true } ? eta?.Arcseconds - model.EtaArcsec : null,
        }
        : null;
}
