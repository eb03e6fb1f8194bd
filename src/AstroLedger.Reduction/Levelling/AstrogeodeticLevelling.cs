using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky;

namespace AstroLedger.Reduction.Levelling;

/// <summary>
/// Helmert's astrogeodetic levelling. In the azimuth α the geoid falls by ξ cos α + η sin α in each unit of distance,
/// and this is summed from station to station.
/// </summary>
public static class AstrogeodeticLevelling
{
    private const int FewestInLoop = 3;

    /// <param name="stations">In the order of the line, all on one datum. A loop ends with its first again.</param>
    /// <exception cref="RefusalException">The stations make no line.</exception>
    public static GeoidProfile Level(IReadOnlyList<ProfileStation> stations)
    {
        var isLoop = stations.Count > FewestInLoop && stations[0].Name == stations[^1].Name;
        RequireLine(isLoop ? [.. stations.SkipLast(1)] : stations);

        List<Leg> legs = [.. stations.Zip(stations.Skip(1), (from, to) => new Leg(from, to))];
        var height = new LevelledHeight();
        List<ProfilePoint> points = [PointAt(stations[0], distanceMetres: 0, height)];
        foreach (var leg in legs)
        {
            height.Add(leg);
            points.Add(PointAt(leg.To, points[^1].DistanceMetres + leg.Metres, height));
        }

        var misclosure = isLoop ? new Misclosure(height.Metres, height.SigmaMetres) : null;
        var model = CompareWithModel(stations, points);
        var findings = new ProfileChecks(stations, legs, misclosure).Run();
        return new GeoidProfile(points, misclosure, model, Finding.Ranked([.. findings]));
    }

    private static void RequireLine(IReadOnlyList<ProfileStation> stations)
    {
        if (stations.CountBy(station => station.Name).FirstOrDefault(named => named.Value > 1).Key is { } repeated)
        {
            throw Refuse($"{repeated} is named twice. Only the first station may come again, as the last, "
                + $"to close a loop of {FewestInLoop} stations or more.");
        }

        if (stations.Count < 2)
        {
            throw Refuse("A profile needs two stations or more, in their order along the line.");
        }

        static RefusalException Refuse(string message) => new(message) { Field = "station" };
    }

    private static ProfilePoint PointAt(ProfileStation station, double distanceMetres, LevelledHeight height) =>
        new(station.Name, distanceMetres, height.Metres, height.SigmaMetres)
        {
            XiArcsec = station.Deflection.XiArcsec,
            EtaArcsec = station.Deflection.EtaArcsec,
            HeightMetres = station.HeightMetres,
            CurvatureArcsec = station.HeightMetres is { } metres
                ? NormalPlumbLine.CurvatureArcsec(station.Position.Latitude, metres)
                : null,
        };

    /// <summary>Gives each point that the model reaches the model's height.</summary>
    private static ModelFit? CompareWithModel(IReadOnlyList<ProfileStation> stations, List<ProfilePoint> points)
    {
        var reached = Enumerable.Range(0, stations.Count)
            .Where(index => stations[index].Deflection.Geoid is not null)
            .ToList();
        if (reached.DistinctBy(index => stations[index].Name).Count() < 2)
        {
            return null;
        }

        var previous = reached[0];
        var modelMetres = points[previous].GeoidMetres;
        foreach (var index in reached)
        {
            modelMetres += ModelRiseMetres(new Leg(stations[previous], stations[index]));
            points[index] = points[index] with { ModelMetres = modelMetres };
            previous = index;
        }

        var differences = reached.ConvertAll(index => points[index].DifferenceMetres!.Value);
        var mean = differences.Average();
        var scatterMetres = Math.Sqrt(differences.Average(difference => Math.Pow(difference - mean, 2)));
        return new ModelFit(stations[previous].Deflection.Geoid!.Name, scatterMetres);
    }

    /// <summary>The model's ellipsoid is tilted against the stations' by what its datum adds to a deflection.</summary>
    private static double ModelRiseMetres(Leg leg)
    {
        var from = leg.From.Deflection.Geoid!;
        var to = leg.To.Deflection.Geoid!;
        double RiseOfEllipsoid(DatumShift? change) => leg.RiseMetres(change?.XiArcsec ?? 0, change?.EtaArcsec ?? 0);
        return to.Metres - from.Metres + (RiseOfEllipsoid(from.DatumShift) + RiseOfEllipsoid(to.DatumShift)) / 2;
    }
}
