namespace AstroLedger.Reduction;

/// <summary>One sight of a body, or one pair of sights, reduced to the value that its method works with.</summary>
/// <param name="View">Where the body stood; for a pair, at the earlier sight.</param>
/// <param name="Value">A latitude, a longitude, an azimuth or an intercept, as the method has it.</param>
/// <param name="SigmaArcsec">The least scatter that is believed of the value.</param>
//-> ReducedSight
internal sealed record Measure(
    Pointing[] Pointings, View View, Angle Value, /*-> Sensitivity */ Effects Effects, double SigmaArcsec)
{
    /// <summary>The sight as it was booked; for a pair, the earlier.</summary>
    //-> Booked
    public Sight Sight => Pointings[0].Sight;

    /// <summary>For a pair, the earlier.</summary>
    public Pointing Pointing => Pointings[0];

    public int Line => Sight.Line;

    public IEnumerable<int> Lines => Pointings.Select(pointing => pointing.Sight.Line);

    public string Set { get; init; } = Pointings[0].Sight.Set;

    public Face Face { get; init; } = Pointings[0].Sight.Face;

    /// <summary>The body's side of the meridian or of the zenith, where the method wants both sides observed.</summary>
    public Side? Side { get; init; }

    /// <summary>How far a collimation of one second of arc moves the body's reading on the horizontal circle.</summary>
    public double ByCollimation { get; init; }

    //-> Status
    public Use Use { get; init; } = AnyHas(Verdict.Rejected, Pointings) ? Use.Rejected : Use.Used;

    public bool HasValue { get; init; } = true;

    /// <summary>Whether it is used although it fails the blunder test.</summary>
    public bool IsDoubted { get; init; }

    /// <summary>Its value less the adjusted value for its own face.</summary>
    public double? ResidualArcsec { get; init; }

    /// <summary>For a blunder, its distance from what the other sights predict, in standard errors.</summary>
    public double Score { get; init; }

    public bool IsSingle => Pointings.Length == 1;

    public bool IsUsed => Use == Use.Used;

    public bool IsReinstated => AnyHas(Verdict.Reinstated, Pointings);

    /// <summary>Whether the blunder test judges it. A person's verdict overrules the test.</summary>
    public bool IsTested => IsUsed && !IsReinstated;

    /// <summary>Whether it was left out for not fitting.</summary>
    public bool IsMisfit => Use is Use.Blunder or Use.Impossible;

    /// <summary>Whether errors of zenith place and refraction go into it. In equal altitudes they cancel.</summary>
    public bool RestsOnAltitude => IsSingle && Effects.Vertical != 0;

    /// <summary>
    /// A single sight. Its sigma, and its sensitivity to refraction and to the face, are worked out here.
    /// </summary>
    public static Measure Create(ForwardModel model, Pointing pointing, View view, Angle value, Effects sensitivity)
    {
        var toCircle = sensitivity.Vertical != 0 ? sensitivity.Vertical : sensitivity.Horizontal;
        sensitivity = sensitivity with
        {
            Refraction = sensitivity.Vertical * pointing.Refraction.Arcseconds,
            Face = (int)pointing.Sight.Face * toCircle,
        };
        return new Measure([pointing], view, value, sensitivity, model.Precision.Of(pointing, sensitivity, view));
    }

    /// <summary>A sight that gives no value.</summary>
    public static Measure CreateUnusable(ForwardModel model, Pointing pointing, Use reason)
    {
        var sight = new Measure([pointing], model.See(pointing, model.Site), Zero, default, SigmaArcsec: 1);
        return sight.LeftOut(reason) with { HasValue = false };
    }

    /// <summary>The same sight, left out. One that is out already keeps its first reason.</summary>
    public Measure LeftOut(Use reason) => IsUsed ? this with { Use = reason } : this;

    private static bool AnyHas(Verdict verdict, Pointing[] pointings)
    {
        foreach (var pointing in pointings)
        {
            if (pointing.Sight.Verdict == verdict)
            {
                return true;
            }
        }

        return false;
    }
}
