using System.CommandLine;
using AstroLedger.Database;
using AstroLedger.Ledger;
using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.Cli;

/// <summary>Fetches a set that is not built in, for a command that otherwise needs no database.</summary>
internal static class LedgersConstants
{
    public static async Task<Constants> NamedAsync(string name, ParseResult parsed)
    {
        // A misspelt name is no reason to create a ledger.
        if (Whereabouts.Of(parsed) is { Server: null } where && !new EmbeddedServer(where.Folder).Exists)
        {
            throw new RefusalException($"There are no built-in constants named '{Spelling.Quotable(name)}', and no ledger in {where}. "
                + $"They are: {string.Join(", ", BuiltInConstants.Aliases.Concat(BuiltInConstants.All.Select(set => set.Name)))}.");
        }

        Constants found = null!;
        await Errands.RunAsync(parsed, async errand => found = await LedgerConstants.NamedAsync(errand.Db, name), CancellationToken.None);
        return found;
    }
}
