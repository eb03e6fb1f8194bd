using System.CommandLine;
using AstroLedger.Database;
using AstroLedger.FieldBooks.ReferenceData;
using AstroLedger.Ledger.Constants;
using AstroLedger.Reduction.Constants;
using AstroLedger.Sky;

namespace AstroLedger.Cli.Computing;

/// <summary>The set that <c>--constants</c> names, for a command that otherwise needs no database.</summary>
internal static class ChosenConstants
{
    /// <summary>Only a name that is not built in costs the start of a database.</summary>
    public static ReductionConstants Load(string name, ParseResult parsed) =>
        BuiltInConstants.Find(name) is { } set
            ? ReferenceLibrary.Shared.Load(set)
            : LoadFromLedgerAsync(name, parsed).GetAwaiter().GetResult();

    /// <summary>Begins to read a built-in set's files on another core.</summary>
    /// <remarks>Nothing waits for this, because a fault in it will happen again when the set is used.</remarks>
    public static void ReadAhead(string name) => _ = Task.Run(() =>
    {
        if (BuiltInConstants.Find(name) is { } set)
        {
            ReferenceLibrary.Shared.Load(set).Sky.ReadAhead();
        }
    });

    private static async Task<ReductionConstants> LoadFromLedgerAsync(string name, ParseResult parsed)
    {
        // A misspelt name is no reason to create a ledger.
        var location = LedgerLocation.Resolve(parsed);
        if (location.IsEmbedded && !new EmbeddedServer(location.Folder).Exists)
        {
            var builtIn = BuiltInConstants.Aliases.Concat(BuiltInConstants.All.Select(set => set.Name));
            throw new RefusalException(
                $"There are no built-in constants named '{Spelling.Quotable(name)}', and no ledger in {location}. "
                + $"They are: {string.Join(", ", builtIn)}.");
        }

        await using var context = await CommandContext.OpenAsync(parsed, CancellationToken.None);
        return await LedgerConstants.NamedAsync(context.Db, name);
    }
}
