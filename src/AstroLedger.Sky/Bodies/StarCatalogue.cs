namespace AstroLedger.Sky;

/// <summary>Stars, found by name, Bayer letter, Flamsteed number or Hipparcos number.</summary>
public sealed class StarCatalogue
{
    private static readonly string[] Columns =
    [
        "hip", "name", "bayer", "flamsteed", "constellation", "vmag",
        "ra_deg", "dec_deg", "pmra_mas_yr", "pmdec_mas_yr", "parallax_mas", "rv_km_s",
    ];

    private readonly List<Star> stars = [];
    private readonly Dictionary<string, Star> byKey = [];

    /// <summary>By the name that each is printed under, which most books use. It spares making a key.</summary>
    private readonly Dictionary<string, Star> byName = [];

    private StarCatalogue()
    {
    }

    public IReadOnlyList<Star> Stars => stars;

    /// <param name="cautions">The stars of doubtful motion, with the columns hip, star and pm_doubt_mas_yr.</param>
    public static StarCatalogue Read(DataFile file, DataFile? cautions = null)
    {
        var doubts = cautions?.Rows("hip", "star", "pm_doubt_mas_yr")
            .ToDictionary(row => row.Fields[0], row => row.Line.Number(row.Fields[2])) ?? [];
        var catalogue = new StarCatalogue();
        foreach (var (line, fields) in file.Rows(Columns))
        {
            catalogue.Add(line, fields, doubts.GetValueOrDefault(fields[0]));
        }

        catalogue.stars.ForEach(star => catalogue.byName[star.Name] = catalogue.byKey[StarNames.Key(star.Name)]);
        return catalogue.stars.Count > 0 ? catalogue : throw file.Refuse("it holds no stars");
    }

    public Star? Find(string name) => byName.GetValueOrDefault(name) ?? byKey.GetValueOrDefault(StarNames.Key(name));

    private void Add(DataLine line, string[] fields, double doubt)
    {
        var (hip, name, bayer, flamsteed, constellation) = (fields[0], fields[1], fields[2], fields[3], fields[4]);
        string?[] names =
        [
            name == "" ? null : name,
            bayer == "" ? null : $"{bayer} {constellation}",
            flamsteed == "" ? null : $"{flamsteed} {constellation}",
            hip == "" ? null : $"HIP {hip}",
            bayer is [_, .., >= '1' and <= '9'] ? $"{bayer[..^1]} {constellation}" : null,
        ];
        double Optional(int column) => fields[column] == "" ? 0 : line.Number(fields[column]);
        var star = new Star(
            names.OfType<string>().FirstOrDefault() ?? throw line.Refuse("the star has no name or number"),
            (int)Optional(0), Optional(5), Angle.FromDegrees(line.Number(fields[6])), Angle.FromDegrees(line.Number(fields[7])),
            Optional(8), Optional(9), Optional(10), Optional(11), doubt);
        if (star.RightAscension.Degrees is < 0 or > 360 || Math.Abs(star.Declination.Degrees) >= 90 || star.ParallaxMas is < -10 or > 1000
            || Math.Abs(star.RaMotionMasPerYear) + Math.Abs(star.DeclinationMotionMasPerYear) > 20_000
            || Math.Abs(star.RadialVelocityKmPerS) > 1000)
        {
            throw line.Refuse($"the place or motion of {Spelling.Quotable(star.Name)} is out of range");
        }

        if ((hip != "" && Find($"HIP {hip}") is not null) || (name != "" && Find(name) is not null))
        {
            throw line.Refuse($"{Spelling.Quotable(star.Name)} is listed twice");
        }

        stars.Add(star);
        foreach (var key in names.OfType<string>().Select(StarNames.Key))
        {
            // A designation that several components share means the brightest.
            if (!byKey.TryGetValue(key, out var other) || star.Magnitude < other.Magnitude)
            {
                byKey[key] = star;
            }
        }
    }
}
