[assembly: AstroLedger.Reduction.Offers(typeof(AstroLedger.Reduction.RefractionChoice))]

namespace AstroLedger.Reduction;

internal sealed class RefractionChoice() : ModelChoice("refraction", Causes.Refraction, "ray-trace", $"{string.Join(", ", Models)}.")
{
    private static IEnumerable<string> Models => RefractionModel.All.Select(model => model.Name);

    public RefractionModel ModelIn(ConstantsParts parts) => RefractionModel.All.Single(model => model.Name == In(parts));

    private protected override string Read(string given) => OneOf(given, Models);
}
