using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Findings;

/// <summary>Checks each value that was copied from a yearbook against the ephemeris, under any constants.</summary>
internal static class AlmanacChecks
{
    private const double LimitArcsec = 30;

    public static IEnumerable<Finding> Run(ForwardModel model)
    {
        foreach (var entry in model.Almanac.Entries)
        {
            var faults = Compare(model, entry)
                .Select(value => (value.Name, Arcsec: value.Difference?.Abs().Arcseconds ?? 0))
                .Where(value => value.Arcsec > LimitArcsec)
                .Select(value => $"{value.Name} is {Figures.Size(value.Arcsec)} from the ephemeris")
                .ToList();
            if (faults.Count > 0)
            {
                yield return Finding.Warning(
                    FindingCodes.Almanac,
                    [entry.Row.Line],
                    $"The almanac's {string.Join(", and its ", faults)}. It was miscopied, or taken for another date.");
            }
        }
    }

    /// <summary>Each copied value less the ephemeris, on the sky; null for one that the row lacks.</summary>
    private static (string Name, Angle? Difference)[] Compare(ForwardModel model, AlmanacEntry entry)
    {
        Angle Gha(GeocentricPlace place) => entry.Body is null ? place.SiderealTime : place.Gha;

        var row = entry.Row;
        var place = entry.Ephemeris(model.Constants.Sky);
        var toSky = entry.Body is null ? 1 : Cos(place.Declination);
        var before = entry.Ephemeris(model.Constants.Sky, laterHours: -0.5);
        var after = entry.Ephemeris(model.Constants.Sky, laterHours: 0.5);
        var ghaRate = (Gha(after) - Gha(before)).Signed();
        var declinationRate = after.Declination - before.Declination;

        // A rate is judged by what it amounts to at the sights.
        var hours = Math.Clamp(Math.Abs((model.Observations.Days?.Last ?? entry.Day) - entry.Day) * 24, 1, 24);
        return
        [
            ("gha", (row.Get(Fields.Gha) - Gha(place))?.Signed() * toSky),
            (row.Has(Fields.Ra) ? "ra" : "sha", (entry.RightAscension - place.RightAscension)?.Signed() * toSky),
            ("declination", row.Get(Fields.Declination) - place.Declination),
            ("gha rate, carried to the sights,", (row.Get(Fields.GhaRate) - ghaRate) * hours),
            ("declination rate, carried to the sights,", (row.Get(Fields.DeclinationRate) - declinationRate) * hours),
            ("semidiameter", row.Get(Fields.Semidiameter) - place.Semidiameter),
            ("parallax", row.Get(Fields.Parallax) - place.Parallax),
        ];
    }
}
