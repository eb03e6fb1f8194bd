using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky;

namespace AstroLedger.Reduction.Constants;

/// <summary>A set has one geoid at most, and two choices that describe it: its datum and its error.</summary>
internal sealed class GeoidFiles() : FileKind<GeoidGrid>("geoid", "geoid", "A geoid model, as GTX or GeoTIFF.")
{
    private static ModelChoice[] Choices => [ModelChoice.GeoidDatum, ModelChoice.GeoidSigma];

    /// <summary>The datum of a set's geoid: as the set gives it, else as the file does, else WGS 84.</summary>
    public static string DatumOf(ConstantsParts parts, GeoidGrid grid) =>
        ModelChoice.GeoidDatum.ValueIn(parts) is [_, ..] given ? given : grid.Datum ?? Datum.Wgs84.Name;

    /// <summary>What the base said of its own geoid does not hold for the new one.</summary>
    public override ConstantsParts With(ConstantsParts parts, IReadOnlyList<SourceFile> files)
    {
        if (files.Count > 1)
        {
            throw new RefusalException("A set has one geoid.") { Field = Option };
        }

        var otherChoices = parts.Choices.ExceptBy(Choices.Select(choice => choice.Name), choice => choice.Key);
        return ReplaceFiles(parts, files) with { Choices = otherChoices.ToDictionary() };
    }

    public override string Describe(SourceFile file, IReferenceData data) => data.Content(this, file).Description;

    public override void RequireSound(ConstantsParts parts, ConstantsParts basis, IReferenceData data)
    {
        if (FilesIn(parts) is [] && Array.Find(Choices, choice => parts.Choices.ContainsKey(choice.Name)) is { } given)
        {
            throw new RefusalException($"The set has no geoid for the {given.Name} to describe. Give its file too.")
            {
                Field = given.Name,
            };
        }
    }
}
