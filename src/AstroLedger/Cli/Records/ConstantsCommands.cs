using System.CommandLine;
using AstroLedger.Cli.Reports;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Constants;
using AstroLedger.Reduction.Constants;
using AstroLedger.Sky;

namespace AstroLedger.Cli.Records;

internal static class ConstantsCommands
{
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(250);

    public static Command Create() =>
        new Command("constants", "List, make, compare, try and adopt sets of constants.")
        {
            List(), Show(), Add(), Diff(), Try(), Adopt(), Status(),
            UpdateCommand.Create(), ShiftReportCommand.Create(),
        }
        .WithExamples("constants list");

    /// <summary>It goes to standard error, so that a program which reads the answer is not disturbed.</summary>
    public static async Task TellOfNewerEngineAsync(CommandContext context)
    {
        if (await NewerEngine.FindAsync(context.Db) is { } engine)
        {
            context.Error.WriteLine($"\n{engine.Notice}\n{engine.Advice}");
        }
    }

    private static Command List() => new Command("list", "List the sets that the ledger knows.")
        .Reads(async context =>
        {
            context.Show(await ConstantsView.ListAsync(context.Db), ConstantsReport.WriteList);
            await TellOfNewerEngineAsync(context);
        })
        .WithExamples("constants list");

    private static Command Show()
    {
        var name = SetArgument("NAME");
        return new Command("show", "Show what a set consists of, and where each part came from.") { name }
            .Shows(context => ConstantsView.LoadAsync(context.Db, context.Get(name)), ConstantsReport.Write)
            .WithExamples("constants show current");
    }

    private static Command Add()
    {
        var name = Arguments.Text("NAME", "The new set's name.");
        var baseName = Options.RequiredText("--base", "NAME", "The set that gives all the other parts.");
        var description = Options.Text("--description", "TEXT", "What it is for, and where its files came from.");
        var corrections = Options.Text("--corrections", "FILE", "CSV with the columns kind,subject,from,to,value.");
        var command = new Command(
            "add", "Make a set from a base, with some parts replaced. No result changes until it is adopted.")
        {
            name, baseName, description,
        };

        var files = new NamedOptions<string[]>();
        foreach (var kind in FileKind.All)
        {
            files.AddTo(command, kind.Option, "FILE", kind.Help);
        }

        command.Add(corrections);
        var choices = new NamedOptions<string>();
        foreach (var choice in ModelChoice.All)
        {
            choices.AddTo(command, choice.Name, "VALUE", choice.Help);
        }

        return command.Writes(AddAsync).IsFinal("A set can never be changed or removed.").WithExamples(
            "constants add de421 --base default --ephemeris de421.bsp",
            "constants add signals-1984 --base current --corrections signals.csv");

        async Task AddAsync(CommandContext context)
        {
            var input = new ConstantsInput(context.Get(name), context.Get(baseName), context.Get(description));
            await context.SendAsync(input.ToCommand(
                option => ReadFiles(context.Parsed, option),
                choice => choices.Get(context.Parsed, choice)));
            context.Show(await ConstantsView.WithFallbacksAsync(context.Db, input.Name), ConstantsReport.Write);
        }

        IEnumerable<NamedFile> ReadFiles(ParseResult parsed, string option)
        {
            if (option == ConstantsInput.Corrections)
            {
                return parsed.Get(corrections) is { } table ? [InputFile.ReadNamed(table)] : [];
            }

            var paths = files.Get(parsed, option) ?? [];
            return paths.Select(path => InputFile.ReadNamed(path, AddConstants.MostFileBytes));
        }
    }

    private static Command Diff()
    {
        var from = SetArgument("FROM");
        var to = SetArgument("TO");
        return new Command("diff", "Show what two sets differ in.") { from, to }
            .Shows(
                context => ConstantsDiff.LoadAsync(context.Db, context.Get(from), context.Get(to)),
                ConstantsReport.WriteDifferences)
            .WithExamples("constants diff as-recorded default");
    }

    private static Command Try()
    {
        var name = SetArgument("NAME");
        var toleranceArcsec = new Option<double?>("--tolerance")
        {
            HelpName = "ARCSEC",
            Description =
                $"Name the values that would move by more than this; {Trial.UsualToleranceArcsec} by default.",
        };
        var table = Options.Text("--csv", "FILE", "Also write every value and its shift to this file.");
        var command = new Command(
            "try", "Report what adopting a set, or with 'current' a newer engine, would move. Nothing is published.")
        {
            name, toleranceArcsec, table,
        };
        command.Aliases.Add("trial");
        return command
            .Shows(TryAsync, ConstantsReport.WriteTrial)
            .WithExamples("constants try iau1976 --tolerance 0.05", "constants try current --csv shifts.csv");

        async Task<Trial> TryAsync(CommandContext context)
        {
            var path = context.Get(table);
            if (path is not null)
            {
                OutputFile.RequireFree(path);
            }

            using var bar = new ProgressBar(context.Error);
            var trial = await Trial.RunAsync(
                context.Store, context.Get(name), context.Get(toleranceArcsec), bar.Show, context.Cancel);
            if (path is not null)
            {
                OutputFile.Create(path, trial.ToCsv());
            }

            return trial;
        }
    }

    private static Command Adopt()
    {
        var name = SetArgument("NAME");
        var reason = Options.Reason();
        var noWait = Options.Switch(
            "--no-wait", "Leave the reductions to a running server, or to the next command that writes.");
        return new Command(
            "adopt",
            "Reduce again, under a set, every station that the change can touch. The earlier results are kept.")
        {
            name, reason, noWait,
        }
        .Reads(context => AdoptAsync(context, context.Get(name), context.Get(reason), wait: !context.Get(noWait)))
        .WithExamples("constants adopt iau1976 --reason \"To compare with the network of 1984\"");
    }

    private static Command Status() => new Command("status", "Show how far the latest adoption has got.")
        .Reads(async context =>
        {
            context.Show(await AdoptionView.LatestAsync(context.Db), ConstantsReport.WriteAdoption);
            await TellOfNewerEngineAsync(context);
        })
        .WithExamples("constants status");

    private static Argument<string> SetArgument(string name) =>
        Arguments.Text(name, "A set's name, or an alias such as default, as-recorded or current.");

    private static async Task AdoptAsync(CommandContext context, string name, string reason, bool wait)
    {
        var set = await ConstantsView.LoadAsync(context.Db, name);
        var before = await AdoptionView.LatestAsync(context.Db);
        await ConfirmNewerEngineAsync(context);

        // The node is started under the progress bar, because it first finishes any adoption that was cut short.
        var adoption = await WithProgressAsync(context, async () =>
        {
            await context.StartNodeAsync();
            await using var db = context.Store.QuerySession();
            var command = new AdoptConstants(set.Name, reason);
            return await context.Dispatcher.AdoptAsync(db, command, context.Request, wait, context.Cancel);
        });

        context.Show(adoption, (output, _) => ReportAdoption(output, set.Name, before, adoption));
        if (wait)
        {
            await context.DrainAsync();
        }

        if (adoption.Failed > 0)
        {
            throw new CheckFailedException(
                "Those that failed keep their earlier results. The next command that writes tries them again.");
        }
    }

    /// <summary>Other constants can be adopted again, but an earlier engine cannot. A script is not asked.</summary>
    private static async Task ConfirmNewerEngineAsync(CommandContext context)
    {
        var terminal = context.Parsed.Terminal;
        if (terminal.IsInteractive
            && await NewerEngine.FindAsync(context.Db) is not null
            && !terminal.Agrees($"This is final. {NewerEngine.NoWayBack} Go on?"))
        {
            throw new RefusalException("Nothing was recorded.");
        }
    }

    private static void ReportAdoption(TextWriter output, string setName, AdoptionView before, AdoptionView after)
    {
        if (after.At == before.At && before.Waiting + before.Failed == 0)
        {
            output.WriteLine($"{setName} is already adopted; nothing changed.");
            return;
        }

        if (after.Name != setName)
        {
            output.WriteLine($"{setName} was adopted, and then another set.");
        }

        ConstantsReport.WriteAdoption(output, after);
    }

    /// <summary>The progress is read from the ledger, because other nodes may be doing some of the work.</summary>
    private static async Task<AdoptionView> WithProgressAsync(CommandContext context, Func<Task<AdoptionView>> adopt)
    {
        using var bar = new ProgressBar(context.Error);
        var db = context.Db;
        var adopting = Task.Run(adopt);
        while (await Task.WhenAny(adopting, Task.Delay(ProgressInterval)) != adopting)
        {
            if (await AdoptionView.LatestAsync(db) is { Waiting: > 0 } progress)
            {
                bar.Show(progress.Rereduced + progress.Failed, progress.Total - progress.Untouched);
            }
        }

        return await adopting;
    }
}
