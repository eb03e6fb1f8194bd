namespace AstroLedger.Reduction;

/// <summary>Whether a reading enters the result and, if not, why.</summary>
internal enum Use
{
    Used,

    /// <summary>By a person.</summary>
    Rejected,

    /// <summary>By the blunder test.</summary>
    Blunder,

    /// <summary>No value of the unknown fits it.</summary>
    Impossible,

    /// <summary>It lacks a reading that the method needs.</summary>
    Incomplete,

    /// <summary>Its partner, or the mark of its set, is not in the book.</summary>
    Unpaired,

    /// <summary>It is sound, but what would balance it was left out.</summary>
    Unbalanced,
}

/// <summary>The value of the unknown that one sight gives, or one pair of sights.</summary>
/// <param name="SigmaArcsec">The least scatter that is believed of it.</param>
internal sealed record Measure(Pointing[] Pointings, View View, Angle Value, Effects Effects, double SigmaArcsec)
{
    public Sight Sight => Pointings[0].Sight;

    /// <summary>Its sight of the body; of a pair, the earlier.</summary>
    public Pointing Pointing => Pointings[0];

    public bool IsSingle => Pointings.Length == 1;

    /// <summary>Whether an error of the zenith place or of the refraction goes into it, as it does not into equal altitudes.</summary>
    public bool RestsOnAltitude => IsSingle && Effects.Vertical != 0;

    public bool IsReinstated => AnyIs(Verdict.Reinstated, Pointings);

    /// <summary>Whether it was left out for not fitting.</summary>
    public bool IsMisfit => Use is Use.Blunder or Use.Impossible;

    public IEnumerable<int> Lines => Pointings.Select(pointing => pointing.Sight.Line);

    public string Set { get; init; } = Pointings[0].Sight.Set;

    public Face Face { get; init; } = Pointings[0].Sight.Face;

    /// <summary>The side that the method wants balanced, where it has one.</summary>
    public Side? Side { get; init; }

    public Use Use { get; init; } = AnyIs(Verdict.Rejected, Pointings) ? Use.Rejected : Use.Used;

    public bool HasValue { get; init; } = true;

    public bool IsUsed => Use == Use.Used;

    /// <summary>It fails the blunder test, but is kept: by a person's word, or because it cannot be told from another.</summary>
    public bool IsDoubted { get; init; }

    public double? ResidualArcsec { get; init; }

    /// <summary>For a blunder, its distance from what the others predict, in standard errors.</summary>
    public double Score { get; init; }

    public static Measure Of(ForwardModel model, Pointing pointing, View view, Angle value, Effects effects, Side? side = null)
    {
        var face = (int)pointing.Sight.Face;
        effects = effects with
        {
            Refraction = effects.Vertical * pointing.Refraction.Arcseconds,
            Face = face * (effects.Vertical != 0 ? effects.Vertical : effects.Horizontal),
        };
        return new Measure([pointing], view, value, effects, model.Precision.Of(pointing, effects, view)) { Side = side };
    }

    public static Measure Without(ForwardModel model, Pointing pointing, Use why) =>
        (new Measure([pointing], model.See(pointing, model.Site), Zero, default, 1) with { HasValue = false }).LeftOut(why);

    /// <summary>The first reason stands.</summary>
    public Measure LeftOut(Use why) => IsUsed ? this with { Use = why } : this;

    private static bool AnyIs(Verdict verdict, Pointing[] pointings)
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
