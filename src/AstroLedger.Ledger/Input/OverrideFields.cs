namespace AstroLedger.Ledger.Input;

/// <summary>The members by which a command overrides a guard. The guard's refusal has one as its field.</summary>
public static class OverrideFields
{
    public const string Distance = "allowDistant";
}
