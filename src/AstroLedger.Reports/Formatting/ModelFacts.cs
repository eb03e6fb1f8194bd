using AstroLedger.Reduction.Results;

namespace AstroLedger.Reports.Formatting;

/// <summary>Spells a model's deflection beside the observed one, alike in reports, pages and sheets.</summary>
public static class ModelFacts
{
    /// <summary>Names with their values; none where there is no model.</summary>
    /// <param name="difference">Spells a signed number of seconds of arc.</param>
    /// <param name="error">Spells a standard error.</param>
    public static IEnumerable<(string Name, string? Value)> List(
        ModelDeflection? model, Func<double?, string?> difference, Func<double?, string?> error)
    {
        if (model is null)
        {
            yield break;
        }

        string? Components(double? xiArcsec, double? etaArcsec) => (xiArcsec, etaArcsec) switch
        {
            (null, null) => null,
            (_, null) => $"ξ {difference(xiArcsec)}",
            (null, _) => $"η {difference(etaArcsec)}",
            _ => $"ξ {difference(xiArcsec)}, η {difference(etaArcsec)}",
        };

        var values = Components(model.XiArcsec, model.EtaArcsec);
        yield return ("model's deflection", $"{values}, {error(model.SigmaArcsec)}, from {model.Name}");
        if (model.DatumShift is { Transformation: { } transformation } shift)
        {
            var added = Components(shift.XiArcsec, shift.EtaArcsec);
            yield return ("model's datum", $"{shift.From}; {added} were added, by {transformation}");
        }

        yield return ("observed less model", Components(model.XiDifferenceArcsec, model.EtaDifferenceArcsec));
    }
}
