namespace AstroLedger.Reduction;

/// <summary>Adds to a value's scatter the errors that no scatter can show. The sizes assumed are stated in the manual.</summary>
internal sealed class ErrorBudget(ForwardModel model, Solution solution, KnownPosition known)
{
    public const string Scatter = "scatter";
    public const string Instrument = "instrument";
    public const string Latitude = "latitude";
    public const string Longitude = "longitude";

    /// <summary>A smaller item is not listed.</summary>
    public const double NegligibleArcsec = 0.005;

    private const double OneFaceArcsec = 5;

    private readonly OrientationSource orientation = solution.Orientation;

    private FieldBook Book => model.Read.Book;

    private double ClockSeconds => Book.Get(Fields.ClockSigma) ?? model.Clock.Source switch
    {
        ClockSource.Signals => 0.1,
        ClockSource.Header => 0.3,
        _ => 0.5,
    };

    private double Ut1Seconds => !model.Read.Scale.FollowsUtc ? 0 : orientation switch
    {
        OrientationSource.BeforeTables => 0.05,
        _ when !model.Constants.Sky.AppliesUt1 => 0.4,
        OrientationSource.Measured => 0.001,
        OrientationSource.Predicted => 0.02,
        _ => Book.Find(Fields.Ut1MinusUtc) is null ? 0.4 : 0.05,
    };

    private double PoleArcsec =>
        model.Constants.Sky.AppliesPolarMotion && orientation <= OrientationSource.Predicted ? 0 : 0.2;

    private double DipAndIndexArcsec => Book.Get(Fields.CommonSigma)?.Arcseconds ?? 0.7 * 60;

    private double HeaderArcsec => Book.Get(Fields.PositionSigma)?.Arcseconds ?? (model.Read.IsNautical ? 300 : 5);

    public Estimate Of(Determination value)
    {
        var effects = value.Effects;
        var latitude = solution.Site.Latitude;
        var used = solution.Used;
        var byPole = value switch
        {
            { Mark: not null } => 1 / Cos(latitude),
            { Quantity: Quantities.Longitude } => Tan(latitude),
            _ => 1,
        };
        List<BudgetItem> budget = [value.SigmaArcsec is { } sigma ? new(Scatter, sigma) : new(Instrument, value.ExpectedArcsec)];
        void Add(string source, double arcsec)
        {
            if (used.Count > 0 && Math.Abs(arcsec) >= NegligibleArcsec)
            {
                budget.Add(new(source, Math.Abs(arcsec)));
            }
        }

        Add("clock", effects.Time * 15 * ClockSeconds);
        Add(Latitude, effects.Latitude * (known.Latitude?.TotalSigmaArcsec ?? HeaderArcsec));
        Add(Longitude, effects.Longitude * (known.Longitude?.TotalSigmaArcsec ?? HeaderArcsec / Cos(latitude)));
        Add("refraction", effects.Refraction * (used.TrueForAll(one => one.Sight.Conditions.HasWeather) ? 0.01 : 0.03));
        Add("ut1", effects.Time * 15 * Ut1Seconds);
        Add("pole", PoleArcsec * byPole);
        Add("run", value.RunArcsec);
        Add("one face", effects.Face * OneFaceArcsec);
        Add("dip and index", used.Exists(one => one.Sight.Altitude is not null) ? effects.Vertical * DipAndIndexArcsec : 0);
        return new Estimate
        {
            Degrees = value.Value.Degrees,
            SigmaArcsec = value.SigmaArcsec,
            DegreesOfFreedom = value.DegreesOfFreedom,
            TotalSigmaArcsec = Total(budget),
            Budget = budget,
        };
    }

    public static double Total(IEnumerable<BudgetItem> budget) => Math.Sqrt(budget.Sum(item => item.Arcsec * item.Arcsec));
}
