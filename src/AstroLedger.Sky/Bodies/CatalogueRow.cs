using AstroLedger.Sky.Angles;

namespace AstroLedger.Sky.Bodies;

/// <summary>One row of a star catalogue, whose fields stand in the order of <see cref="Columns"/>.</summary>
internal sealed class CatalogueRow(DataLine line, string[] fields)
{
    public static string[] Columns { get; } =
    [
        "hip", "name", "bayer", "flamsteed", "constellation", "vmag",
        "ra_deg", "dec_deg", "pmra_mas_yr", "pmdec_mas_yr", "parallax_mas", "rv_km_s",
    ];

    public DataLine Line => line;

    public string Hip => fields[0];

    public string ProperName => fields[1];

    private string Bayer => fields[2];

    private string Flamsteed => fields[3];

    private string Constellation => fields[4];

    /// <summary>All that the star is called. It is printed under the first.</summary>
    public IEnumerable<string> Names()
    {
        if (ProperName != "")
        {
            yield return ProperName;
        }

        if (Bayer != "")
        {
            yield return $"{Bayer} {Constellation}";
        }

        if (Flamsteed != "")
        {
            yield return $"{Flamsteed} {Constellation}";
        }

        if (Hip != "")
        {
            yield return $"HIP {Hip}";
        }

        // A name that two stars have borne is told apart by its constellation: Gienah Corvi.
        if (ProperName != "" && Constellation != "")
        {
            yield return $"{ProperName} {Constellation}";
        }

        // Books leave out the index of a component: alpha Lib for alpha2 Lib.
        if (Bayer.Length > 1 && Bayer[^1] is >= '1' and <= '9')
        {
            yield return $"{Bayer[..^1]} {Constellation}";
        }
    }

    public Star ToStar(double motionDoubtMasPerYear)
    {
        var name = Names().FirstOrDefault() ?? throw line.Refuse("the star has no name or number");
        var star = new Star(
            name,
            Hip: (int)NumberOrZero(Hip),
            Magnitude: NumberOrZero(fields[5]),
            RightAscension: Angle.FromDegrees(line.Number(fields[6])),
            Declination: Angle.FromDegrees(line.Number(fields[7])),
            RaMotionMasPerYear: NumberOrZero(fields[8]),
            DeclinationMotionMasPerYear: NumberOrZero(fields[9]),
            ParallaxMas: NumberOrZero(fields[10]),
            RadialVelocityKmPerS: NumberOrZero(fields[11]),
            motionDoubtMasPerYear);
        if (!IsPossible(star))
        {
            throw line.Refuse($"the place or motion of {Spelling.Quotable(name)} is out of range");
        }

        return star;
    }

    /// <summary>The limits lie beyond every real star's values, and catch a column in another unit.</summary>
    private static bool IsPossible(Star star) =>
        star.RightAscension.Degrees is >= 0 and <= 360
        && Math.Abs(star.Declination.Degrees) < 90
        && star.ParallaxMas is >= -10 and <= 1000
        && Math.Abs(star.RaMotionMasPerYear) + Math.Abs(star.DeclinationMotionMasPerYear) <= 20_000
        && Math.Abs(star.RadialVelocityKmPerS) <= 1000;

    private double NumberOrZero(string field) => field == "" ? 0 : line.Number(field);
}
