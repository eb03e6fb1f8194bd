using System.CommandLine;
using AstroLedger.Ledger;
using AstroLedger.Sky;
using static AstroLedger.Cli.CommonOptions;
using Limits = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace AstroLedger.Cli;

internal static class StandardCommands
{
    public static Command Create() => new Command("standard", "List, show and edit what programmes must meet.")
    {
        new Command("list", "List the standards, each at its latest version.")
            .Reads(async errand => errand.Show(await Standard.ListAsync(errand.Db), ProgrammeLists.Standards))
            .WithExample("standard list"),
        new Command("show", "Show a standard's limits, and what they rest on.") { Name(), Number("--version", "By default the latest.") }
            .Reads(async errand => errand.Show(
                await Standard.LoadAsync(errand.Db, errand["NAME"], errand.Get<int?>("--version")), ProgrammeLists.Standard))
            .WithExample("standard show first-order-azimuth"),
        Set(),
    }.WithExample("standard list");

    private static Argument<string> Name() => Argument("NAME", "The standard.");

    private static Command Set()
    {
        var command = new Command("set", "Make a standard, or its next version. Programmes keep theirs. 'none' takes a limit away.")
        {
            Name(),
            Reason(),
            Text("--base", "NAME", "Another standard to start from."),
            Text("--rests-on", "TEXT", "Where its figures come from."),
            Text("--deadline-days", "N", "From a programme's creation to its deadline."),
            Text("--reminder-days", "N", "How long before the deadline its people are reminded."),
            Text("--quantity", "NAME", "What the limits are for: latitude, longitude or azimuth. Needed unless it covers just one."),
        };
        foreach (var limit in Limit.All)
        {
            command.Add(Text($"--{limit.Name}", limit.IsArcsec ? "ARCSEC" : "N", limit.Help));
        }

        return command.Writes(SetAsync).WithExample(
            "standard set our-azimuth --base first-order-azimuth --sets-a-night 12 --reason \"Instruction 4 of the office\"");
    }

    private static async Task SetAsync(Errand errand)
    {
        var limits = Limit.All.Where(limit => errand.Get<string>($"--{limit.Name}") is not null)
            .ToDictionary(limit => limit.Name, limit => errand[$"--{limit.Name}"]);
        await errand.SendAsync(new DefineStandard(errand["NAME"], errand["--reason"])
        {
            Base = errand.Get<string>("--base"),
            RestsOn = errand.Get<string>("--rests-on"),
            DeadlineDays = errand.Get<string>("--deadline-days"),
            ReminderDays = errand.Get<string>("--reminder-days"),
            Limits = limits.Count == 0 ? null : new Dictionary<string, Limits> { [await KindAsync(errand)] = limits },
        });
        errand.Show(await Standard.LoadAsync(errand.Db, errand["NAME"]), ProgrammeLists.Standard);
    }

    private static async Task<string> KindAsync(Errand errand) => errand.Get<string>("--quantity")
        ?? (await Standard.ListAsync(errand.Db))
            .FirstOrDefault(one => Reduction.Names.Same(one.Name, errand.Get<string>("--base") ?? errand["NAME"]) && one.Limits.Count == 1)
            ?.Limits.Keys.Single()
        ?? throw new RefusalException("Say with --quantity what the limits are for: latitude, longitude or azimuth.");
}
