using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Geodesy;

/// <summary>A way from one datum to another.</summary>
/// <param name="AccuracyMetres">As its publisher states it. Null where none is stated.</param>
/// <param name="IsBallpark">PROJ knows no shift between the datums there. It may be hundreds of metres out.</param>
public sealed record Transformation(
    string Name, double? AccuracyMetres, bool IsBallpark, AreaOfUse? Area, Pipeline Pipeline)
{
    /// <summary>A place on the other datum, or null beyond a grid file's edge. Its height is left as it is.</summary>
    /// <param name="epoch">The decimal year of the coordinates.</param>
    public Site? Apply(Site site, IProjLibrary proj, double? epoch = null) =>
        proj.Run(Pipeline, Pipeline.ToPoint(site), inverse: false, epoch) is { } point
            ? Pipeline.ToSite(point) with { HeightMetres = site.HeightMetres }
            : null;

    /// <summary>This one and then another. Their errors are added, as PROJ adds them.</summary>
    public Transformation Then(Transformation next) => new(
        $"{Name} + {next.Name}",
        AccuracyMetres + next.AccuracyMetres,
        IsBallpark || next.IsBallpark,
        Area?.SquareDegrees() < next.Area?.SquareDegrees() ? Area : next.Area,
        Pipeline.Then(next.Pipeline));

    /// <summary>Its name and its accuracy.</summary>
    public override string ToString() => (IsBallpark, AccuracyMetres) switch
    {
        (true, _) => $"{Name}, which may be hundreds of metres out",
        (_, null) => $"{Name}, of unknown accuracy",
        (_, 0) => $"{Name}, exact by definition",
        _ => $"{Name}, good to {AccuracyMetres:0.###} m",
    };
}
