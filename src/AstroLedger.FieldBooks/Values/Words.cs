using System.Buffers;
using System.Text.RegularExpressions;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.Values;

/// <summary>
/// Rewrites the words, units and signs of a value in their standard forms, from English, Russian and Ukrainian.
/// </summary>
internal static partial class Words
{
    private static readonly SearchValues<char> EndsOfNumbers = SearchValues.Create("0123456789°'\"′″’”");

    /// <summary>Each line begins with the standard word. The field decides whether that is one of its values.</summary>
    private static readonly ILookup<string, string> Synonyms = IndexSynonyms("""
        L|л|кл|круг лево|круг ліво|лево|ліво|face left|cl|i|1|f1|face 1|face i|direct|d
        R|п|кп|круг право|право|face right|cr|ii|2|f2|face 2|face ii|reverse|reversed
        upper|top|верх|верхний|верхній
        lower|bottom|низ|нижний|нижній
        left|левый|лівий
        right|правый|правий
        leading|preceding|передний|передній
        trailing|following|задний|задній
        centre|middle|центр|середина
        east|восток|схід
        west|запад|захід
        north|север|північ
        south|юг|південь
        rising|rise|sunrise|восход|схід
        setting|set|sunset|заход|захід
        julian|юлианский|старый стиль|юліанський|старий стиль
        gregorian|григорианский|новый стиль|григоріанський|новий стиль
        latitude|широта
        longitude|долгота|довгота
        """);

    private static readonly ILookup<string, string> Units = IndexSynonyms("""
        N|north|сш|пнш
        S|south|юш|пдш
        E|east|вд|схд
        W|west|зд|зхд
        C|℃|с|degc|celsius
        F|℉|degf|fahrenheit
        hPa|гпа|мбар|мб|millibar|millibars
        mmHg|ммртст|torr
        m|м|metre|metres|meter|meters
        km|км
        ft|feet|foot
        kn|уз|вуз
        gon|гон|gons|grads
        """);

    /// <summary>Whether the text is a dash or "n/a", which shows that a cell was left empty on purpose.</summary>
    public static bool MeansNothing(string text) =>
        text is "-" or "–" or "—" or "−" or "--" || text.Equals("n/a", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether the text says that the value is the same as in the row above.</summary>
    public static bool IsDitto(string text)
    {
        if (text == "" || char.IsAsciiDigit(text[0]))
        {
            return false;
        }

        var mark = text.Trim('-', '–', '—', ' ').ToLowerInvariant();
        return mark is "\"" or "''" or "”" or "″" or "〃" or "»" or "//" or "ditto" or "do." or "то же";
    }

    /// <summary>A spelling of the text that the field accepts. If there is none, the text is unchanged.</summary>
    public static string Standardise(Field field, string text)
    {
        if (field.Accepts(text))
        {
            return text;
        }

        return OtherSpellings(text).FirstOrDefault(field.Accepts) ?? text;
    }

    /// <summary>Null for a grid that is no built-in zone. PROJ reads its name or its WKT as it is written.</summary>
    public static string? StandardiseZone(string written)
    {
        var text = WithPlainSigns(written);
        var zones = GridNames.IsWkt(text) ? [] : OtherSpellings(text).Prepend(text).Where(GridNames.IsZone).ToList();
        return zones.Find(Fields.Grid.Accepts) ?? zones.FirstOrDefault();
    }

    /// <summary>Undoes what word processors and East Asian keyboards do to spaces, dashes and ASCII.</summary>
    public static string WithPlainSigns(string text) =>
        UnusualSpace().Replace(Spelling.Mapped(text, sign => PlainSign(sign)), " ");

    /// <summary>Translates the unit or hemisphere that ends a value, as in <c>740 мм рт. ст.</c></summary>
    public static string WithStandardUnits(string text)
    {
        var unitStart = text.AsSpan().LastIndexOfAny(EndsOfNumbers) + 1;
        if (unitStart == text.Length)
        {
            return text;
        }

        // In 1ч58м26,5с в.д. the letter after the last figure is the second of time, and does not mean Celsius.
        if (text[unitStart] is 'с' or 'м' && CyrillicHours().IsMatch(text))
        {
            unitStart++;
        }

        var unit = Units[Vocabulary.Simplify(text[unitStart..])].FirstOrDefault();
        return unit is null ? text : $"{text[..unitStart]} {unit}".TrimStart();
    }

    /// <summary>Rewrites the units of a time as h, m and s.</summary>
    public static string WithTimeUnits(string text)
    {
        if (Numbers.HasFiguresOnly(text))
        {
            return text;
        }

        return LettersAfterFigure().Replace(text, unit => StandardSign(unit.Value, inTime: true))
            .Replace('ʰ', 'h')
            .Replace('ᵐ', 'm')
            .Replace('ˢ', 's');
    }

    /// <summary>
    /// Rewrites <c>57d29m05s</c> with the signs of arc and <c>1ч58м</c> with those of time, and moves the last sign of
    /// an almanac's <c>24°08′.5</c> behind the fraction.
    /// </summary>
    public static string WithAngleSigns(string text)
    {
        if (Numbers.HasFiguresOnly(text))
        {
            return text;
        }

        if (LetteredDegrees().IsMatch(text))
        {
            // A capital S is the southern hemisphere, and not seconds.
            text = LettersAfterFigure().Replace(
                text, unit => unit.Value == "S" ? unit.Value : StandardSign(unit.Value, inTime: false));
        }
        else if (CyrillicHours().IsMatch(text) || text.Contains('ʰ'))
        {
            text = WithTimeUnits(text);
        }

        return SignBeforeFraction().Replace(text, "${fraction}${sign}");
    }

    private static IEnumerable<string> OtherSpellings(string text)
    {
        var spaced = SignBetweenWords().Replace(text.TrimEnd('.'), " ");
        string[] candidates =
        [
            Numbers.WithPoints(text),
            spaced,
            .. Synonyms[Vocabulary.Simplify(text)],
            TranslateWordByWord(spaced),
        ];
        return candidates.Except([text]);
    }

    /// <summary>Translates a phrase such as "верхній правий край", leaving out the word for "limb".</summary>
    private static string TranslateWordByWord(string phrase)
    {
        var words = phrase.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Where(word => Vocabulary.Simplify(word) is not ("limb" or "edge" or "край"))
            .Select(word => Synonyms[Vocabulary.Simplify(word)].FirstOrDefault() ?? word);
        return string.Join(' ', words);
    }

    private static char PlainSign(char sign) => sign switch
    {
        '−' or '–' or '—' or '‑' or '‐' or '‒' => '-',

        // The full-width forms are in the same order as ASCII.
        >= '！' and <= '～' => (char)(sign - '！' + '!'),
        'ʹ' => '\'',
        'ʺ' => '"',
        _ => sign,
    };

    private static string StandardSign(string unit, bool inTime) =>
        SexagesimalUnits.FindPlace(unit)?.Sign(inTime) ?? unit;

    private static ILookup<string, string> IndexSynonyms(string lines)
    {
        var entries =
            from line in lines.Split('\n')
            let words = line.Split('|')
            from synonym in words.Skip(1)
            select (Synonym: Vocabulary.Simplify(synonym), Standard: words[0]);
        return entries.ToLookup(entry => entry.Synonym, entry => entry.Standard);
    }

    /// <summary>Any white space other than one plain space.</summary>
    [GeneratedRegex(@"\s{2,}|[^\S ]")]
    private static partial Regex UnusualSpace();

    [GeneratedRegex(@"(?<=\p{L})[-_/+](?=\p{L})")]
    private static partial Regex SignBetweenWords();

    [GeneratedRegex(@"(?<=[0-9] ?)\p{L}+")]
    private static partial Regex LettersAfterFigure();

    [GeneratedRegex("[0-9] ?(d|deg)(?![a-z])")]
    private static partial Regex LetteredDegrees();

    [GeneratedRegex("[0-9] ?ч")]
    private static partial Regex CyrillicHours();

    [GeneratedRegex("""(?<=[0-9])(?<sign>[°'′’"″”])(?<fraction>[.,][0-9]+)""")]
    private static partial Regex SignBeforeFraction();
}
