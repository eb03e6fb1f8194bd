using AstroLedger.Reduction.Results;
using static AstroLedger.Reports.Formatting.FigureStyle;

namespace AstroLedger.Reports.Computation;

/// <summary>What a grid of PROJ adds to the way to the map, with all that a checker needs to repeat it.</summary>
internal static class GridBlocks
{
    public static IEnumerable<SheetBlock> Describe(IReadOnlyList<MarkAzimuth>? azimuths)
    {
        var projected = (azimuths ?? []).Where(azimuth => azimuth.GridPipeline is not null).ToList();
        var notes = projected.SelectMany(Notes).Distinct().Select(text => new SheetNote(text));
        return [FurtherTerms(projected), .. notes];
    }

    private static SheetTable FurtherTerms(IEnumerable<MarkAzimuth> azimuths) => SheetTable.Create(
        ["mark", ">change of datum, included", ">distortion, included", ">bearing from grid south"],
        from azimuth in azimuths
        where (azimuth.DatumChangeArcsec ?? azimuth.DistortionArcsec ?? azimuth.GridFromSouthDegrees) is not null
        select TableRow.Create(
            azimuth.Mark,
            Exact.Difference(azimuth.DatumChangeArcsec),
            Exact.Difference(azimuth.DistortionArcsec),
            Figures.Direction(azimuth.GridFromSouthDegrees)),
        caption: "More on the grid bearings");

    private static IEnumerable<string> Notes(MarkAzimuth azimuth)
    {
        if (azimuth.Transformation is { } transformation)
        {
            yield return $"Both ends of a line are brought to the grid's datum by {transformation}: "
                + transformation.Pipeline.Text;
            foreach (var file in transformation.Pipeline.Files)
            {
                yield return $"The file {file.Name} has the SHA-256 {file.Sha256}.";
            }
        }

        yield return $"{azimuth.Grid} is projected by {azimuth.GridPipeline}";
    }
}
