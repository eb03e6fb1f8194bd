using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reports.Formatting;

/// <summary>How finely a report spells its values, errors and differences. A missing figure stays null.</summary>
public abstract class FigureStyle
{
    private const int ArcsecPerDegree = 3600;

    /// <summary>For reading at a glance: a small angle has no more places than it needs.</summary>
    public static FigureStyle Brief { get; } = new BriefStyle();

    /// <summary>For a computation sheet: every angle is given to 0.01″, so that a checker's sums come out.</summary>
    public static FigureStyle Exact { get; } = new ExactStyle();

    /// <summary>Sets a leading hyphen as a minus sign, which is harder to miss in print.</summary>
    public static string WithMinusSign(string figure) => figure.StartsWith('-') ? "−" + figure[1..] : figure;

    /// <summary>The size of a small angle, with no sign.</summary>
    public abstract string Size(double arcsec);

    public string? Value(Quantity quantity, double? degrees) =>
        degrees is { } value ? SpellValue(quantity, value) : null;

    public string Position(double latitudeDegrees, double longitudeDegrees) =>
        $"{Value(Quantity.Latitude, latitudeDegrees)}, {Value(Quantity.Longitude, longitudeDegrees)}";

    public string? Position(AssumedPosition? assumed) => assumed is null
        ? null
        : $"{Position(assumed.LatitudeDegrees, assumed.LongitudeDegrees)}, from the {assumed.Source}";

    /// <summary>A standard error, with ± before it.</summary>
    public string? Error(double? arcsec) => arcsec is { } size ? "±" + Size(size) : null;

    public string? Xi(Deflection? deflection) => Figures.WithErrors(
        Component(deflection?.XiArcsec), deflection?.XiSigmaArcsec, deflection?.XiTotalSigmaArcsec, Size);

    public string? Eta(Deflection? deflection) => Figures.WithErrors(
        Component(deflection?.EtaArcsec), deflection?.EtaSigmaArcsec, deflection?.EtaTotalSigmaArcsec, Size);

    public IEnumerable<(string Name, string? Value)> Model(Deflection? deflection) =>
        ModelFacts.List(deflection?.Model, Component, Error);

    /// <summary>The whole deflection, with the direction in which the zenith lies from the normal.</summary>
    public string? Total(Deflection? deflection) => deflection?.TotalArcsec is { } arcsec
        ? $"{WithError($"{arcsec:0.00}″", deflection.TotalSigmaArcsec)}, towards {deflection.AzimuthDegrees:0}°"
        : null;

    /// <summary>A figure, followed by its standard error if it has one.</summary>
    public string? WithError(string? figure, double? sigmaArcsec) =>
        figure is null || sigmaArcsec is null ? figure : $"{figure} {Error(sigmaArcsec)}";

    public string? GeodeticAzimuth(MarkAzimuth azimuth) => Figures.WithErrors(
        Figures.Direction(azimuth.GeodeticDegrees),
        azimuth.GeodeticSigmaArcsec,
        azimuth.GeodeticTotalSigmaArcsec,
        Size);

    public string? Ellipse(ErrorEllipse? ellipse) => ellipse is null
        ? null
        : $"{Size(ellipse.MajorArcsec)} by {Size(ellipse.MinorArcsec)}, along {ellipse.MajorAzimuthDegrees:0}°";

    /// <summary>A correction or a difference, which always shows its sign.</summary>
    public string? Difference(double? arcsec) => arcsec is { } value ? SpellDifference(value) : null;

    /// <summary>A correction in time, which always shows its sign.</summary>
    public string? Duration(double? seconds) => seconds is { } value ? SpellDuration(value) : null;

    public string? DailyRate(double? secondsPerDay) => Duration(secondsPerDay) is { } rate ? $"{rate} a day" : null;

    /// <summary>A component of the deflection, which is always given to 0.01″.</summary>
    protected virtual string? Component(double? arcsec) =>
        arcsec is { } value ? AngleFormat.Difference(Angle.FromArcseconds(value), decimals: 2) : null;

    protected virtual string SpellValue(Quantity quantity, double degrees) => Figures.Value(quantity, degrees);

    protected abstract string SpellDifference(double arcsec);

    protected abstract string SpellDuration(double seconds);

    private sealed class BriefStyle : FigureStyle
    {
        public override string Size(double arcsec) => Figures.Size(arcsec);

        protected override string SpellDifference(double arcsec) =>
            AngleFormat.Difference(Angle.FromArcseconds(arcsec));

        protected override string SpellDuration(double seconds) => ClockText.Duration(seconds);
    }

    private sealed class ExactStyle : FigureStyle
    {
        /// <summary>A smaller difference rounds to zero, which takes a plus sign.</summary>
        private const double HalfOfLastPlaceArcsec = 0.005;

        public override string Size(double arcsec) => arcsec < ArcsecPerDegree
            ? $"{arcsec:0.00}″"
            : AngleFormat.Sexagesimal(Angle.FromArcseconds(arcsec), decimals: 2);

        protected override string? Component(double? arcsec) => Difference(arcsec);

        protected override string SpellValue(Quantity quantity, double degrees) => quantity == Quantity.Compass
            ? SpellDifference(degrees * ArcsecPerDegree)
            : base.SpellValue(quantity, degrees);

        protected override string SpellDifference(double arcsec) =>
            (arcsec <= -HalfOfLastPlaceArcsec ? "−" : "+") + Size(Math.Abs(arcsec));

        protected override string SpellDuration(double seconds) => WithMinusSign(ClockText.Duration(seconds, 3));
    }
}
