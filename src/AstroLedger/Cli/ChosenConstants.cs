using System.CommandLine;
using AstroLedger.Database;
using AstroLedger.Ledger;
using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.Cli;

/// <summary>The set that <c>--constants</c> names, for a command that otherwise needs no database.</summary>
internal static class ChosenConstants
{
    /// <summary>Only a name that is not built in costs the start of a database.</summary>
    public static Constants Named(string name, ParseResult parsed) =>
        BuiltInConstants.Find(name) is { } set ? new(set) : FromLedgerAsync(name, parsed).GetAwaiter().GetResult();

    /// <summary>Has another core read a built-in set's files. Nobody waits: whatever goes wrong there goes wrong again in use.</summary>
    public static void ReadAhead(string name) => _ = Task.Run(() =>
    {
        if (BuiltInConstants.Find(name) is { } set)
        {
            new Constants(set).Sky.ReadAhead();
        }
    });

    private static async Task<Constants> FromLedgerAsync(string name, ParseResult parsed)
    {
        // A misspelt name is no reason to create a ledger.
        if (Whereabouts.Of(parsed) is { Server: null } where && !new EmbeddedServer(where.Folder).Exists)
        {
            throw new RefusalException($"There are no built-in constants named '{Spelling.Quotable(name)}', and no ledger in {where}. "
                + $"They are: {string.Join(", ", BuiltInConstants.Aliases.Concat(BuiltInConstants.All.Select(set => set.Name)))}.");
        }

        Constants found = null!;
        await Errand.RunAsync(parsed, async errand => found = await LedgerConstants.NamedAsync(errand.Db, name), CancellationToken.None);
        return found;
    }
}
