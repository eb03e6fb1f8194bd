using AstroLedger.Reduction;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reports.Exchange;

/// <summary>
/// Names the marks of a network. A mark's name belongs to its station, so three stations may each have a "Beacon".
/// They are one point only if the user says so, or if the name is that of a station which lies on the line.
/// A mark that is on record as a station has that station's name.
/// </summary>
internal sealed class NetworkPoints
{
    private const double EarthRadiusKm = 6371;

    /// <summary>No terrestrial line is longer.</summary>
    private const double LongestLineKm = 400;

    /// <summary>An astronomic position may lie 1′ from the true one, and a header's is often rounded.</summary>
    private const double PositionErrorKm = 4;

    private readonly Dictionary<(string Station, string Mark), string> names = [];
    private readonly HashSet<string> takenKeys;

    public NetworkPoints(IReadOnlyList<StationResults> stations)
    {
        var stationsByKey = stations.ToLookup(station => Names.Key(station.Station));
        var linesByMark = stations
            .SelectMany(station => station.Values.Select(value => new Line(station, value)))
            .Where(line => line.Azimuth is { Mark: not null, FromCoordinates: null or { Station: null } })
            .DistinctBy(line => line.Key)
            .ToLookup(line => line.Key.Mark);
        takenKeys = [.. stationsByKey.Select(named => named.Key), .. linesByMark.Select(named => named.Key)];
        var values = stations.SelectMany(station => station.Values);
        takenKeys.UnionWith(values.Select(value => value.FromCoordinates?.Station).OfType<string>().Select(Names.Key));
        foreach (var lines in linesByMark)
        {
            Name([.. lines], namesake: stationsByKey[lines.Key].FirstOrDefault());
        }
    }

    /// <summary>Which marks were joined, and which were kept apart.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>The point that an azimuth is aimed at, or null for a coordinate.</summary>
    public string? NameOfMark(StationResults station, ExportedValue value) =>
        value.Mark is null
            ? null
            : AdjustmentXml.SafeText(value.FromCoordinates?.Station ?? names[new Line(station, value).Key]);

    /// <summary>Whether a line can end at a station. If a position is unknown, the name decides.</summary>
    private static bool MayEndAt(Line line, StationResults target)
    {
        if (line.From.Position is not { } from || target.Position is not { } to)
        {
            return true;
        }

        var distanceKm = from.DistanceTo(to).Radians * EarthRadiusKm;
        var offLine = (Angle.FromDegrees(line.Azimuth.Degrees) - AzimuthBetween(from, to)).Signed().Abs();
        var missKm = distanceKm * Math.Sin(Math.Min(offLine.Radians, Math.PI / 2));
        return distanceKm <= LongestLineKm && missKm <= PositionErrorKm;
    }

    /// <summary>The azimuth of the great circle, which is near enough to tell a namesake.</summary>
    private static Angle AzimuthBetween(Site from, Site to)
    {
        var (sinFrom, cosFrom) = Math.SinCos(from.Latitude.Radians);
        var (sinTo, cosTo) = Math.SinCos(to.Latitude.Radians);
        var (sinApart, cosApart) = Math.SinCos((to.Longitude - from.Longitude).Radians);
        return new Angle(Math.Atan2(cosTo * sinApart, cosFrom * sinTo - sinFrom * cosTo * cosApart));
    }

    private static string ListStations(List<Line> lines) => string.Join(", ", lines.Select(line => line.From.Station));

    /// <param name="lines">All the lines to marks of one name.</param>
    /// <param name="namesake">The station of that name, if there is one.</param>
    private void Name(List<Line> lines, StationResults? namesake)
    {
        var name = namesake?.Station ?? lines[0].Azimuth.Mark!;
        if (namesake is null && lines is [var only])
        {
            names[only.Key] = name;
            return;
        }

        bool IsThatPoint(Line line) => !ReferenceEquals(line.From, namesake)
            && (line.Azimuth.IsCommonMark || (namesake is not null && MayEndAt(line, namesake)));

        var joined = lines.FindAll(IsThatPoint);
        joined.ForEach(line => names[line.Key] = name);
        if (joined.Count > 0)
        {
            var point = namesake is null ? "one point" : "the station of that name";
            Note($"The mark '{name}' of {ListStations(joined)} is taken as {point}.");
        }

        var apart = lines.FindAll(line => !IsThatPoint(line));
        apart.ForEach(line => names[line.Key] = TakeFreeName($"{line.Azimuth.Mark} ({line.From.Station})"));
        if (apart.Count > 0)
        {
            var doubt = namesake is null ? "is not known to be one point" : "cannot be the station of that name";
            var newNames = string.Join(", ", apart.Select(line => $"'{names[line.Key]}'"));
            Note($"The mark '{name}' of {ListStations(apart)} {doubt}, and is kept apart as {newNames}.");
        }
    }

    private string TakeFreeName(string wanted)
    {
        var name = wanted;
        for (var number = 2; !takenKeys.Add(Names.Key(name)); number++)
        {
            name = $"{wanted} {number}";
        }

        return name;
    }

    private void Note(string text) => Notes.Add(AdjustmentXml.SafeText(text));

    private sealed record Line(StationResults From, ExportedValue Azimuth)
    {
        public (string Station, string Mark) Key => (From.Station, Names.Key(Azimuth.Mark!));
    }
}
