namespace AstroLedger.Reduction.Solving;

/// <summary>Whether a sight enters the result and, if not, why. Results give these names in lower case.</summary>
internal enum SightStatus
{
    Used,

    /// <summary>A person rejected it.</summary>
    Rejected,

    /// <summary>The blunder test left it out.</summary>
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
