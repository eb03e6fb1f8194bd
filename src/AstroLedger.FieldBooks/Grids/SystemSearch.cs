using System.Runtime.InteropServices;
using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.Grids;

/// <summary>Finds coordinate systems in PROJ's database by what people write. It never guesses.</summary>
/// <remarks>Each refusal continues a sentence that begins with what was written.</remarks>
internal sealed class SystemSearch(ProjContext context)
{
    private const int MostCandidates = 6;

    /// <summary>PROJ's confidence that two systems are the same but for their names.</summary>
    private const int EquivalentPercent = 70;

    public ProjObject Open(string code)
    {
        var system = Proj.Create(context.Handle, code);
        return system.IsInvalid ? throw new RefusalException("is not a code in PROJ's database") : system;
    }

    public ProjObject ParseWkt(string wkt)
    {
        var system = Proj.CreateFromWkt(context.Handle, wkt, ["STRICT=NO", null], 0, out var errors);
        var firstError = errors == 0 ? null : Proj.Text(Marshal.ReadIntPtr(errors));
        Proj.DestroyTexts(errors);
        var cause = Spelling.Quotable(firstError?.Split('\n')[0].TrimEnd('.', ':') ?? "it defines no system");
        return system.IsInvalid ? throw new RefusalException($"is not WKT that PROJ can read: {cause}") : system;
    }

    /// <summary>The code of the one grid that has a name.</summary>
    public string GridNamed(string name)
    {
        if (TheOnly(Named(name, ProjType.Projected)) is { } code)
        {
            return code;
        }

        var similar = Similar(name);
        throw new RefusalException(similar.Count > 0
            ? $"is not the whole name of a grid. Did you mean {List(similar)}?"
            : "is not a grid that PROJ knows. Write it like EPSG:27700, UTM 33N or Gauss-Kruger 5, or name a WKT file");
    }

    /// <summary>The code of the geographic system that has a name, or whose datum has it. Null if none has.</summary>
    public string? DatumNamed(string name) =>
        TheOnly(Named(name, ProjType.Geographic2D))
        ?? TheOnly([.. Named(name, ProjType.Datum).SelectMany(datum => SystemsOf(datum.Code))]);

    /// <summary>The code of the system of latitude and longitude that stands for a geodetic system's datum.</summary>
    public string? Identify(ProjObject system)
    {
        if (system is { Type: ProjType.Geographic2D, Code: { } code })
        {
            return code;
        }

        using var datum = Proj.Datum(context.Handle, system);
        return datum is { IsInvalid: false, Code: { } datumCode } && SystemsOf(datumCode) is [var first, ..]
            ? first.Code
            : Equivalent(system);
    }

    private static string? TheOnly(List<Entry> entries) => entries switch
    {
        [] => null,
        [var only] => only.Code,
        _ => throw new RefusalException($"may mean {List(entries)}. Write the code of the one that is meant"),
    };

    private static string List(List<Entry> entries)
    {
        var shown = entries.Take(MostCandidates).Select(entry => $"{entry.Code} ({entry.Name})");
        var more = entries.Count > MostCandidates ? $" or one of {entries.Count - MostCandidates} more" : "";
        return string.Join(" or ", shown) + more;
    }

    private static Entry? ToEntry(ProjObject item) =>
        item.Code is { } code && Proj.IsDeprecated(item) == 0 ? new Entry(code, item.Name) : null;

    /// <summary>Other authorities repeat many of EPSG's systems, which would make every name ambiguous.</summary>
    private static List<Entry> EpsgIfAny(IEnumerable<Entry> entries)
    {
        var all = entries.Distinct().ToList();
        var ofEpsg = all.FindAll(entry => entry.Code.StartsWith("EPSG:", StringComparison.Ordinal));
        return ofEpsg.Count > 0 ? ofEpsg : all;
    }

    /// <summary>Those with the name itself, or else with it as an alias, or else with it spaced otherwise.</summary>
    private List<Entry> Named(string name, ProjType type)
    {
        bool HasName(Entry entry) => Names.SameLettersAndDigits(entry.Name, name);

        var exact = Search(name, type, isApproximate: false);
        return EpsgIfAny(
            exact.Exists(HasName) ? exact.Where(HasName)
            : exact.Count > 0 ? exact
            : Search(name, type, isApproximate: true).Where(HasName));
    }

    /// <summary>The grids whose names hold the text, or else those that are spelled most like it.</summary>
    private List<Entry> Similar(string name)
    {
        if (EpsgIfAny(Search(name, ProjType.Projected, isApproximate: true)) is [_, ..] containing)
        {
            return containing;
        }

        var words = name.Split([' ', '/'], StringSplitOptions.RemoveEmptyEntries);
        int SharedWords(Entry entry) =>
            words.Count(word => Spelling.Nearest(word, entry.Name.Split(' ')) is not null);

        var longest = words.Where(word => word.Length > 4).OrderByDescending(word => word.Length).Take(3);
        var related = EpsgIfAny(longest.SelectMany(word => Search(word, ProjType.Projected, isApproximate: true)));
        var most = related.Select(SharedWords).DefaultIfEmpty().Max();
        return 2 * most >= words.Length ? related.FindAll(entry => SharedWords(entry) == most) : [];
    }

    private List<Entry> Search(string name, ProjType type, bool isApproximate)
    {
        const int Limit = 200;
        var list = Proj.CreateFromName(context.Handle, null, name, type, 1, isApproximate ? 1 : 0, Limit, 0);
        return context.Read(list, ToEntry);
    }

    /// <summary>A datum's systems differ only in their axes, so the first is as good as any.</summary>
    private List<Entry> SystemsOf(string datumCode)
    {
        var parts = datumCode.Split(':', 2);
        var list = Proj.SystemsOfDatum(context.Handle, parts[0], parts[0], parts[1], "geographic 2D");
        return [.. context.Read(list, ToEntry).Take(1)];
    }

    private unsafe string? Equivalent(ProjObject system)
    {
        var list = Proj.Identify(context.Handle, system, "EPSG", 0, out var percents);
        var matches = context.Read(list, item => item.Code ?? "");
        var isSure = matches.Count > 0
            && percents[0] >= EquivalentPercent
            && (matches.Count == 1 || percents[1] < percents[0]);
        Proj.DestroyNumbers(percents);
        return isSure ? matches[0] : null;
    }

    private sealed record Entry(string Code, string Name);
}
