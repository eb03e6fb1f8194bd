using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Stations;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Explaining;

/// <summary>Says what other geodetic coordinates do. The steps show only astronomic values.</summary>
internal static class GeodeticChanges
{
    /// <summary>A smaller move would be written as zero.</summary>
    private const double SmallestArcsec = 0.005;

    /// <param name="select">Picks the occupation that is explained.</param>
    public static IEnumerable<string> Describe(
        ComparedResult from,
        StationResult first,
        ComparedResult to,
        StationResult second,
        Func<StationResult, OccupationResult?> select)
    {
        var marks = from.Geodesy.Marks.Concat(to.Geodesy.Marks).Select(mark => mark.Mark).DistinctBy(Names.Key);
        List<string> changes =
        [
            .. DescribeChange("the station", first.Geodetic, second.Geodetic),
            .. marks.SelectMany(mark => DescribeChange(
                $"mark {mark}", from.Geodesy.FindMark(mark)?.Position, to.Geodesy.FindMark(mark)?.Position)),
        ];
        if (changes.Count == 0)
        {
            return [];
        }

        // The second result is reduced with the first's coordinates, so that nothing else differs.
        var earlier = from.Geodesy with { Position = first.Geodetic };
        var before = Figures(select((to with { Geodesy = earlier }).Reduce()));
        var moves = Figures(select(second))
            .Where(figure => before.ContainsKey(figure.Key))
            .Select(figure => (Name: figure.Key, Move: (figure.Value - before[figure.Key]).Signed()))
            .Where(figure => figure.Move.Abs().Arcseconds >= SmallestArcsec)
            .Select(figure => $"{figure.Name} by {AngleFormat.Difference(figure.Move, 2)}")
            .ToList();
        return moves.Count > 0 ? [.. changes, $"That alone moves {string.Join(", ", moves)}."] : changes;
    }

    private static IEnumerable<string> DescribeChange(string whose, GeodeticPosition? was, GeodeticPosition? now)
    {
        static string Spell(GeodeticPosition? position) => position is null ? "none" : position.Describe();
        return Spell(was) == Spell(now)
            ? []
            : [$"The geodetic coordinates of {whose} were {Spell(was)}, and are {Spell(now)}."];
    }

    private static Dictionary<string, Angle> Figures(OccupationResult? occupation)
    {
        const double ArcsecPerDegree = 3600;
        List<(string Name, double? Arcsec)> figures =
        [
            ("ξ", occupation?.Deflection?.XiArcsec),
            ("η", occupation?.Deflection?.EtaArcsec),
        ];
        foreach (var azimuth in occupation?.Azimuths ?? [])
        {
            figures.Add(($"the geodetic azimuth of {azimuth.Mark}", azimuth.GeodeticDegrees * ArcsecPerDegree));
            figures.Add(($"the grid bearing of {azimuth.Mark}", azimuth.GridDegrees * ArcsecPerDegree));
            var computedArcsec = azimuth.FromCoordinates?.Degrees * ArcsecPerDegree;
            figures.Add(($"the azimuth of {azimuth.Mark} from coordinates", computedArcsec));
        }

        return figures.Where(figure => figure.Arcsec is not null)
            .ToDictionary(figure => figure.Name, figure => FromArcseconds(figure.Arcsec!.Value));
    }
}
