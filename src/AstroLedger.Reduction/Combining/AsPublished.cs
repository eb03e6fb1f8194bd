using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Observing;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Combining;

/// <summary>There are no sights to combine, and the values are taken from the header as they were published.</summary>
internal sealed class AsPublished : CombiningRule
{
    protected override Solution Combine(Method method, ForwardModel model, Verdicts? verdicts)
    {
        var observations = model.Observations;
        var methodLine = observations.LineOf(Fields.Method);
        var values = ReadValues(observations);
        if (values.Count == 0 || observations.Sights.Count > 0 || observations.Days is null)
        {
            throw new BookException(
                methodLine,
                "the method published takes a date, and a published latitude, longitude or azimuth, and no sights.");
        }

        var assumed = observations.Book.Find(Fields.PublishedSigma) is null
            ? " There is no published sigma, so their error is only that of their rounding, and may be far greater."
            : "";
        var note = Finding.Note(
            "readings-lost",
            [methodLine],
            $"Published values without readings: they cannot be checked or re-reduced.{assumed}");
        var noFit = new SightFit(model, unknowns: [], sights: [], Verdicts.AllSound);
        var solution = new Solution(noFit, noFit.Sights, model.Site, values) { Findings = [note] };
        return solution with { Site = solution.Determined(model.Site) };
    }

    protected override List<Determination> Recombine(Method method, ForwardModel model, Site site, Verdicts verdicts) =>
        ReadValues(model.Observations);

    private static List<Determination> ReadValues(Observations observations)
    {
        var sigmaArcsec = observations.Book.Get(Fields.PublishedSigma)?.Arcseconds;
        var publications = PublishedFigure.ReadAll(observations);
        return publications.ConvertAll(published => new Determination(published.Quantity, published.Value)
        {
            SigmaArcsec = sigmaArcsec,
            ExpectedArcsec = sigmaArcsec ?? published.RoundingArcsec,
        });
    }
}
