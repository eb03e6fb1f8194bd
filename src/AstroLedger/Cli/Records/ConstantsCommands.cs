using System.CommandLine;
using AstroLedger.Ledger;
using AstroLedger.Reduction;
using static AstroLedger.Cli.Errands;

namespace AstroLedger.Cli;

internal static class ConstantsCommands
{
    public static Command Create() => new Command("constants", "List the sets of constants, show one, or adopt one.")
    {
        new Command("list", "List the sets that the ledger knows.")
            .Reads(async errand => errand.Show(await ConstantsView.ListAsync(errand.Db), List))
            .WithExample("constants list"),
        new Command("show", "Show what a set consists of.") { Name() }
            .Reads(async errand => errand.Show(await ConstantsView.LoadAsync(errand.Db, errand["NAME"]), Write))
            .WithExample("constants show current"),
        new Command("adopt", "Reduce every station again under a set. The earlier results are kept.")
            {
                Name(), Reason(), Switch("--no-wait", "Leave the reductions to a running server, or to the next command that writes."),
            }
            .Writes(AdoptAsync)
            .WithExample("constants adopt iau1976 --reason \"To compare with the network of 1984\""),
    }.WithExample("constants list");

    private static Argument<string> Name() => Argument("NAME", "A set's name, or an alias such as default, as-recorded or current.");

    private static async Task AdoptAsync(Errand errand)
    {
        var was = await ConstantsView.LoadAsync(errand.Db, LedgerConstants.CurrentAlias);
        await errand.Clerk.RecordAsync(new AdoptConstants(errand["NAME"], errand["--reason"]), errand.Request, errand.Cancel);
        errand.LeavesWork = errand.Get<bool>("--no-wait");
        if (!errand.LeavesWork)
        {
            await errand.Clerk.SettleAsync(errand.Request, errand.Cancel);
        }

        errand.Show(await ConstantsView.LoadAsync(errand.Db, errand["NAME"]), (output, set) => output.WriteLine(
            set.Name == was.Name ? $"{set.Name} is already adopted; nothing changed."
            : errand.LeavesWork ? $"Adopted {set.Name} in place of {was.Name}. Results are marked as behind until they have followed."
            : $"Adopted {set.Name} in place of {was.Name}. Every result has followed."));
    }

    private static void List(TextWriter output, IReadOnlyList<ConstantsView> sets) =>
        sets.Aggregate(
                new TextTable("name", "also called", "hash", "what it is"),
                (table, set) => table.Add(set.Name, string.Join(", ", set.Aliases), set.Hash[..12], set.Description))
            .WriteTo(output);

    private static void Write(TextWriter output, ConstantsView set)
    {
        static string Files(IEnumerable<SourceFile> files) => string.Join(", ", files.Select(file => $"{file.Name} ({file.Sha256[..12]})"));
        static string Applied(bool applied) => applied ? "applied" : "not applied";
        var parts = set.Parts;
        output.WriteLine($"{set.Name}{(set.Adopted ? " (adopted)" : "")}: {set.Description}\n");
        TextTable.OfFacts(
            ("hash", set.Hash),
            ("ephemeris", (parts.UsesAlmanac ? "the book's almanac, else " : "") + Files(parts.Ephemerides)),
            ("precession and nutation", parts.Precession),
            ("star catalogue", Files(parts.Catalogues)),
            ("Earth orientation", Files(parts.EarthOrientation)),
            ("leap seconds and ΔT", Files([parts.LeapSeconds, .. parts.DeltaT])),
            ("UT1 − UTC", Applied(parts.AppliesUt1)),
            ("polar motion", Applied(parts.AppliesPolarMotion)),
            ("aberration", $"{parts.AberrationMicroarcsec / 1e6}″; diurnal {Applied(parts.AppliesDiurnalAberration)}"),
            ("refraction", parts.Refraction),
            ("solar radius", $"{parts.SolarRadiusMetres / 1000} km"),
            ("position", parts.UsesHeaderPosition ? "each book's header" : "the occupation's own")).WriteTo(output, "  ");
    }
}
