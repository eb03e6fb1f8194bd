using System.CommandLine;
using AstroLedger.Ledger;
using AstroLedger.Sky;
using static AstroLedger.Cli.CommonOptions;

namespace AstroLedger.Cli;

internal static class StationCommands
{
    public static Command[] Create() =>
    [
        new Command("station", "Show a station's values; list, rename, merge or fix stations.")
            {
                new Argument<string>("NAME") { Description = "The station.", Arity = ArgumentArity.ZeroOrOne },
                CommonOptions.Constants(LedgerConstants.CurrentAlias),
                AsOf(),
                List(), Rename(), RenameMark(), Merge(), Fix(), Release(),
            }
            .Reads(async errand => errand.Show(
                await StationView.LoadAsync(
                    errand.Db,
                    errand.Get<string>("NAME") ?? throw new RefusalException("Name a station. 'astroledger station list' lists them."),
                    errand["--constants"],
                    errand.Get<string>("--as-of")),
                StationReport.Write))
            .WithExample("station \"Pillar 10\"", "station \"Pillar 10\" --constants as-recorded --json"),
        new Command("history", "Show a station's results over time, each with its cause.")
            {
                Argument("NAME", "A station, or the id of a session that stands alone."),
            }
            .Reads(async errand => errand.Show(await HistoryEntry.ListAsync(errand.Db, errand["NAME"]), StationReport.History))
            .WithExample("history \"Pillar 10\""),
        new Command("explain", "Split the difference between two results of a station into its causes.")
            {
                Argument("NAME", "A station, or the id of a session that stands alone."),
                Text("--from", "RESULT", "A set of constants for the present readings, or a result's number in the history.").Required(),
                Text("--to", "RESULT", "Likewise.").Required(),
                Number("--occupation", "Counted from 1, oldest first; by default the current one."),
            }
            .Reads(async errand => errand.Show(
                await ExplanationView.LoadAsync(
                    errand.Db, errand["NAME"], errand["--from"], errand["--to"], errand.Get<int?>("--occupation")),
                ConstantsReport.Explain))
            .WithExample("explain \"Pillar 10\" --from as-recorded --to default", "explain \"Pillar 10\" --from 1 --to 3"),
    ];

    private static Command List() => new Command("list", "List the stations with their current values.")
        .Reads(async errand => errand.Show(await StationListing.ListAsync(errand.Db), StationReport.List))
        .WithExample("station list");

    private static Command Rename() => new Command("rename", "Rename a station. Books still find it by its old name.")
        {
            Station(), Argument("NEW", "Its new name."), Reason(),
        }
        .Changes(errand => new RenameStation(errand["STATION"], errand["NEW"], errand["--reason"]), shown: "NEW")
        .WithExample("station rename \"Pillar 10\" \"Pillar 10 (1984)\" --reason \"The pillar was rebuilt\"");

    private static Command RenameMark() => new Command("rename-mark", "Rename a mark in all of a station's results, or make two marks one.")
        {
            Station(), Argument("MARK", "The mark."), Argument("NEW", "Its new name."), Reason(),
        }
        .Changes(errand => new RenameMark(errand["STATION"], errand["MARK"], errand["NEW"], errand["--reason"]))
        .WithExample("station rename-mark \"Pillar 10\" Gorushka Hill --reason \"Its name on the map\"");

    private static Command Merge() => new Command("merge", "Give a station's sessions and names to another that is the same place.")
        {
            Station(), Argument("INTO", "The station that remains."), Reason(),
        }
        .Changes(errand => new MergeStations(errand["STATION"], errand["INTO"], errand["--reason"]), shown: "INTO")
        .WithExample("station merge \"Pilar 10\" \"Pillar 10\" --reason \"Misspelt in one book\"");

    private static Command Fix() => new Command("fix", "Declare a station's astronomic position known, and reduce its sessions at it.")
        {
            Station(),
            Text("--latitude", "ANGLE", "North positive.").Required(),
            Text("--longitude", "ANGLE", "East positive.").Required(),
            Text("--height", "M", "In metres."),
            Reason(),
        }
        .Changes(errand => new FixPosition(
            errand["STATION"], errand["--latitude"], errand["--longitude"], errand.Get<string>("--height"), errand["--reason"]))
        .WithExample("station fix \"Pillar 10\" --latitude \"57 29 30 N\" --longitude \"1h58m24.9s E\" --reason \"First-order values\"");

    private static Command Release() => new Command("release", "Reduce a fixed station at its own position again.") { Station(), Reason() }
        .Changes(errand => new ReleasePosition(errand["STATION"], errand["--reason"]))
        .WithExample("station release \"Pillar 10\" --reason \"Those values were of another pillar\"");

    private static Argument<string> Station() => Argument("STATION", "The station.");

    private static Command Changes(this Command command, Func<Errand, object> change, string shown = "STATION") =>
        command.Writes(async errand =>
        {
            await errand.SendAsync(change(errand));
            errand.Show(await StationView.LoadAsync(errand.Db, errand[shown]), StationReport.Write);
        });
}
