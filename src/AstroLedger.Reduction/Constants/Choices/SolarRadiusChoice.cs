[assembly: AstroLedger.Reduction.Offers(typeof(AstroLedger.Reduction.SolarRadiusChoice))]

namespace AstroLedger.Reduction;

internal sealed class SolarRadiusChoice() : ModelChoice("solar-radius", Causes.Radius, "696000", "The Sun's radius, in kilometres.")
{
    internal override bool TouchesAll => false;

    internal override string Describe(string value) => $"{value} km";

    internal override SkyModel ApplyTo(SkyModel sky, string value) => sky with { SolarRadiusKm = double.Parse(value) };

    private protected override string Read(string given) => Number(given, 690_000, 700_000, "km");
}
