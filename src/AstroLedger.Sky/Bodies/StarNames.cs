namespace AstroLedger.Sky;

/// <summary>Brings the spellings of a star's name to one key: <c>α² Librae</c>, <c>alf2 Lib</c> and <c>Alpha2 lib</c> agree.</summary>
internal static class StarNames
{
    private const string GreekLetters = "αβγδεζηθικλμνξοπρστυφχψω";

    private static readonly string[] GreekNames =
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi psi omega"
            .Split(' ');

    private const string Genitives =
        "and andromedae,ant antliae,aps apodis,aqr aquarii,aql aquilae,ara arae,ari arietis,aur aurigae,boo bootis,cae caeli,"
        + "cam camelopardalis,cnc cancri,cvn canumvenaticorum,cma canismajoris,cmi canisminoris,cap capricorni,car carinae,"
        + "cas cassiopeiae,cen centauri,cep cephei,cet ceti,cha chamaeleontis,cir circini,col columbae,com comaeberenices,"
        + "cra coronaeaustralis,crb coronaeborealis,crv corvi,crt crateris,cru crucis,cyg cygni,del delphini,dor doradus,"
        + "dra draconis,equ equulei,eri eridani,for fornacis,gem geminorum,gru gruis,her herculis,hor horologii,hya hydrae,"
        + "hyi hydri,ind indi,lac lacertae,leo leonis,lmi leonisminoris,lep leporis,lib librae,lup lupi,lyn lyncis,lyr lyrae,"
        + "men mensae,mic microscopii,mon monocerotis,mus muscae,nor normae,oct octantis,oph ophiuchi,ori orionis,pav pavonis,"
        + "peg pegasi,per persei,phe phoenicis,pic pictoris,psc piscium,psa piscisaustrini,pup puppis,pyx pyxidis,ret reticuli,"
        + "sge sagittae,sgr sagittarii,sco scorpii,scl sculptoris,sct scuti,ser serpentis,sex sextantis,tau tauri,tel telescopii,"
        + "tri trianguli,tra trianguliaustralis,tuc tucanae,uma ursaemajoris,umi ursaeminoris,vel velorum,vir virginis,"
        + "vol volantis,vul vulpeculae";

    private static readonly Dictionary<string, string> Constellations = Genitives.Split(',')
        .SelectMany(pair => new[] { (pair[..3], pair[..3]), (pair[4..], pair[..3]) })
        .ToDictionary();

    public static string Key(string name)
    {
        var words = name.Replace('¹', '1').Replace('²', '2').Replace('³', '3').Replace('ö', 'o')
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (words is [var letter, _, ..])
        {
            var index = words is [_, [>= '1' and <= '9'], _, ..] ? words[1] : "";
            if (Constellations.TryGetValue(Letters(string.Concat(words[(index == "" ? 1 : 2)..])), out var constellation))
            {
                return $"{Designation(letter + index)} {constellation}";
            }
        }

        return Letters(string.Concat(words));
    }

    /// <summary>A Greek letter by its name, with any index. A Latin letter keeps its case: g Cen is not G Cen.</summary>
    private static string Designation(string written)
    {
        var letter = written.TrimEnd("0123456789".ToCharArray());
        var lower = letter.ToLowerInvariant().TrimEnd('.');
        var name = lower switch
        {
            [var sign] when GreekLetters.Contains(sign) => GreekNames[GreekLetters.IndexOf(sign)],
            "alf" => "alpha",
            "tet" => "theta",
            "ksi" => "xi",
            { Length: > 1 } => Array.Find(
                GreekNames, name => name == lower || (lower.Length == 3 && name.StartsWith(lower, StringComparison.Ordinal))),
            _ => null,
        };
        return (name ?? letter) + written[letter.Length..];
    }

    private static string Letters(string text) =>
        Spelling.Mapped(text, sign => char.IsLetterOrDigit(sign) ? char.ToLowerInvariant(sign) : null);
}
