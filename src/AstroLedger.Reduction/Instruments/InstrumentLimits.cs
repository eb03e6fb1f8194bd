namespace AstroLedger.Reduction.Instruments;

/// <summary>What the checks and the error budget expect of a kind of work.</summary>
internal sealed record InstrumentLimits
{
    /// <summary>Work to seconds of arc, at a station that is known from a map.</summary>
    public static InstrumentLimits Geodetic { get; } = new()
    {
        HeaderPositionSigmaArcsec = 5,
        HeaderPositionToleranceArcsec = 3 * 60,
        LowestAltitudeDegrees = 10,
        ClockToleranceMinutes = 5,
        FaintestMagnitude = double.PositiveInfinity,
        PriorDegreesOfFreedom = 0,
        HandComputationArcsec = null,
        SmallErrorsMatter = true,
        ExpectsSeveralSets = true,
    };

    /// <summary>A navigator's work, to tenths of a minute, at a position that is known by dead reckoning.</summary>
    public static InstrumentLimits Navigational { get; } = new()
    {
        HeaderPositionSigmaArcsec = 5 * 60,
        HeaderPositionToleranceArcsec = 20 * 60,
        LowestAltitudeDegrees = 5,
        ClockToleranceMinutes = 15,
        FaintestMagnitude = 3.1,
        PriorDegreesOfFreedom = 3,
        HandComputationArcsec = 30,
        SmallErrorsMatter = false,
        ExpectsSeveralSets = false,
    };

    /// <summary>The standard error of the header's position, where the book states none.</summary>
    public required double HeaderPositionSigmaArcsec { get; init; }

    /// <summary>How far a result may lie from the header's position before one of them is thought wrong.</summary>
    public required double HeaderPositionToleranceArcsec { get; init; }

    /// <summary>Below this altitude the refraction is not trusted.</summary>
    public required double LowestAltitudeDegrees { get; init; }

    /// <summary>How far the clock may be from the time that the altitudes give.</summary>
    public required double ClockToleranceMinutes { get; init; }

    /// <summary>Only a star that is brighter than this can have been observed.</summary>
    public required double FaintestMagnitude { get; init; }

    /// <summary>How many sights the instrument's usual scatter is worth, beside those of the session.</summary>
    public required int PriorDegreesOfFreedom { get; init; }

    /// <summary>What computing from tables may cost; null where that goes with the instrument's precision.</summary>
    public required double? HandComputationArcsec { get; init; }

    /// <summary>Whether a doubt of a few seconds of arc deserves a warning, and not just a note.</summary>
    public required bool SmallErrorsMatter { get; init; }

    /// <summary>Whether a session of only one set deserves a note.</summary>
    public required bool ExpectsSeveralSets { get; init; }
}
