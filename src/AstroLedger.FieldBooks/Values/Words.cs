using System.Buffers;
using System.Text.RegularExpressions;

namespace AstroLedger.FieldBooks;

/// <summary>The other ways in which people write a field's words, units and signs, in English, Russian and Ukrainian.</summary>
internal static partial class Words
{
    private static readonly SearchValues<char> EndsOfNumbers = SearchValues.Create("0123456789°'\"′″’”");

    /// <summary>Each line begins with the standard word. The field decides whether it means anything there.</summary>
    private static readonly ILookup<string, string> Synonyms = Index("""
        L|л|кл|круг лево|круг ліво|лево|ліво|face left|cl|i|1|f1|face 1|face i|direct|d
        R|п|кп|круг право|право|face right|cr|ii|2|f2|face 2|face ii|reverse|reversed
        upper|top|верх|верхний|верхній
        lower|bottom|низ|нижний|нижній
        left|левый|лівий
        right|правый|правий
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

    private static readonly ILookup<string, string> Units = Index("""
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

    /// <summary>A dash in a table is how people show that a cell was left empty on purpose.</summary>
    public static bool MeansNothing(string text) => text is "-" or "–" or "—" or "−" or "--" or ['N' or 'n', '/', 'A' or 'a'];

    public static bool IsDitto(string text) => text is not [>= '0' and <= '9', ..] &&
        text.Trim('-', '–', '—', ' ').ToLowerInvariant() is "\"" or "''" or "”" or "″" or "〃" or "»" or "//" or "ditto" or "do." or "то же";

    /// <summary>The word as the field knows it, or else as it was.</summary>
    public static string Standard(Field field, string text)
    {
        if (field.TryRead(text) is not null)
        {
            return text;
        }

        var bare = Gap().Replace(text.TrimEnd('.'), " ");
        var words = bare.Split(' ', StringSplitOptions.RemoveEmptyEntries).Where(word => Vocabulary.Key(word) is not ("limb" or "край"));
        string[] candidates =
        [
            Numbers.WithPoints(text), bare, .. Synonyms[Vocabulary.Key(text)],
            string.Join(' ', words.Select(word => Synonyms[Vocabulary.Key(word)].FirstOrDefault() ?? word)),
        ];
        return candidates.Except([text]).FirstOrDefault(candidate => field.TryRead(candidate) is not null) ?? text;
    }

    /// <summary>Undoes what word processors and East Asian keyboards do to spaces, dashes and ASCII.</summary>
    public static string WithPlainSigns(string text) =>
        Spaces().Replace(
            Spelling.Mapped(text, sign => sign switch
            {
                '−' or '–' or '—' or '‑' or '‐' or '‒' => '-',
                >= '！' and <= '～' => (char)(sign - '！' + '!'),
                'ʹ' => '\'',
                'ʺ' => '"',
                _ => sign,
            }),
            " ");

    /// <summary>Translates the unit or hemisphere that ends a value: <c>740 мм рт. ст.</c>, <c>57 29 05 с.ш.</c></summary>
    public static string WithStandardUnits(string text)
    {
        var start = text.AsSpan().LastIndexOfAny(EndsOfNumbers) + 1;

        if (start == text.Length)
        {
            return text;
        }

        // In 1ч58м26,5с в.д. the letter after the last figure is the second of time, and not Celsius.
        start += CyrillicTime().IsMatch(text) && text.AsSpan(start) is ['с' or 'м', ..] ? 1 : 0;
        return Units[Vocabulary.Key(text[start..])].FirstOrDefault() is { } unit ? $"{text[..start]} {unit}".TrimStart() : text;
    }

    public static string WithTimeUnits(string text) => Numbers.HasFiguresOnly(text) ? text :
        TimeUnit().Replace(text, unit => Sign(unit.Value, inTime: true)).Replace('ʰ', 'h').Replace('ᵐ', 'm').Replace('ˢ', 's');

    /// <summary>Reads <c>57d29m05s</c> as arc and <c>1ч58м</c> as time, and mends the almanacs' <c>24°08′.5</c>.</summary>
    public static string WithAngleSigns(string text) => Numbers.HasFiguresOnly(text) ? text :
        SignBeforeFraction().Replace(
            LetteredArc().IsMatch(text)
                ? TimeUnit().Replace(text, unit => unit.Value == "S" ? unit.Value : Sign(unit.Value, inTime: false))
                : CyrillicTime().IsMatch(text) || text.Contains('ʰ') ? WithTimeUnits(text) : text,
            "$2$1");

    private static string Sign(string unit, bool inTime) => Heading.PlaceOf(unit) is { } place ? Heading.SignOf(place, inTime) : unit;

    private static ILookup<string, string> Index(string lines) =>
        lines.Split('\n').Select(line => line.Split('|'))
            .SelectMany(words => words.Skip(1).Select(word => new { Word = word, Standard = words[0] }))
            .ToLookup(pair => Vocabulary.Key(pair.Word), pair => pair.Standard);

    /// <summary>Any but one plain space.</summary>
    [GeneratedRegex(@"\s{2,}|[^\S ]")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"(?<=\p{L})[-_/+](?=\p{L})")]
    private static partial Regex Gap();

    [GeneratedRegex(@"(?<=[0-9] ?)\p{L}+")]
    private static partial Regex TimeUnit();

    [GeneratedRegex("[0-9] ?(d|deg)(?![a-z])")]
    private static partial Regex LetteredArc();

    [GeneratedRegex("[0-9] ?ч")]
    private static partial Regex CyrillicTime();

    [GeneratedRegex("""(?<=[0-9])([°'′’"″”])([.,][0-9]+)""")]
    private static partial Regex SignBeforeFraction();
}
