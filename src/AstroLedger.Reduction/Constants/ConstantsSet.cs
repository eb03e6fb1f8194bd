using AstroLedger.Sky;

namespace AstroLedger.Reduction.Constants;

/// <summary>A named choice of everything that a reduction needs besides the readings. It never changes.</summary>
public sealed record ConstantsSet(string Name, string Description, ConstantsParts Parts)
{
    /// <summary>Refuses a set from a later release if it has a part or a value that this one would ignore.</summary>
    public void RequireKnown()
    {
        var unknownParts = Parts.UnknownParts().Select(part => part.Name);
        var unknownValues = ModelChoice.All
            .Where(choice => !choice.KnowsValueIn(Parts))
            .Select(choice => $"{choice.Name} {choice.ValueIn(Parts)}");

        if (unknownParts.Concat(unknownValues).FirstOrDefault() is { } unknown)
        {
            throw new RefusalException(
                $"The constants {Name} have '{Spelling.Quotable(unknown)}', which this program does not know. "
                + "Use a newer release.");
        }
    }
}
