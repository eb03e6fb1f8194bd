namespace AstroLedger.Reduction;

/// <summary>The method that records values whose readings are lost.</summary>
internal sealed class PublishedValues() : Method("published")
{
    public override bool FindsItself => true;

    public override IReadOnlyList<QuantityKind> Determines => [QuantityKind.Latitude, QuantityKind.Longitude, QuantityKind.Azimuth];

    public override bool ReadingsAreLost => true;

    protected override Need[] Needs => [];

    public override Solution Solve(ForwardModel model)
    {
        var read = model.Read;
        var sigma = read.Book.Get(Fields.PublishedSigma)?.Arcseconds;
        Determination Value(Publication one) =>
            new(one.Quantity, one.Value, sigma, 0, sigma ?? one.RoundingArcsec, default, []) { Mark = one.Mark };
        var solution = new Solution(new Screening([], 0, 0, () => false, null), model.Site, [.. Publication.Of(read).Select(Value)]);
        if (solution.Values.Count == 0 || read.Sights.Count > 0 || read.Days is null)
        {
            throw new BookException(
                read.LineOf(Fields.Method),
                "the method published takes a date, and a published latitude, longitude or azimuth, and no sights.");
        }

        var lost = Finding.Note("readings-lost", [read.LineOf(Fields.Method)],
            "Published values without readings: they cannot be checked or re-reduced.");
        return solution with { Site = solution.Determined(model.Site), Findings = [lost] };
    }
}
