using AstroLedger.Sky;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Geodesy;

/// <summary>A place brought from one datum to another, or the reason why it could not be.</summary>
/// <param name="Site">Its height is the one that was given. Null if there is a reason instead.</param>
/// <param name="Transformation">Null where the two datums are one. It is never a ballpark one.</param>
/// <param name="WhyNot">A clause, such as "PROJ does not know the datum Harbour 1911".</param>
public sealed record DatumChange(Site? Site, Transformation? Transformation = null, string? WhyNot = null)
{
    /// <summary>Between built-in datums that are the same, it needs no PROJ.</summary>
    /// <param name="epoch">The decimal year of the coordinates.</param>
    /// <exception cref="ProjUnavailableException">PROJ is needed, and is not installed.</exception>
    public static DatumChange Apply(Site site, string source, string target, IProjLibrary proj, double? epoch = null)
    {
        if (Names.SameLettersAndDigits(source, target))
        {
            return new DatumChange(site);
        }

        try
        {
            return Apply(site, proj.FindDatum(source), proj.FindDatum(target), proj, epoch);
        }
        catch (RefusalException refusal)
        {
            return new DatumChange(Site: null, WhyNot: $"'{source}' or '{target}' {refusal.Message}");
        }
    }

    /// <inheritdoc cref="Apply(Site, string, string, IProjLibrary, double?)"/>
    public static DatumChange Apply(Site site, Datum source, Datum target, IProjLibrary proj, double? epoch = null)
    {
        if (source.IsSameAs(target))
        {
            return new DatumChange(site);
        }

        if (source.IsLocal || target.IsLocal)
        {
            var local = source.IsLocal ? source : target;
            return new DatumChange(Site: null, WhyNot: $"PROJ does not know the datum {local}");
        }

        return proj.FindTransformation(source, target, site) is { IsBallpark: false } transformation
            ? new DatumChange(transformation.Apply(site, proj, epoch), transformation)
            : new DatumChange(Site: null, WhyNot: $"PROJ knows no transformation from {source} to {target} there");
    }
}
