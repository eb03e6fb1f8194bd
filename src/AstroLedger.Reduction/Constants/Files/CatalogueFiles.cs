[assembly: AstroLedger.Reduction.Offers(typeof(AstroLedger.Reduction.CatalogueFiles))]

namespace AstroLedger.Reduction;

internal sealed class CatalogueFiles()
    : FileKind<StarCatalogue>("catalogue", "catalogue", "Stars as CSV, in the columns of data/stars.csv.")
{
    public override string Describe(SourceFile file) => Of(file).Stars.Count is > 1 and var count ? $"{count} stars" : "1 star";

    public override string? Beyond(SourceFile file, Footprint session, Constants constants)
    {
        var lacking = session.Targets.Where(target => constants.Sky.Find(target) is Star star && !Of(file).Stars.Contains(star)).ToList();
        return lacking.Count > 0 ? string.Join(", ", lacking) : null;
    }

    internal override IReadOnlyList<SourceFile> In(ConstantsParts parts) => parts.Catalogues;

    internal override SkyModel ApplyTo(SkyModel sky, ConstantsParts parts) => sky with { Catalogues = Later(parts) };

    private protected override StarCatalogue Read(DataFile file) =>
        StarCatalogue.Read(file, file == DataFile.Shipped(file.Name) ? DataFile.Shipped("star-cautions.csv") : null);

    private protected override ConstantsParts Replace(ConstantsParts parts, IReadOnlyList<SourceFile> files) =>
        parts with { Catalogues = files };
}
