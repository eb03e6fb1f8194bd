using AstroLedger.Sky;

namespace AstroLedger.Reduction.Geodesy;

/// <summary>Brings the coordinates of marks to the datum of their station's.</summary>
internal static class MarkDatums
{
    /// <summary>A mark that cannot be brought stays on its own datum, and so gives no line.</summary>
    /// <exception cref="ProjUnavailableException">PROJ is needed, and is not installed.</exception>
    public static StationGeodesy Unify(StationGeodesy geodesy, GeodeticReference station, IProjLibrary proj)
    {
        MarkPosition Bring(MarkPosition mark) =>
            mark.Position is { } position
            && station.Datum is { } name
            && !Names.Same(name, position.Datum)
            && FindDatum(station, proj) is { } target
                ? Transform(mark, target with { Name = name }, proj)
                : mark;

        return geodesy with { Marks = [.. geodesy.Marks.Select(Bring)] };
    }

    /// <summary>Null where a book's name for it is refused, which that book's own outcome says.</summary>
    private static Datum? FindDatum(GeodeticReference station, IProjLibrary proj)
    {
        try
        {
            return station.OfStation is { Ellipsoid: not null } own ? DatumOf(own) : proj.FindDatum(station.Datum!);
        }
        catch (RefusalException)
        {
            return null;
        }
    }

    private static Datum DatumOf(GeodeticPosition recorded) =>
        new(recorded.Datum!, recorded.DatumCode, recorded.Ellipsoid);

    private static MarkPosition Transform(MarkPosition mark, Datum target, IProjLibrary proj)
    {
        var given = mark.Position!;
        var change = DatumChange.Apply(given.Site, DatumOf(given), target, proj, given.Epoch);
        if (change.Site is not { } site)
        {
            return mark;
        }

        // A datum that only has two names costs no accuracy.
        var accuracyMetres = change.Transformation is { } used ? used.AccuracyMetres : 0;
        var brought = new GeodeticPosition(site.Latitude.Degrees, site.Longitude.Signed().Degrees)
        {
            Datum = target.Name,
            DatumCode = target.Code,
            Ellipsoid = target.Ellipsoid,
            Epoch = given.Epoch,
            SigmaMetres = (given.SigmaMetres, accuracyMetres) is ({ } own, { } added) ? double.Hypot(own, added) : null,
            Source = given.Source,
        };
        return mark with { Position = brought, Transformation = change.Transformation };
    }
}
