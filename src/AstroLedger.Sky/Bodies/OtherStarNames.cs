namespace AstroLedger.Sky.Bodies;

/// <summary>What the nautical almanacs shorten some stars' names to, and what older yearbooks call them.</summary>
internal static class OtherStarNames
{
    /// <summary>Only names that have meant one star: Algenib and Gienah, for instance, have each meant two.</summary>
    private static readonly (string Designation, string[] Names)[] Known =
    [
        ("alpha Cen", ["Rigil Kent", "Rigel Kent", "Rigel Kentaurus"]),
        ("epsilon Sgr", ["Kaus Aust"]),
        ("alpha Lib", ["Zuben'ubi", "Kiffa Australis"]),
        ("alpha UMi", ["Pole Star", "North Star"]),
        ("eta UMa", ["Benetnasch", "Benetnash"]),
        ("beta Cet", ["Deneb Kaitos"]),
        ("beta Cen", ["Agena"]),
        ("alpha CrB", ["Gemma", "Alphacca"]),
        ("alpha And", ["Sirrah"]),
        ("gamma Dra", ["Etamin"]),
        ("alpha Cas", ["Schedir", "Shedir", "Shedar"]),
        ("alpha Ori", ["Betelgeux", "Betelgeuze"]),
        ("beta Cru", ["Becrux"]),
        ("beta Tau", ["Nath"]),
        ("epsilon CMa", ["Adara"]),
        ("lambda Vel", ["Al Suhail"]),
        ("alpha Per", ["Mirphak"]),
        ("beta UMi", ["Kokab"]),
        ("alpha Hya", ["Cor Hydrae"]),
    ];

    /// <summary>The star's Bayer letter and constellation; null for any other name.</summary>
    public static string? Designation(string name)
    {
        var key = StarNames.Key(name);
        return Array.Find(Known, star => star.Names.Select(StarNames.Key).Contains(key)).Designation;
    }
}
