namespace AstroLedger.Reduction;

/// <summary>A value copied from a yearbook is checked against the ephemeris, under any constants.</summary>
internal static class AlmanacChecks
{
    private const double LimitArcsec = 30;

    public static IEnumerable<Finding> Of(ForwardModel model) =>
        from entry in model.Almanac.Entries
        let wrong = Describe(Differences(model, entry))
        where wrong != ""
        select Finding.Warning(Codes.Almanac, [entry.Row.Line], $"The almanac's {wrong}. It was miscopied, or taken for another date.");

    private static string Describe(IEnumerable<(string Name, Angle? Off)> values) => string.Join(", and its ",
        from value in values
        where value.Off?.Abs().Arcseconds > LimitArcsec
        select $"{value.Name} is {AngleFormat.Size(value.Off!.Value.Abs())} from the ephemeris");

    /// <summary>Null for a value that the row lacks. A rate is judged by what it amounts to at the sights.</summary>
    private static (string Name, Angle? Off)[] Differences(ForwardModel model, Almanac.Entry entry)
    {
        Angle Gha(GeocentricPlace of) => entry.Body is null ? of.SiderealTime : of.Gha;
        var row = entry.Row;
        var place = model.Almanac.Ephemeris(entry);
        var onSky = entry.Body is null ? 1 : Cos(place.Declination);
        var (before, after) = (model.Almanac.Ephemeris(entry, -0.5), model.Almanac.Ephemeris(entry, 0.5));
        var (ghaRate, declinationRate) = ((Gha(after) - Gha(before)).Signed(), after.Declination - before.Declination);
        var hours = Math.Clamp(Math.Abs((model.Read.Days?.Last ?? entry.Day) - entry.Day) * 24, 1, 24);
        return
        [
            ("gha", (row.Get(Fields.Gha) - Gha(place))?.Signed() * onSky),
            (row.Has(Fields.Ra) ? "ra" : "sha", (Almanac.RightAscension(row) - place.RightAscension)?.Signed() * onSky),
            ("declination", row.Get(Fields.Declination) - place.Declination),
            ("gha rate, carried to the sights,", (row.Get(Fields.GhaRate) - ghaRate) * hours),
            ("declination rate, carried to the sights,", (row.Get(Fields.DeclinationRate) - declinationRate) * hours),
            ("semidiameter", row.Get(Fields.Semidiameter) - place.Semidiameter),
            ("parallax", row.Get(Fields.Parallax) - place.Parallax),
        ];
    }
}
