[assembly: AstroLedger.Reduction.Offers(typeof(AstroLedger.Reduction.PrecessionChoice))]

namespace AstroLedger.Reduction;

internal sealed class PrecessionChoice() : ModelChoice("precession", Causes.Precession, "iau2006", "iau2006 or iau1976.")
{
    internal override SkyModel ApplyTo(SkyModel sky, string value) =>
        sky with { Precession = value == "iau1976" ? PrecessionNutation.Iau1976 : PrecessionNutation.Iau2006 };

    private protected override string Read(string given) => OneOf(given, ["iau2006", "iau1976"]);
}
