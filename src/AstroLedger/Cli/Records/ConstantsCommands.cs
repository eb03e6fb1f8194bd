using System.CommandLine;
using AstroLedger.FieldBooks;
using AstroLedger.Ledger;
using AstroLedger.Reduction;
using static AstroLedger.Cli.CommonOptions;

namespace AstroLedger.Cli;

internal static class ConstantsCommands
{
    public static Command Create() => new Command("constants", "List, make, compare, try and adopt sets of constants.")
    {
        new Command("list", "List the sets that the ledger knows.")
            .Reads(async errand => errand.Show(await ConstantsView.ListAsync(errand.Db), ConstantsReport.List))
            .WithExample("constants list"),
        new Command("show", "Show what a set consists of, and where each part came from.") { Name() }
            .Reads(async errand => errand.Show(await ConstantsView.LoadAsync(errand.Db, errand["NAME"]), ConstantsReport.Write))
            .WithExample("constants show current"),
        Add(),
        new Command("diff", "Show what two sets differ in.") { Name("FROM"), Name("TO") }
            .Reads(
                async errand => errand.Show(await ConstantsDiff.LoadAsync(errand.Db, errand["FROM"], errand["TO"]), ConstantsReport.Diff))
            .WithExample("constants diff as-recorded default"),
        Try(),
        new Command("adopt", "Reduce again, under a set, every station that the change can touch. The earlier results are kept.")
            {
                Name(), Reason(), Switch("--no-wait", "Leave the reductions to a running server, or to the next command that writes."),
            }
            .Reads(AdoptAsync)
            .WithExample("constants adopt iau1976 --reason \"To compare with the network of 1984\""),
        new Command("status", "Show how far the latest adoption has got.")
            .Reads(async errand => errand.Show(await AdoptionView.LatestAsync(errand.Db), ConstantsReport.Adoption))
            .WithExample("constants status"),
    }.WithExample("constants list");

    private static Argument<string> Name(string name = "NAME") =>
        Argument(name, "A set's name, or an alias such as default, as-recorded or current.");

    private static Command Add()
    {
        var command = new Command("add", "Make a set from a base, with some parts replaced. No result changes until it is adopted.")
        {
            Argument("NAME", "The new set's name."),
            Text("--base", "NAME", "The set that gives all the other parts.").Required(),
            Text("--description", "TEXT", "What it is for, and where its files came from."),
        };
        foreach (var kind in FileKind.All)
        {
            command.Add(new Option<string[]>($"--{kind.Option}") { HelpName = "FILE", Description = kind.Help });
        }

        command.Add(Text("--corrections", "FILE", "CSV with the columns kind,subject,from,to,value."));
        foreach (var choice in ModelChoice.All)
        {
            command.Add(Text($"--{choice.Name}", "VALUE", choice.Help));
        }

        return command.Writes(AddAsync).WithExample(
            "constants add de421 --base default --ephemeris de421.bsp",
            "constants add signals-1984 --base current --corrections signals.csv");
    }

    private static async Task AddAsync(Errand errand)
    {
        await errand.SendAsync(new AddConstants(errand["NAME"], errand["--base"])
        {
            Description = errand.Get<string>("--description"),
            Files =
            [
                .. from kind in FileKind.All
                   from path in errand.Get<string[]>($"--{kind.Option}") ?? []
                   select new ConstantsFile(kind.Name, path, InputFile.Read(path, AddConstants.MostFileBytes)),
            ],
            Corrections = errand.Get<string>("--corrections") is { } table ? new NamedFile(table, InputFile.Read(table)) : null,
            Choices = ModelChoice.All.ToDictionary(one => one.Name, one => errand.Get<string>($"--{one.Name}")),
        });
        errand.Show(await ConstantsView.WithFallbacksAsync(errand.Db, errand["NAME"]), ConstantsReport.Write);
    }

    private static Command Try()
    {
        var command = new Command("try", "Report what adopting a set would move. Nothing is published.")
        {
            Name(),
            new Option<double?>("--tolerance")
            {
                HelpName = "ARCSEC",
                Description = $"Name the values that would move by more than this; {Trial.UsualToleranceArcsec} by default.",
            },
        };
        command.Aliases.Add("trial");
        return command.Reads(TryAsync).WithExample("constants try iau1976 --tolerance 0.05");
    }

    private static async Task TryAsync(Errand errand)
    {
        Trial trial;
        using (var bar = new ProgressBar(errand.Error))
        {
            trial = await Trial.RunAsync(errand.Store, errand["NAME"], errand.Get<double?>("--tolerance"), bar.Show, errand.Cancel);
        }

        errand.Show(trial, ConstantsReport.Trial);
    }

    private static async Task AdoptAsync(Errand errand)
    {
        errand.LeavesWork = errand.Get<bool>("--no-wait");
        var (set, before) = (await ConstantsView.LoadAsync(errand.Db, errand["NAME"]), await AdoptionView.LatestAsync(errand.Db));
        var adoption = await WatchAsync(errand, async () =>
        {
            await errand.StartWritingAsync();
            await using var db = errand.Store.QuerySession();
            var command = new AdoptConstants(set.Name, errand["--reason"]);
            return await errand.Clerk.AdoptAsync(db, command, errand.Request, !errand.LeavesWork, errand.Cancel);
        });
        var isIdle = adoption.At == before.At && before.Waiting + before.Failed == 0;
        errand.Show(adoption, (output, _) =>
        {
            output.Write(isIdle ? $"{set.Name} is already adopted; nothing changed.\n" : "");
            output.Write(isIdle || adoption.Name == set.Name ? "" : $"{set.Name} was adopted, and then another set.\n");
            ConstantsReport.Adoption(isIdle ? TextWriter.Null : output, adoption);
        });
        await (errand.LeavesWork ? Task.CompletedTask : errand.Clerk.DrainAsync(errand.Cancel));
        if (adoption.Failed > 0)
        {
            throw new CheckFailedException("Those that failed keep their earlier results. The next command that writes tries them again.");
        }
    }

    /// <summary>The progress is read from the ledger, since other nodes may be doing some of the work.</summary>
    private static async Task<T> WatchAsync<T>(Errand errand, Func<Task<T>> start)
    {
        using var bar = new ProgressBar(errand.Error);
        var (db, work) = (errand.Db, Task.Run(start));
        while (await Task.WhenAny(work, Task.Delay(250)) != work)
        {
            if (await AdoptionView.LatestAsync(db) is { Waiting: > 0 } run)
            {
                bar.Show(run.Rereduced + run.Failed, run.Total - run.Untouched);
            }
        }

        return await work;
    }
}
