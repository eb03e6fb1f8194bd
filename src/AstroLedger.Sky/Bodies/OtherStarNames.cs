namespace AstroLedger.Sky.Bodies;

/// <summary>What the nautical almanacs shorten some stars' names to, and what older yearbooks call them.</summary>
internal static class OtherStarNames
{
    /// <summary>Only names that have meant one star: Algenib and Gienah, for instance, have each meant two.</summary>
    private static readonly (string Designation, string[] Names)[] Known =
    [
        ("alpha Cen", ["Rigil Kent", "Rigel Kent", "Rigel Kentaurus", "Toliman", "Bungula"]),
        ("epsilon Sgr", ["Kaus Aust"]),
        ("alpha Lib", ["Zuben'ubi", "Kiffa Australis"]),
        ("alpha UMi", ["Pole Star", "North Star", "Stella Polaris", "Cynosura"]),
        ("eta UMa", ["Benetnasch", "Benetnash", "Alcaid"]),
        ("beta Cet", ["Deneb Kaitos", "Difda"]),
        ("beta Cen", ["Agena"]),
        ("alpha CrB", ["Gemma", "Alphacca"]),
        ("alpha And", ["Sirrah", "Sirah", "delta Peg"]),
        ("gamma Dra", ["Etamin"]),
        ("alpha Cas", ["Schedir", "Shedir", "Shedar"]),
        ("alpha Ori", ["Betelgeux", "Betelgeuze"]),
        ("beta Cru", ["Becrux"]),
        ("beta Tau", ["Nath", "Alnath", "gamma Aur"]),
        ("epsilon CMa", ["Adara"]),
        ("lambda Vel", ["Al Suhail"]),
        ("alpha Per", ["Mirphak"]),
        ("beta UMi", ["Kokab"]),
        ("alpha Hya", ["Cor Hydrae"]),
        ("epsilon Cyg", ["Gienah Cygni"]),
        ("alpha Lyr", ["Wega"]),
        ("alpha Aql", ["Atair"]),
        ("alpha Cyg", ["Arided", "Deneb Adige"]),
        ("alpha Leo", ["Cor Leonis"]),
        ("alpha Sco", ["Cor Scorpii"]),
        ("alpha Phe", ["Nair al Zaurak"]),
        ("beta CMa", ["Murzim"]),
        ("beta Lib", ["Kiffa Borealis"]),
        ("gamma And", ["Almak", "Alamak", "Almaak"]),
        ("gamma UMa", ["Phad", "Phekda"]),
        ("gamma Vel", ["Suhail al Muhlif"]),
        ("alpha Ser", ["Unuk"]),
    ];

    private static readonly Dictionary<string, string> DesignationsByKey = Known
        .SelectMany(star => star.Names, (star, name) => (StarNames.Key(name), star.Designation))
        .ToDictionary();

    /// <summary>The star's Bayer letter and constellation; null for any other name.</summary>
    public static string? Designation(string name) => DesignationsByKey.GetValueOrDefault(StarNames.Key(name));
}
