namespace AstroLedger.Sky;

/// <summary>What the nautical almanacs shorten some stars' names to, and what older yearbooks call them.</summary>
internal static class OtherStarNames
{
    /// <summary>Only names that have meant one star: Algenib and Gienah, for instance, have each meant two.</summary>
    private static readonly (string Names, string Designation)[] Known =
    [
        ("Rigil Kent|Rigel Kent|Rigel Kentaurus", "alpha Cen"), ("Kaus Aust", "epsilon Sgr"), ("Zuben'ubi|Kiffa Australis", "alpha Lib"),
        ("Pole Star|North Star", "alpha UMi"), ("Benetnasch|Benetnash", "eta UMa"), ("Deneb Kaitos", "beta Cet"), ("Agena", "beta Cen"),
        ("Gemma|Alphacca", "alpha CrB"), ("Sirrah", "alpha And"), ("Etamin", "gamma Dra"), ("Schedir|Shedir|Shedar", "alpha Cas"),
        ("Betelgeux|Betelgeuze", "alpha Ori"), ("Becrux", "beta Cru"), ("Nath", "beta Tau"), ("Adara", "epsilon CMa"),
        ("Al Suhail", "lambda Vel"), ("Mirphak", "alpha Per"), ("Kokab", "beta UMi"), ("Cor Hydrae", "alpha Hya"),
    ];

    /// <summary>The star's Bayer letter and constellation; null for any other name.</summary>
    public static string? Designation(string name) =>
        Array.Find(Known, star => star.Names.Split('|').Any(other => StarNames.Key(other) == StarNames.Key(name))).Designation;
}
