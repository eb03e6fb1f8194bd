namespace AstroLedger.Reduction;

/// <summary>A value copied from a yearbook is checked against the ephemeris, under any constants.</summary>
internal static class AlmanacChecks
{
    private const double LimitArcsec = 30;

    public static IEnumerable<Finding> Of(ForwardModel model) =>
        from entry in model.Almanac.Entries
        let wrong = Differences(model, entry).Where(value => Math.Abs(value.Off.Arcseconds) > LimitArcsec).ToList()
        where wrong.Count > 0
        select new Finding(
            Codes.Almanac,
            Severity.Warning,
            [entry.Row.Line],
            "The almanac's " + string.Join(", and its ", wrong.Select(value => $"{value.Name} is {AngleFormat.Size(value.Off.Abs())} from the ephemeris"))
            + ". It was miscopied, or taken for another date.");

    /// <summary>A rate is judged by what it amounts to at the sights.</summary>
    private static IEnumerable<(string Name, Angle Off)> Differences(ForwardModel model, Almanac.Entry entry)
    {
        var (row, place) = (entry.Row, model.Almanac.Ephemeris(entry));
        Angle Hour(GeocentricPlace of) => entry.Body is null ? of.SiderealTime : of.Gha;
        var onSky = entry.Body is null ? 1 : Cos(place.Declination);
        var (before, after) = (model.Almanac.Ephemeris(entry, -0.5), model.Almanac.Ephemeris(entry, 0.5));
        var hours = Math.Clamp(Math.Abs((model.Read.Days?.Last ?? entry.Day) - entry.Day) * 24, 1, 24);
        (string Name, Angle? Off)[] all =
        [
            ("gha", (row.Get(Fields.Gha) - Hour(place))?.Signed() * onSky),
            (row.Has(Fields.Ra) ? "ra" : "sha", (Almanac.RightAscension(row) - place.RightAscension)?.Signed() * onSky),
            ("declination", row.Get(Fields.Declination) - place.Declination),
            ("gha rate, carried to the sights,", (row.Get(Fields.GhaRate) - (Hour(after) - Hour(before)).Signed()) * hours),
            ("declination rate, carried to the sights,", (row.Get(Fields.DeclinationRate) - (after.Declination - before.Declination)) * hours),
            ("semidiameter", row.Get(Fields.Semidiameter) - place.Semidiameter),
            ("parallax", row.Get(Fields.Parallax) - place.Parallax),
        ];
        return all.Where(value => value.Off is not null).Select(value => (value.Name, value.Off!.Value));
    }
}
