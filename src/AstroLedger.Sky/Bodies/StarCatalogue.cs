namespace AstroLedger.Sky.Bodies;

/// <summary>Stars, found by name, Bayer letter, Flamsteed number or Hipparcos number.</summary>
public sealed class StarCatalogue
{
    private readonly List<Star> stars = [];
    private readonly Dictionary<string, Star> byKey = [];

    /// <summary>A shortcut for the names that stars are printed under, which most books use.</summary>
    private readonly Dictionary<string, Star> byPrintedName = [];

    private StarCatalogue()
    {
    }

    public IReadOnlyList<Star> Stars => stars;

    /// <param name="cautions">The stars of doubtful motion, with the columns hip, star and pm_doubt_mas_yr.</param>
    public static StarCatalogue Read(DataFile file, DataFile? cautions = null)
    {
        var doubtsByHip = cautions?.Rows("hip", "star", "pm_doubt_mas_yr")
            .ToDictionary(row => row.Fields[0], row => row.Line.Number(row.Fields[2])) ?? [];
        var catalogue = new StarCatalogue();
        foreach (var (line, fields) in file.Rows(CatalogueRow.Columns))
        {
            var row = new CatalogueRow(line, fields);
            catalogue.Add(row, row.ToStar(doubtsByHip.GetValueOrDefault(row.Hip)));
        }

        if (catalogue.stars.Count == 0)
        {
            throw file.Refuse("it holds no stars");
        }

        foreach (var star in catalogue.stars)
        {
            catalogue.byPrintedName[star.Name] = catalogue.byKey[StarNames.Key(star.Name)];
        }

        return catalogue;
    }

    public Star? Find(string name) =>
        byPrintedName.GetValueOrDefault(name) ?? byKey.GetValueOrDefault(StarNames.Key(name));

    private void Add(CatalogueRow row, Star star)
    {
        var hasKnownNumber = row.Hip != "" && Find($"HIP {row.Hip}") is not null;
        var hasKnownName = row.ProperName != "" && Find(row.ProperName) is not null;
        if (hasKnownNumber || hasKnownName)
        {
            throw row.Line.Refuse($"{Spelling.Quotable(star.Name)} is listed twice");
        }

        stars.Add(star);
        foreach (var key in row.Names().Select(StarNames.Key))
        {
            // A designation that several components share means the brightest.
            if (!byKey.TryGetValue(key, out var other) || star.Magnitude < other.Magnitude)
            {
                byKey[key] = star;
            }
        }
    }
}
