using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Combining;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Methods;

/// <summary>The method that records values whose readings are lost.</summary>
internal sealed class PublishedValues() : Method(MethodNames.Published)
{
    public override IReadOnlyList<InstrumentModel> Instruments => [InstrumentModels.Theodolite];

    public override IReadOnlyList<QuantityKind> Determines =>
        [QuantityKind.Latitude, QuantityKind.Longitude, QuantityKind.Azimuth];

    public override bool NeedsNoGuess => true;

    public override bool ReadingsAreLost => true;

    protected override Need[] Needs { get; } = [];

    protected override SessionUnknown[] Unknowns => [];

    protected override CombiningRule Combining => new AsPublished();

    protected override FieldCheck[] Checks => [];

    public override List<ReducedSight> ReduceSights(ForwardModel model, Site site) => [];
}
