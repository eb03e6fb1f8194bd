namespace AstroLedger.Sky.Bodies;

/// <summary>Gives one key to all spellings of a star's name, such as <c>α² Librae</c> and <c>alf2 Lib</c>.</summary>
internal static class StarNames
{
    private const string GreekLetters = "αβγδεζηθικλμνξοπρστυφχψω";
    private const int AbbreviationLength = 3;

    private static readonly char[] Digits = [.. "0123456789"];

    private static readonly string[] GreekNames =
    [
        "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu",
        "xi", "omicron", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
    ];

    /// <summary>The abbreviation of each constellation, by that abbreviation and by its genitive.</summary>
    private static readonly Dictionary<string, string> Constellations = IndexConstellations(
    [
        "and andromedae", "ant antliae", "aps apodis", "aqr aquarii", "aql aquilae", "ara arae", "ari arietis",
        "aur aurigae", "boo bootis", "cae caeli", "cam camelopardalis", "cnc cancri", "cvn canumvenaticorum",
        "cma canismajoris", "cmi canisminoris", "cap capricorni", "car carinae", "cas cassiopeiae", "cen centauri",
        "cep cephei", "cet ceti", "cha chamaeleontis", "cir circini", "col columbae", "com comaeberenices",
        "cra coronaeaustralis", "crb coronaeborealis", "crv corvi", "crt crateris", "cru crucis", "cyg cygni",
        "del delphini", "dor doradus", "dra draconis", "equ equulei", "eri eridani", "for fornacis", "gem geminorum",
        "gru gruis", "her herculis", "hor horologii", "hya hydrae", "hyi hydri", "ind indi", "lac lacertae",
        "leo leonis", "lmi leonisminoris", "lep leporis", "lib librae", "lup lupi", "lyn lyncis", "lyr lyrae",
        "men mensae", "mic microscopii", "mon monocerotis", "mus muscae", "nor normae", "oct octantis", "oph ophiuchi",
        "ori orionis", "pav pavonis", "peg pegasi", "per persei", "phe phoenicis", "pic pictoris", "psc piscium",
        "psa piscisaustrini", "pup puppis", "pyx pyxidis", "ret reticuli", "sge sagittae", "sgr sagittarii",
        "sco scorpii", "scl sculptoris", "sct scuti", "ser serpentis", "sex sextantis", "tau tauri", "tel telescopii",
        "tri trianguli", "tra trianguliaustralis", "tuc tucanae", "uma ursaemajoris", "umi ursaeminoris",
        "vel velorum", "vir virginis", "vol volantis", "vul vulpeculae",
    ]);

    public static string Key(string name)
    {
        var plain = name.Replace('¹', '1').Replace('²', '2').Replace('³', '3').Replace('ö', 'o');
        var words = plain.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        if (words.Length >= 2)
        {
            // The index of a component may stand apart from its letter: "alpha 2 Lib".
            var hasSeparateIndex = words.Length >= 3 && words[1] is [>= '1' and <= '9'];
            var letterWords = hasSeparateIndex ? 2 : 1;
            if (Constellations.TryGetValue(JoinInLowerCase(words[letterWords..]), out var constellation))
            {
                return $"{SpellLetter(string.Concat(words[..letterWords]))} {constellation}";
            }
        }

        return JoinInLowerCase(words);
    }

    /// <summary>Spells a Greek letter by its name. A Latin letter keeps its case, since g Cen is not G Cen.</summary>
    private static string SpellLetter(string letterWithIndex)
    {
        var letter = letterWithIndex.TrimEnd(Digits);
        var index = letterWithIndex[letter.Length..];
        return (GreekName(letter.ToLowerInvariant().TrimEnd('.')) ?? letter) + index;
    }

    private static string? GreekName(string letter) => letter switch
    {
        [var character] when GreekLetters.Contains(character) => GreekNames[GreekLetters.IndexOf(character)],
        "alf" => "alpha",
        "tet" => "theta",
        "ksi" => "xi",
        { Length: AbbreviationLength } =>
            Array.Find(GreekNames, name => name.StartsWith(letter, StringComparison.Ordinal)),
        _ => Array.Find(GreekNames, name => name == letter),
    };

    /// <summary>Only letters and digits are kept.</summary>
    private static string JoinInLowerCase(string[] words) => Spelling.Mapped(
        string.Concat(words), character => char.IsLetterOrDigit(character) ? char.ToLowerInvariant(character) : null);

    private static Dictionary<string, string> IndexConstellations(string[] entries)
    {
        var index = new Dictionary<string, string>();
        foreach (var entry in entries)
        {
            var abbreviation = entry[..AbbreviationLength];
            var genitive = entry[(AbbreviationLength + 1)..];
            index[abbreviation] = abbreviation;
            index[genitive] = abbreviation;
        }

        return index;
    }
}
