namespace AstroLedger.Sky.Bodies;

/// <summary>The constellations, by the ways in which books write them after a star's letter.</summary>
internal static class Constellations
{
    /// <summary>The ship Argo, which the almanacs kept whole until 1939.</summary>
    public const string Argo = "arg";

    private const int ShortestCut = 3;

    /// <summary>Each is its abbreviation, and then the words of its genitive.</summary>
    private static readonly string[][] All = Array.ConvertAll<string, string[]>(
    [
        "and andromedae", "ant antliae", "aps apodis", "aqr aquarii", "aql aquilae", "ara arae", "ari arietis",
        "aur aurigae", "boo bootis", "cae caeli", "cam camelopardalis", "cnc cancri", "cvn canum venaticorum",
        "cma canis majoris", "cmi canis minoris", "cap capricorni", "car carinae", "cas cassiopeiae", "cen centauri",
        "cep cephei", "cet ceti", "cha chamaeleontis", "cir circini", "col columbae", "com comae berenices",
        "cra coronae australis", "crb coronae borealis", "crv corvi", "crt crateris", "cru crucis", "cyg cygni",
        "del delphini", "dor doradus", "dra draconis", "equ equulei", "eri eridani", "for fornacis", "gem geminorum",
        "gru gruis", "her herculis", "hor horologii", "hya hydrae", "hyi hydri", "ind indi", "lac lacertae",
        "leo leonis", "lmi leonis minoris", "lep leporis", "lib librae", "lup lupi", "lyn lyncis", "lyr lyrae",
        "men mensae", "mic microscopii", "mon monocerotis", "mus muscae", "nor normae", "oct octantis", "oph ophiuchi",
        "ori orionis", "pav pavonis", "peg pegasi", "per persei", "phe phoenicis", "pic pictoris", "psc piscium",
        "psa piscis austrini", "pup puppis", "pyx pyxidis", "ret reticuli", "sge sagittae", "sgr sagittarii",
        "sco scorpii", "scl sculptoris", "sct scuti", "ser serpentis", "sex sextantis", "tau tauri", "tel telescopii",
        "tri trianguli", "tra trianguli australis", "tuc tucanae", "uma ursae majoris", "umi ursae minoris",
        "vel velorum", "vir virginis", "vol volantis", "vul vulpeculae", "arg argus",
    ],
    entry => entry.Split(' '));

    private static readonly Dictionary<string, string> BySpelling = IndexBySpelling();

    /// <summary>The three constellations that Argo was divided into. Its stars kept their Greek letters.</summary>
    public static IReadOnlyList<string> PartsOfArgo { get; } = ["car", "vel", "pup"];

    /// <summary>The abbreviation, in lower case; null for words that name no constellation, or several.</summary>
    /// <param name="words">An abbreviation, or a genitive whose words may be cut short, as in <c>Urs. Min.</c></param>
    public static string? Find(string[] words)
    {
        if (BySpelling.TryGetValue(string.Concat(words), out var abbreviation))
        {
            return abbreviation;
        }

        if (words[^1].Length < ShortestCut || !char.IsLetter(words[0], 0))
        {
            return null;
        }

        bool BeginsGenitive(string[] entry) =>
            entry[1].StartsWith(words[0], StringComparison.Ordinal)
            && (words.Length == 1 || (entry.Length > 2 && entry[2].StartsWith(words[1], StringComparison.Ordinal)));

        // "Leon." is Leo and not Leo Minor, but "Can." may be Cancer or either dog.
        var begun = Array.FindAll(All, BeginsGenitive);
        var whole = Array.FindAll(begun, entry => entry.Length == words.Length + 1);
        return whole is [var only] && Array.TrueForAll(begun, entry => entry[1] == only[1]) ? only[0] : null;
    }

    private static Dictionary<string, string> IndexBySpelling()
    {
        // These nominatives are not the beginning of their genitives.
        var index = new Dictionary<string, string>
        {
            ["argo"] = Argo,
            ["argonavis"] = Argo,
            ["argusnavis"] = Argo,
            ["aries"] = "ari",
            ["bootes"] = "boo",
            ["centaurus"] = "cen",
            ["cetus"] = "cet",
            ["corvus"] = "crv",
            ["crux"] = "cru",
            ["cygnus"] = "cyg",
            ["gemini"] = "gem",
            ["hydra"] = "hya",
            ["scorpio"] = "sco",
            ["scorpius"] = "sco",
            ["taurus"] = "tau",
            ["virgo"] = "vir",
        };
        foreach (var entry in All)
        {
            index[entry[0]] = entry[0];
            index[string.Concat(entry[1..])] = entry[0];
        }

        return index;
    }
}
