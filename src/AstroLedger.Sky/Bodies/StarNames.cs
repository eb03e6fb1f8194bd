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

    public static string Key(string name)
    {
        var words = Spelling.Mapped(name, Plain).Replace("æ", "ae").Split(' ', StringSplitOptions.RemoveEmptyEntries);

        // SIMBAD puts an asterisk before a star's designation.
        words = words is ["*", .. var rest] ? rest : words;
        if (words.Length >= 2)
        {
            // The index of a component may stand apart from its letter: "alpha 2 Lib".
            var hasSeparateIndex = words.Length >= 3 && words[1] is [>= '1' and <= '9'] or ['0', >= '1' and <= '9'];
            var letterWords = hasSeparateIndex ? 2 : 1;
            string[] place = [.. words[letterWords..].Select(LettersAndDigits).Where(word => word != "")];
            if (place.Length > 0 && Constellations.Find(place) is { } constellation)
            {
                return $"{SpellLetter(string.Concat(words[..letterWords]))} {constellation}";
            }
        }

        return LettersAndDigits(string.Concat(words));
    }

    /// <summary>What a star with a Greek letter of Argo may be called today; nothing for any other name.</summary>
    public static IEnumerable<string> InPartsOfArgo(string name)
    {
        // Latin letters were given anew in each part, so they do not say which star is meant.
        if (Key(name).Split(' ') is [var letter, Constellations.Argo] && GreekNames.Contains(letter.TrimEnd(Digits)))
        {
            return Constellations.PartsOfArgo.Select(part => $"{letter} {part}");
        }

        return [];
    }

    /// <summary>The usual form of a character that has several. A full stop or a hyphen parts two words.</summary>
    private static char? Plain(char character) => character switch
    {
        '¹' => '1',
        '²' => '2',
        '³' => '3',
        >= '⁴' and <= '⁹' => (char)(character - '⁴' + '4'),
        >= '₁' and <= '₉' => (char)(character - '₁' + '1'),
        'ö' => 'o',
        'û' => 'u',
        'ϵ' => 'ε',
        'ϑ' => 'θ',
        'ϕ' => 'φ',
        '\u00B5' => 'μ',
        '.' or '-' or '_' => ' ',
        _ => char.IsWhiteSpace(character) ? ' ' : character,
    };

    /// <summary>Spells a Greek letter by its name. A Latin letter keeps its case, since g Cen is not G Cen.</summary>
    private static string SpellLetter(string letterWithIndex)
    {
        var letter = letterWithIndex.TrimEnd(Digits);
        var index = letterWithIndex[letter.Length..].TrimStart('0');
        var inLowerCase = letter.ToLowerInvariant();
        return (GreekName(inLowerCase) ?? (letter.Length == 1 ? letter : inLowerCase)) + index;
    }

    private static string? GreekName(string letter) => letter switch
    {
        [var character] when GreekLetters.Contains(character) => GreekNames[GreekLetters.IndexOf(character)],
        "alf" or "alfa" => "alpha",
        "tet" => "theta",
        "ksi" => "xi",
        "khi" => "chi",
        { Length: AbbreviationLength } =>
            Array.Find(GreekNames, name => name.StartsWith(letter, StringComparison.Ordinal)),
        _ => Array.Find(GreekNames, name => name == letter),
    };

    private static string LettersAndDigits(string text) => Spelling.Mapped(
        text, character => char.IsLetterOrDigit(character) ? char.ToLowerInvariant(character) : null);
}
