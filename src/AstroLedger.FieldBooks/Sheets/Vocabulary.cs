namespace AstroLedger.FieldBooks;

/// <summary>The names of keys, columns and tables, in any letter case and spacing, and what else people call them.</summary>
internal static class Vocabulary
{
    /// <summary>The table that only the header of an instrument's file has.</summary>
    public const string Points = "points";

    /// <summary>
    /// Each line begins with the standard name. A synonym serves only where its field may stand. "Index error" and
    /// "clock error" are not here: most people give them the opposite sign to a correction.
    /// </summary>
    private const string Synonyms = """
        method|способ|метод|спосіб
        station|site|station name|пункт|станция|станція
        observer|observed by|наблюдатель|спостерігач
        instrument|theodolite|sextant|инструмент|прибор|теодолит|інструмент|прилад|теодоліт
        chronometer|watch|хронометр
        vessel|ship|судно
        latitude|lat|dr latitude|широта
        longitude|lon|long|lng|dr longitude|долгота|довгота
        height|elevation|высота пункта|висота пункту
        mark|reference object|ro|azimuth mark|земной предмет|орп|земний предмет
        date|дата
        clock keeps|time zone|time scale|шкала времени|шкала часу
        clock correction|chronometer correction|watch correction|поправка часов|поправка хронометра|поправка годинника
        clock rate|chronometer rate|ход часов|ход хронометра|хід годинника|хід хронометра
        ut1-utc|dut1
        vertical circle|вертикальный круг|вертикальний круг
        zenith place|mz|место зенита|мз|місце зеніту
        collimation|коллимация|колімація
        micrometer centre|micrometer center
        index correction|ic|поправка индекса|поправка індексу
        eye height|height of eye|hoe|высота глаза|висота ока
        course|cog|курс
        speed|sog|скорость|швидкість
        temperature|temp|air temperature|температура
        pressure|barometer|air pressure|давление|тиск
        humidity|rh|relative humidity|влажность|вологість
        set|round|series|set no|set number|прием|приём|прийом
        target|body|object|star|светило|объект|цель|звезда|світило|ціль|зоря
        limb|edge|край
        face|круг
        clock|time|clock time|clock reading|chronometer|watch|watch time|время|хронометр|час
        stopwatch|секундомер|секундомір
        horizontal|hz|hcr|horizontal circle|horizontal angle|horizontal reading|гк|горизонтальный круг|горизонтальний круг
        vertical|v|va|vcr|vertical circle|vertical angle|vertical reading|вк|вертикальный круг|вертикальний круг
        tilt|наклон|нахил
        side|сторона
        altitude|hs|alt|sextant altitude|высота|висота
        bearing|compass bearing|пеленг
        remark|remarks|note|notes|comment|comments|примечание|примечания|примітка|примітки
        signal|true time|сигнал
        left|l|face left|кл
        right|r|face right|кп
        body|target|object|star|светило|світило
        ut|ut1|gmt
        ra|right ascension
        declination|dec|decl|склонение|схилення
        semidiameter|sd|радиус|радіус
        parallax|hp|horizontal parallax|параллакс|паралакс
        """;

    /// <summary>In the order of <see cref="Reduction.Table"/>.</summary>
    private static readonly string[][] Tables =
    [
        ["sights", "sight", "observations", "readings", "наблюдения", "спостереження"],
        ["time signals", "time signal", "signals", "сигналы времени", "сигнали часу"],
        ["zenith place", "место зенита", "місце зеніту"],
        ["almanac", "yearbook", "ежегодник", "щорічник"],
    ];

    private static readonly ILookup<string, Field> ByKey = Index();

    public static Field? Find(string written, Places place) => ByKey[Key(written)].FirstOrDefault(field => (field.Places & place) != 0);

    public static Field? Nearest(string written, Places place) =>
        Spelling.Nearest(written.Trim(), Fields.In(place).Select(field => field.Name)) is { } name ? Find(name, place) : null;

    public static string Suggest(string written, Places place) =>
        Key(written).EndsWith("error", StringComparison.Ordinal) && Find($"{Key(written)[..^5]}correction", place) is { } correction
            ? $" Give the {correction}: what is added to a reading, which is usually the error with the other sign."
            : Spelling.Suggest(
                written, Fields.In(place).Select(field => field.Name).Concat(place == Places.Header ? Conventions.Keys : []));

    public static Table? Table(string written) =>
        Array.FindIndex(Tables, names => names.Any(name => Key(name) == Key(written))) is >= 0 and var at ? (Table)at : null;

    public static string NameOf(Table table) => Tables[(int)table][0];

    public static bool StartsWithKey(SheetRow row) =>
        row.From(0) is [var key, ..] && (Heading.Find(key.Text, Places.Header) is not null || Conventions.Key(key.Text) is not null);

    /// <summary>What is left of a name without its case, its spacing and a closing colon.</summary>
    public static string Key(string name) =>
        Spelling.Mapped(name, sign => char.IsWhiteSpace(sign) || sign is '_' or '-' or '−' or '–' or '.' or ':' ? null : sign)
            .ToLowerInvariant();

    private static ILookup<string, Field> Index()
    {
        var fields = Fields.In(~default(Places)).ToDictionary(field => field.Name);
        return fields.Keys.Concat(Synonyms.Split('\n'))
            .Select(line => line.Split('|'))
            .SelectMany(names => names.Select(name => new { Name = name, Field = fields[names[0]] }))
            .ToLookup(pair => Key(pair.Name), pair => pair.Field);
    }
}
