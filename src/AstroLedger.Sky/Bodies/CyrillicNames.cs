namespace AstroLedger.Sky.Bodies;

/// <summary>The Russian and Ukrainian names of the bodies, the navigational stars and their constellations.</summary>
/// <remarks>In the tables, an entry is the catalogue's name and then its spellings, each without spaces.</remarks>
public static class CyrillicNames
{
    private static readonly Lazy<Dictionary<string, string>> Bodies = new(() => IndexBySpelling(
    [
        "Sun солнце сонце", "Moon луна місяць", "Venus венера", "Mars марс", "Jupiter юпитер", "Saturn сатурн",
        "Aries овен точкаовна", "Polaris полярная полярна полярнаязвезда полярназоря полярназірка", "Acamar акамар",
        "Achernar ахернар", "Acrux акрукс", "Adhara адара", "Aldebaran альдебаран", "Alioth алиот",
        "Alkaid бенетнаш алькаид алькаїд", "Alnair альнаир альнаїр", "Alnilam альнилам", "Alphard альфард",
        "Alphecca альфекка гемма", "Alpheratz альферац", "Altair альтаир альтаїр", "Ankaa анкаа", "Antares антарес",
        "Arcturus арктур", "Atria атрия", "Avior авиор", "Bellatrix беллатрикс", "Betelgeuse бетельгейзе",
        "Canopus канопус", "Capella капелла капела", "Castor кастор", "Deneb денеб", "Denebola денебола",
        "Diphda дифда", "Dubhe дубхе", "Elnath эльнат нат", "Eltanin этамин эльтанин", "Enif эниф",
        "Fomalhaut фомальгаут", "Gacrux гакрукс", "Hadar хадар", "Hamal хамаль гамаль", "Kochab кохаб",
        "Markab маркаб", "Menkar менкар", "Menkent менкент", "Mirfak мирфак", "Miaplacidus миаплацидус", "Mizar мицар",
        "Nunki нунки", "Peacock пикок", "Pollux поллукс", "Procyon процион", "Rasalhague расальхаге", "Regulus регул",
        "Rigel ригель", "Sabik сабик", "Schedar шедар", "Shaula шаула", "Sirius сириус", "Spica спика",
        "Suhail сухайль", "Vega вега",
    ]));

    /// <summary>In the genitive, as they follow a star's letter.</summary>
    private static readonly Lazy<Dictionary<string, string>> Constellations = new(() => IndexBySpelling(
    [
        "And андромеды", "Aql орла", "Aqr водолея водолія", "Ari овна", "Aur возничего візничого", "Boo волопаса",
        "Cap козерога", "Car киля", "Cas кассиопеи кассіопеї", "Cen центавра", "Cep цефея", "Cet кита",
        "CMa большогопса бпса великогопса", "CMi малогопса мпса", "Cnc рака", "CrB севернойкороны північноїкорони",
        "Cru южногокреста південногохреста", "Crv ворона", "CVn гончихпсов гончихпсів", "Cyg лебедя", "Dra дракона",
        "Eri эридана", "Gem близнецов близнят", "Gru журавля", "Her геркулеса", "Hya гидры", "Leo льва лева",
        "Lib весов терезів", "Lyr лиры", "Oph змееносца змієносця", "Ori ориона", "Pav павлина павича", "Peg пегаса",
        "Per персея", "PsA южнойрыбы південноїриби", "Sco скорпиона", "Ser змеи змії", "Sgr стрельца стрільця",
        "Tau тельца тельця", "UMa большоймедведицы бмедведицы великоїведмедиці",
        "UMi малоймедведицы ммедведицы малоїведмедиці", "Vir девы діви",
    ]));

    private static readonly Lazy<Dictionary<string, string>> GreekLetters = new(() => IndexBySpelling(
    [
        "α альфа", "β бета", "γ гамма гама", "δ дельта", "ε эпсилон", "ζ дзета", "η эта", "θ тета", "ι йота",
        "κ каппа", "λ лямбда", "μ мю", "ν ню", "ξ кси", "ο омикрон", "π пи", "ρ ро", "σ сигма", "τ тау", "υ ипсилон",
        "φ фи", "χ хи", "ψ пси", "ω омега",
    ]));

    /// <summary>The catalogue's name: <c>Sun</c> for Солнце, <c>α Boo</c> for альфа Волопаса; else null.</summary>
    public static string? Standard(string name)
    {
        var hasCyrillicLetters = name.AsSpan().ContainsAnyInRange('\u0400', '\u04FF');
        if (!hasCyrillicLetters)
        {
            return null;
        }

        if (Bodies.Value.TryGetValue(Key(name), out var body))
        {
            return body;
        }

        var words = name.Trim().Split(' ', 2);
        if (words.Length < 2 || !Constellations.Value.TryGetValue(Key(words[1]), out var constellation))
        {
            return null;
        }

        var letter = GreekLetters.Value.GetValueOrDefault(Key(words[0]), words[0]);
        return $"{letter} {constellation}";
    }

    /// <summary>The two languages spell most names alike, but for these vowels.</summary>
    private static string Key(string name) => Spelling.Mapped(name.ToLowerInvariant(), character => character switch
    {
        'і' or 'ї' or 'ы' or 'i' => 'и',
        'э' or 'є' or 'ё' => 'е',
        _ => char.IsLetterOrDigit(character) ? character : null,
    });

    private static Dictionary<string, string> IndexBySpelling(string[] entries)
    {
        var index = new Dictionary<string, string>();
        foreach (var names in entries.Select(entry => entry.Split(' ')))
        {
            foreach (var spelling in names[1..])
            {
                index.TryAdd(Key(spelling), names[0]);
            }
        }

        return index;
    }
}
