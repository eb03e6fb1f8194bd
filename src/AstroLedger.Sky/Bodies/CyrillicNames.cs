namespace AstroLedger.Sky;

/// <summary>The Russian and Ukrainian names of the bodies, the navigational stars and their constellations.</summary>
public static class CyrillicNames
{
    private const string Bodies =
        "Sun солнце сонце,Moon луна місяць,Venus венера,Mars марс,Jupiter юпитер,Saturn сатурн,Aries овен точкаовна,"
        + "Polaris полярная полярна полярнаязвезда полярназоря полярназірка,Acamar акамар,Achernar ахернар,Acrux акрукс,Adhara адара,"
        + "Aldebaran альдебаран,Alioth алиот,Alkaid бенетнаш алькаид алькаїд,Alnair альнаир альнаїр,Alnilam альнилам,Alphard альфард,"
        + "Alphecca альфекка гемма,Alpheratz альферац,Altair альтаир альтаїр,Ankaa анкаа,Antares антарес,Arcturus арктур,Atria атрия,"
        + "Avior авиор,Bellatrix беллатрикс,Betelgeuse бетельгейзе,Canopus канопус,Capella капелла капела,Castor кастор,Deneb денеб,"
        + "Denebola денебола,Diphda дифда,Dubhe дубхе,Elnath эльнат нат,Eltanin этамин эльтанин,Enif эниф,Fomalhaut фомальгаут,"
        + "Gacrux гакрукс,Hadar хадар,Hamal хамаль гамаль,Kochab кохаб,Markab маркаб,Menkar менкар,Menkent менкент,Mirfak мирфак,"
        + "Miaplacidus миаплацидус,Mizar мицар,Nunki нунки,Peacock пикок,Pollux поллукс,Procyon процион,Rasalhague расальхаге,"
        + "Regulus регул,Rigel ригель,Sabik сабик,Schedar шедар,Shaula шаула,Sirius сириус,Spica спика,Suhail сухайль,Vega вега";

    private const string Genitives =
        "And андромеды,Aql орла,Aqr водолея водолія,Ari овна,Aur возничего візничого,Boo волопаса,Cap козерога,Car киля,"
        + "Cas кассиопеи кассіопеї,Cen центавра,Cep цефея,Cet кита,CMa большогопса бпса великогопса,CMi малогопса мпса,Cnc рака,"
        + "CrB севернойкороны північноїкорони,Cru южногокреста південногохреста,Crv ворона,CVn гончихпсов гончихпсів,Cyg лебедя,"
        + "Dra дракона,Eri эридана,Gem близнецов близнят,Gru журавля,Her геркулеса,Hya гидры,Leo льва лева,Lib весов терезів,Lyr лиры,"
        + "Oph змееносца змієносця,Ori ориона,Pav павлина павича,Peg пегаса,Per персея,PsA южнойрыбы південноїриби,Sco скорпиона,"
        + "Ser змеи змії,Sgr стрельца стрільця,Tau тельца тельця,UMa большоймедведицы бмедведицы великоїведмедиці,"
        + "UMi малоймедведицы ммедведицы малоїведмедиці,Vir девы діви";

    private const string Letters =
        "α альфа,β бета,γ гамма гама,δ дельта,ε эпсилон,ζ дзета,η эта,θ тета,ι йота,κ каппа,λ лямбда,μ мю,ν ню,ξ кси,ο омикрон,π пи,"
        + "ρ ро,σ сигма,τ тау,υ ипсилон,φ фи,χ хи,ψ пси,ω омега";

    private static readonly Lazy<Dictionary<string, string>[]> Tables = new(() => [Index(Bodies), Index(Genitives), Index(Letters)]);

    /// <summary>The name that the catalogue knows: <c>Sun</c> for Солнце, <c>α Boo</c> for альфа Волопаса. Null for any other.</summary>
    public static string? Standard(string name)
    {
        if (!name.AsSpan().ContainsAnyInRange('Ѐ', 'ӿ'))
        {
            return null;
        }

        var (bodies, genitives, letters) = (Tables.Value[0], Tables.Value[1], Tables.Value[2]);
        return bodies.GetValueOrDefault(Key(name))
            ?? (name.Trim().Split(' ', 2) is [var letter, var rest] && genitives.TryGetValue(Key(rest), out var constellation)
                ? $"{letters.GetValueOrDefault(Key(letter), letter)} {constellation}"
                : null);
    }

    /// <summary>The two languages spell most names alike, but for these vowels.</summary>
    private static string Key(string name) =>
        string.Concat(name.ToLowerInvariant().Where(char.IsLetterOrDigit).Select(sign => sign switch
        {
            'і' or 'ї' or 'ы' or 'i' => 'и',
            'э' or 'є' or 'ё' => 'е',
            _ => sign,
        }));

    private static Dictionary<string, string> Index(string entries) =>
        entries.Split(',').Select(entry => entry.Split(' '))
            .SelectMany(names => names.Skip(1).Select(name => (Key: Key(name), Standard: names[0])))
            .DistinctBy(pair => pair.Key)
            .ToDictionary();
}
