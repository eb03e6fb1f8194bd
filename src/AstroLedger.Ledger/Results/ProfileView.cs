using AstroLedger.Reduction;
using AstroLedger.Reduction.Levelling;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Results;

/// <summary>The geoid along a line of stations, levelled from their current deflections.</summary>
/// <param name="Datum">That of the stations' coordinates; null where their books name none.</param>
/// <param name="Behind">Whether any station's values have yet to follow a change.</param>
public sealed record ProfileView(
    ConstantsName Constants,
    string? Datum,
    bool Behind,
    IReadOnlyList<ProfilePoint> Points,
    Misclosure? Misclosure,
    ModelFit? Model,
    IReadOnlyList<Finding> Findings)
{
    private const int MostStations = 500;

    /// <param name="names">In the order of the line: for each station a name, its identifier or its id.</param>
    /// <param name="constants">Under any set but the adopted one, the deflections are computed now.</param>
    public static async Task<ProfileView> LoadAsync(
        IQuerySession db, IReadOnlyList<string> names, string? constants = null)
    {
        if (names.Count > MostStations)
        {
            throw Refuse($"A profile has at most {MostStations} stations. Level the line in parts.");
        }

        var stations = new List<StationView>();
        foreach (var name in names)
        {
            var station = await StationView.LoadAsync(db, name, constants);
            var holder = station.MergedInto?.Id.ToString();
            stations.Add(holder is null ? station : await StationView.LoadAsync(db, holder, constants));
        }

        return Level(stations);
    }

    private static ProfileView Level(List<StationView> inOrder)
    {
        var stations = inOrder.DistinctBy(station => station.Id).ToList();
        RequireDeflections(stations);
        var datum = RequireOneDatum(stations);
        var profile = AstrogeodeticLevelling.Level(inOrder.ConvertAll(ToProfileStation));
        var findings = Check(stations).Concat(profile.Findings).OrderByDescending(finding => finding.Severity);
        return new ProfileView(
            (stations.Find(station => !station.Behind) ?? stations[0]).Constants,
            datum,
            stations.Exists(station => station.Behind),
            profile.Points,
            profile.Misclosure,
            profile.Model,
            [.. findings]);
    }

    /// <summary>A component that rests on the guess in a book's header is no observation.</summary>
    private static Deflection Observed(StationView station)
    {
        var deflection = station.Deflection ?? new Deflection(XiArcsec: null, EtaArcsec: null);
        return station.FixedPosition is not null ? deflection : deflection with
        {
            XiArcsec = station.Latitude is null ? null : deflection.XiArcsec,
            EtaArcsec = station.Longitude is null ? null : deflection.EtaArcsec,
        };
    }

    private static ProfileStation ToProfileStation(StationView station) =>
        new(station.Name, station.Geodetic!.Site, Observed(station));

    private static void RequireDeflections(List<StationView> stations)
    {
        if (NamesOf(stations, station => station.Geodetic is null) is { } unplaced)
        {
            throw Refuse($"There are no geodetic coordinates for {unplaced}. Load them, or leave such stations out.");
        }

        static bool HasNone(StationView station) => Observed(station) is { XiArcsec: null, EtaArcsec: null };
        if (NamesOf(stations, station => station.Behind && HasNone(station)) is { } unreduced)
        {
            throw Refuse($"There is no deflection yet for {unreduced}: the results are behind. Try again shortly.");
        }

        if (NamesOf(stations, HasNone) is { } unobserved)
        {
            throw Refuse($"There is no deflection for {unobserved}, since no latitude or longitude was observed "
                + "there. Leave such stations out.");
        }
    }

    /// <summary>Each datum has its own ellipsoid, and a geoid can be levelled above only one.</summary>
    private static string? RequireOneDatum(List<StationView> stations)
    {
        var byDatum = stations
            .Where(station => station.Deflection!.Datum is not null)
            .GroupBy(station => KeyOf(station.Deflection!.Datum!))
            .Select(same => (same.First().Deflection!.Datum, Names: NamesOf(same, _ => true)))
            .ToList();
        if (byDatum.Count > 1)
        {
            var each = string.Join("; ", byDatum.Select(group => $"{group.Names} on {group.Datum}"));
            throw Refuse($"The stations are on different datums: {each}. Give them coordinates on one.");
        }

        return byDatum.FirstOrDefault().Datum;
    }

    /// <summary>A book may name a datum by its code.</summary>
    private static string KeyOf(string datum) =>
        Names.Key(AstroLedger.Reduction.Geodesy.Datum.FindBuiltIn(datum)?.Name ?? datum);

    private static IEnumerable<Finding> Check(List<StationView> stations)
    {
        if (NamesOf(stations, station => station.Behind) is { } behind)
        {
            yield return new Finding("behind", Severity.Warning, [],
                $"The results of {behind} have yet to follow a change, so the profile may still move.");
        }

        if (NamesOf(stations, station => station.Findings.Any(SpoilsDeflection)) is { } doubtful)
        {
            yield return new Finding("doubtful-station", Severity.Warning, [],
                $"The findings of {doubtful} put a deflection in doubt, and with it the geoid from there on.");
        }

        if (NamesOf(stations, station => station.Deflection!.Datum is null) is { } unnamed)
        {
            var isMixed = stations.Exists(station => station.Deflection!.Datum is not null);
            yield return new Finding("datum-assumed", isMixed ? Severity.Warning : Severity.Note, [],
                $"The coordinates of {unnamed} name no datum. All the stations are taken to be on the same one.");
        }
    }

    private static bool SpoilsDeflection(StationFinding finding) => finding.Severity == Severity.Error
        || finding.Code is "deflection" or "geodetic-conflict" or "sessions-disagree";

    /// <summary>Null if there is no such station.</summary>
    private static string? NamesOf(IEnumerable<StationView> stations, Func<StationView, bool> condition)
    {
        var names = stations.Where(condition).Select(station => station.Name).ToList();
        return names.Count > 0 ? Spelling.Some(names) : null;
    }

    private static RefusalException Refuse(string message) => new(message) { Field = "station" };
}
