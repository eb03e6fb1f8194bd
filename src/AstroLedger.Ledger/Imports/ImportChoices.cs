using AstroLedger.Ledger.Sessions;

namespace AstroLedger.Ledger.Imports;

/// <summary>What a person says about an import, as they wrote it. See <see cref="ImportOptions"/>.</summary>
public sealed record ImportChoices
{
    public string? Reason { get; init; }

    public string? Station { get; init; }

    public string? Programme { get; init; }

    public bool AsNew { get; init; }

    /// <summary>A session's id, or its first characters.</summary>
    public string? Replaces { get; init; }

    public bool DryRun { get; init; }

    public async Task<ImportOptions> ToOptionsAsync(IQuerySession db)
    {
        Guid? replaced = Replaces is null ? null : await Session.FindAsync(db, Replaces);
        return new ImportOptions(Reason, Station, AsNew, replaced) { DryRun = DryRun, Programme = Programme };
    }
}
