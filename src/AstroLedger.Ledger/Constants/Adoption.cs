using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Constants;

namespace AstroLedger.Ledger.Constants;

/// <summary>The latest adoption of constants, as the ledger's state keeps it.</summary>
/// <param name="Was">The set that was adopted before.</param>
/// <param name="Subjects">How many stations and lone sessions the ledger had.</param>
/// <param name="Touched">How many of them were to be reduced again.</param>
public sealed record Adoption(
    string Name, string? Was, string Reason, string Author, DateTimeOffset At, int Subjects, int Touched);

/// <summary>The ledger's first event, which adopts the default constants of the release that created it.</summary>
[StoredAs("ledger-created")]
internal sealed record LedgerCreated(string Edition) : LedgerEvent<LedgerConstants>
{
    public override LedgerConstants ApplyTo(LedgerConstants before)
    {
        var name = BuiltInConstants.Find(BuiltInConstants.DefaultAlias, Edition)?.Name ?? Edition;
        var adoption = new Adoption(name, Was: null, Describe(), Stamp.Author, Stamp.At, Subjects: 0, Touched: 0);
        return before with { Edition = Edition, Adopted = name, LastAdoption = adoption };
    }

    public override string Describe() => $"ledger created with the constants of {Edition}";
}

/// <remarks>Its command has results reduced again, and so stands in the folder Adoptions.</remarks>
[StoredAs("constants-adopted")]
internal sealed record ConstantsAdopted(string Name, string Hash, string Reason, int Subjects, int Touched)
    : LedgerEvent<LedgerConstants>, IHasReason, IMilestone
{
    /// <summary>Set where the constants stay, and it is this engine that is adopted.</summary>
    public string? Engine { get; init; }

    public override LedgerConstants ApplyTo(LedgerConstants before)
    {
        var adoption = new Adoption(Name, before.Adopted, Reason, Stamp.Author, Stamp.At, Subjects, Touched);
        var engine = Engine ?? before.AdoptedEngine;
        return before with { Adopted = Name, LastAdoption = adoption, AdoptedEngine = engine };
    }

    public override string Describe() => Engine is null ? $"constants {Name} adopted" : $"engine {Engine} adopted";
}
