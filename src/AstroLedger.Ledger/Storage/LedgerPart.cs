using Microsoft.Extensions.DependencyInjection;

namespace AstroLedger.Ledger;

/// <summary>A part of the ledger that has documents, tables or services of its own. Every subclass is found and applied.</summary>
internal abstract class LedgerPart
{
    public static IReadOnlyList<LedgerPart> All { get; } =
    [
        .. typeof(LedgerPart).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(LedgerPart)))
            .OrderBy(type => type.Name, StringComparer.Ordinal).Select(type => (LedgerPart)Activator.CreateInstance(type)!),
    ];

    /// <summary>Run after Marten's tables and <c>ledger.refuse()</c> exist. It must be harmless to run again.</summary>
    /// <remarks>A migration runs it, and then rebuilds the projections, so a table that follows from those may be made anew.</remarks>
    public virtual string Sql => "";

    public virtual void Configure(StoreOptions options)
    {
    }

    public virtual void AddServices(IServiceCollection services)
    {
    }
}
