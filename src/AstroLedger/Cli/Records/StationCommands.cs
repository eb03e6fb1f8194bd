using System.CommandLine;
using AstroLedger.Cli.Reports;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Stations;
using AstroLedger.Sky;

namespace AstroLedger.Cli.Records;

internal static class StationCommands
{
    public static Command[] Create() => [Show(), History(), Explain()];

    private static Command Show()
    {
        var name = Arguments.Optional("NAME", "The station's name, or its identifier.");
        var constants = Options.Constants(LedgerConstants.CurrentAlias);
        var asOf = Options.AsOf();
        return new Command("station", "Show a station's values; list, rename, merge or fix stations.")
        {
            name, constants, asOf,
            List(), Rename(), Identify(), Describe(), RenameMark(), RestoreMark(),
            Merge(), Separate(), Fix(), Release(),
        }
        .Shows(LoadAsync, StationReport.Write)
        .WithExamples("station \"Pillar 10\"", "station \"Pillar 10\" --constants as-recorded --json");

        Task<StationView> LoadAsync(CommandContext context)
        {
            var station = context.Get(name)
                ?? throw new RefusalException("Name a station. 'astroledger station list' lists them.");
            return StationView.LoadAsync(context.Db, station, context.Get(constants), context.Get(asOf));
        }
    }

    private static Command History()
    {
        var name = StationOrSessionArgument();
        return new Command("history", "Show a station's results over time, each with its cause.") { name }
            .Shows(context => HistoryEntry.ListAsync(context.Db, context.Get(name)), StationReport.WriteHistory)
            .WithExamples("history \"Pillar 10\"");
    }

    private static Command Explain()
    {
        var name = StationOrSessionArgument();
        var from = Options.RequiredText(
            "--from", "RESULT", "A set of constants for the present readings, or a result's number in the history.");
        var to = Options.RequiredText("--to", "RESULT", "Likewise.");
        var occupation = Options.Number("--occupation", "Counted from 1, oldest first; by default the latest.");
        return new Command("explain", "Split the difference between two results of a station into its causes.")
        {
            name, from, to, occupation,
        }
        .Shows(
            context => ExplanationView.LoadAsync(
                context.Db, context.Get(name), context.Get(from), context.Get(to), context.Get(occupation)),
            ConstantsReport.WriteExplanation)
        .WithExamples(
            "explain \"Pillar 10\" --from as-recorded --to default",
            "explain \"Pillar 10\" --from 1 --to 3");
    }

    private static Command List() => new Command("list", "List the stations with their current values.")
        .Reads(async context =>
        {
            context.ShowEach(StationListing.StreamAsync(context.Db), StationReport.WriteList);
            await ConstantsCommands.TellOfNewerEngineAsync(context);
        })
        .WithExamples("station list");

    private static Command Rename()
    {
        var newName = NewNameArgument();
        var reason = Options.Reason();
        return new Command("rename", "Rename a station. Books still find it by its old name.") { newName, reason }
            .ChangesStation(
                (station, given) => new RenameStation(station, given.Get(newName), given.Get(reason)),
                nameAfterwards: newName)
            .WithExamples("station rename \"Pillar 10\" \"Pillar 10 (1984)\" --reason \"The pillar was rebuilt\"");
    }

    private static Command Identify()
    {
        var identifier = Arguments.Text("IDENTIFIER", "One that no other station has. An empty one takes it away.");
        var reason = Options.Reason();
        return new Command("identify", "Give a station its identifier, or another.") { identifier, reason }
            .ChangesStation((station, given) => new IdentifyStation(station, given.Get(identifier), given.Get(reason)))
            .WithExamples("station identify \"Pillar 10\" RU-4711 --reason \"Its number in the register\"");
    }

    private static Command Describe()
    {
        var text = Arguments.Text("TEXT", "How it is marked and found. An empty one takes the description away.");
        var reason = Options.Reason();
        return new Command("describe", "Give a station the description that its datasheet shows.") { text, reason }
            .ChangesStation((station, given) => new DescribeStation(station, given.Get(text), given.Get(reason)))
            .WithExamples("station describe \"Pillar 10\" \"Brass bolt in a concrete pillar\" --reason \"Recovered\"");
    }

    private static Command RenameMark()
    {
        var mark = Arguments.Text("MARK", "The mark.");
        var newName = NewNameArgument();
        var reason = Options.Reason();
        return new Command("rename-mark", "Rename a mark in all of a station's results, or make two marks one.")
        {
            mark, newName, reason,
        }
        .ChangesStation(
            (station, given) => new RenameMark(station, given.Get(mark), given.Get(newName), given.Get(reason)))
        .WithExamples("station rename-mark \"Pillar 10\" Gorushka Hill --reason \"Its name on the map\"");
    }

    private static Command RestoreMark()
    {
        var mark = Arguments.Text("MARK", "The mark, as its books write it.");
        var reason = Options.Reason();
        return new Command("restore-mark", "Give a mark the name that its books write, and part it from any other.")
        {
            mark, reason,
        }
        .ChangesStation((station, given) => new RestoreMark(station, given.Get(mark), given.Get(reason)))
        .WithExamples("station restore-mark \"Pillar 10\" Gorushka --reason \"It is not the Hill after all\"");
    }

    private static Command Merge()
    {
        var into = Arguments.Text("INTO", "The station that remains.");
        var reason = Options.Reason();
        var allowDistant = Options.Switch("--allow-distant", "Merge them although they lie over 10′ apart.");
        return new Command("merge", "Give a station's sessions and names to another that is the same place.")
        {
            into, reason, allowDistant,
        }
        .ChangesStation(
            (station, given) => new MergeStations(station, given.Get(into), given.Get(reason), given.Get(allowDistant)),
            nameAfterwards: into)
        .WithExamples("station merge \"Pilar 10\" \"Pillar 10\" --reason \"Misspelt in one book\"");
    }

    private static Command Separate()
    {
        var reason = Options.Reason();
        var command = new Command("separate", "Undo a merge: the station that was merged takes back all that it gave.")
        {
            reason,
        };
        command.Aliases.Add("unmerge");
        return command
            .ChangesStation((station, given) => new SeparateStation(station, given.Get(reason)))
            .WithExamples("station separate \"Pillar 10a\" --reason \"It is the next pillar\"");
    }

    private static Command Fix()
    {
        var latitude = Options.RequiredText("--latitude", "ANGLE", "North positive.");
        var longitude = Options.RequiredText("--longitude", "ANGLE", "East positive.");
        var height = Options.Text("--height", "M", "In metres. It is kept on record, and changes no result.");
        var allowDistant = Options.Switch("--allow-distant", "Fix it although it lies over 10′ from its books.");
        var reason = Options.Reason();
        return new Command("fix", "Declare a station's astronomic position known, and reduce its sessions at it.")
        {
            latitude, longitude, height, reason, allowDistant,
        }
        .ChangesStation((station, given) => new FixPosition(
            station,
            given.Get(latitude),
            given.Get(longitude),
            given.Get(height),
            given.Get(reason),
            given.Get(allowDistant)))
        .WithExamples(
            "station fix \"Pillar 10\" --latitude \"57 29 30 N\" --longitude \"1h58m24.9s E\" "
            + "--reason \"First-order values\"");
    }

    private static Command Release()
    {
        var reason = Options.Reason();
        return new Command("release", "Reduce a fixed station at its own position again.") { reason }
            .ChangesStation((station, given) => new ReleasePosition(station, given.Get(reason)))
            .WithExamples("station release \"Pillar 10\" --reason \"Those values were of another pillar\"");
    }

    private static Argument<string> StationOrSessionArgument() =>
        Arguments.Text("NAME", "A station, or the id of a session that stands alone.");

    private static Argument<string> NewNameArgument() => Arguments.Text("NEW", "Its new name.");

    /// <summary>The command takes a station as its first argument, and prints the station when it is done.</summary>
    /// <param name="nameAfterwards">The argument that names the station, if the command changes its name.</param>
    internal static Command ChangesStation(
        this Command command,
        Func<string, ParseResult, StationCommand> assemble,
        Argument<string>? nameAfterwards = null)
    {
        var station = Arguments.Text("STATION", "The station.");
        command.Arguments.Insert(0, station);
        return command.Writes(async context =>
        {
            // The command may change the very identifier by which the user named the station.
            var id = await StationSearch.IdOfAsync(context.Db, context.Get(station));
            var change = assemble(context.Get(station), context.Parsed);
            await context.SendAsync(change);
            var name = change is IdentifyStation ? $"{id}" : context.Get(nameAfterwards ?? station);
            context.Show(await StationView.LoadAsync(context.Db, name), StationReport.Write);
        });
    }
}
