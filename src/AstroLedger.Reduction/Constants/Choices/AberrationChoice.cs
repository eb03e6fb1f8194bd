[assembly: AstroLedger.Reduction.Offers(typeof(AstroLedger.Reduction.AberrationChoice))]

namespace AstroLedger.Reduction;

internal sealed class AberrationChoice() : ModelChoice("aberration", Causes.Aberration, "20.49552", "Its constant, in seconds of arc.")
{
    internal override string Describe(string value) => $"{value}″";

    internal override SkyModel ApplyTo(SkyModel sky, string value) => sky with { AberrationArcsec = double.Parse(value) };

    private protected override string Read(string given) => Number(given, 20, 21, "″");
}
