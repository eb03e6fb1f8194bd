using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Solving;

/// <summary>
/// What models say of the plumb line at a station. A deflection that is booked goes before that of the constants'
/// geoid. Each is brought from the model's datum to the station's.
/// </summary>
internal sealed class StationModel
{
    /// <summary>The error of a booked deflection that states none.</summary>
    public const double UnstatedSigmaArcsec = 5;

    /// <summary>How far apart two geocentric datums may lie.</summary>
    private const double GeocentricMetres = 2;

    private readonly ReductionConstants constants;
    private readonly GeodeticPosition? position;
    private readonly List<(bool IsBooked, string Clause)> obstacles = [];

    public StationModel(FieldBook book, StationCoordinates station, ReductionConstants constants)
    {
        this.constants = constants;
        position = book.Geodetic().Or(station.Geodetic).Position;
        HeightMetres = position?.EllipsoidalHeightMetres ?? book.Get(Fields.Height) ?? station.BookedHeightMetres;
        if (position is null)
        {
            return;
        }

        var quoted = station.BookedModel ?? ModelFields.Read(book);
        var fromBook = quoted is null ? null : Convert(quoted);
        (Geoid, var fromGrid) = ReadGeoid();
        Booked = fromBook is null ? null : quoted;
        Deflection = fromBook ?? fromGrid;
    }

    /// <summary>The station's ellipsoidal height, else its height above the sea; null if nothing gives one.</summary>
    public double? HeightMetres { get; }

    /// <summary>Null where no model gives one.</summary>
    public ModelDeflection? Deflection { get; }

    public ModelGeoid? Geoid { get; }

    /// <summary>What was booked, if <see cref="Deflection"/> comes from that.</summary>
    public BookedModel? Booked { get; }

    /// <summary>For each model that gives nothing here, the reason as a clause.</summary>
    public IReadOnlyList<(bool IsBooked, string Clause)> Obstacles => obstacles;

    /// <summary>The astronomic latitude that the model predicts.</summary>
    public AstronomicCoordinate? Latitude => Deflection is { XiArcsec: { } xi, Name: var name, SigmaArcsec: var sigma }
        ? AstronomicCoordinate.FromModel(position!.Site.Latitude + FromArcseconds(xi), name, sigma)
        : null;

    /// <summary>The astronomic longitude that the model predicts.</summary>
    public AstronomicCoordinate? Longitude
    {
        get
        {
            if (Deflection is not { EtaArcsec: { } eta })
            {
                return null;
            }

            var cosine = Cos(Latitude?.Value ?? position!.Site.Latitude);
            var longitude = (position!.Site.Longitude + FromArcseconds(eta / cosine)).Signed();
            return AstronomicCoordinate.FromModel(longitude, Deflection.Name, Deflection.SigmaArcsec / cosine);
        }
    }

    /// <summary>Whether a position could be that of the station which the model is read at.</summary>
    public bool IsNear(PartialPosition other) =>
        position is not null && PartialPosition.Separation([other], [new(position.Site)]) < PartialPosition.SamePlace;

    /// <summary>The plumb line is the same on every datum, so the normal's move is added to the deflection.</summary>
    private static ModelDeflection OnStationDatum(string name, Angle? xi, Angle? eta, double sigma, DatumShift? shift)
    {
        var shiftSigmaArcsec = (shift?.AccuracyMetres ?? 0) / Sphere.MetresPerArcsec;
        return new ModelDeflection(
            name,
            xi?.Arcseconds + (shift?.XiArcsec ?? 0),
            eta?.Arcseconds + (shift?.EtaArcsec ?? 0),
            double.Hypot(sigma, shiftSigmaArcsec))
        {
            DatumShift = shift,
        };
    }

    private ModelDeflection? Convert(BookedModel booked)
    {
        var place = booked.Datum is null ? new ModelPlace(position!.Site) : FindPlace(booked.Datum);
        if (place.WhyNot is not null)
        {
            obstacles.Add((IsBooked: true, place.WhyNot));
            return null;
        }

        var sigmaArcsec = booked.Sigma?.Arcseconds ?? UnstatedSigmaArcsec;
        return OnStationDatum(booked.Name ?? "as booked", booked.Xi, booked.Eta, sigmaArcsec, place.Shift);
    }

    private (ModelGeoid?, ModelDeflection?) ReadGeoid()
    {
        var parts = constants.Set.Parts;
        if (FileKind.Geoids.FilesIn(parts) is not [var file])
        {
            return default;
        }

        var grid = constants.Data.Content(FileKind.Geoids, file);
        var place = FindPlace(GeoidFiles.DatumOf(parts, grid));
        if (place.WhyNot is not null || grid.HeightMetresAt(place.Site) is not { } metres)
        {
            obstacles.Add((IsBooked: false, place.WhyNot ?? "it has no values at the station"));
            return default;
        }

        var geoid = new ModelGeoid(file.Name, metres, place.Shift);
        if (grid.DeflectionAt(place.Site) is not var (xi, eta)
            || double.Hypot(xi.Arcseconds, eta.Arcseconds) > ModelFields.MostArcsec)
        {
            obstacles.Add((IsBooked: false, "its values end too near the station to give a slope"));
            return (geoid, null);
        }

        var curvature = FromArcseconds(NormalPlumbLine.CurvatureArcsec(place.Site.Latitude, HeightMetres ?? 0));
        var sigmaArcsec = ModelChoice.GeoidSigma.NumberIn(parts);
        return (geoid, OnStationDatum(file.Name, xi + curvature, eta, sigmaArcsec, place.Shift));
    }

    /// <remarks>Geocentric datums are taken as one, so that the usual case needs no PROJ.</remarks>
    private ModelPlace FindPlace(string modelDatum)
    {
        var site = position!.Site;
        if (position.Datum is not { } datum)
        {
            return new ModelPlace(site, WhyNot: $"it is on {modelDatum}, and the station's coordinates name no datum");
        }

        if (Datum.FindBuiltIn(datum) is { IsGeocentric: true } own
            && Datum.FindBuiltIn(modelDatum) is { IsGeocentric: true } other
            && !own.IsSameAs(other))
        {
            return new ModelPlace(site, new DatumShift(other.Name, 0, 0, Transformation: null, GeocentricMetres));
        }

        var change = DatumChange.Apply(site, datum, modelDatum, constants.Proj, position.Epoch);
        if (change is not { Site: { } there, Transformation: { Name: var name, AccuracyMetres: var accuracy } })
        {
            return new ModelPlace(site, WhyNot: change.WhyNot);
        }

        var (xi, eta) = Laplace.Deflection(there, site);
        return new ModelPlace(there, new DatumShift(modelDatum, xi.Arcseconds, eta.Arcseconds, name, accuracy));
    }

    /// <summary>The station on a model's datum.</summary>
    /// <param name="Shift">Null where that datum is the station's own.</param>
    private sealed record ModelPlace(Site Site, DatumShift? Shift = null, string? WhyNot = null);
}
