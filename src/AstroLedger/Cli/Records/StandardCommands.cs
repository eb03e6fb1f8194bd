using System.CommandLine;
using AstroLedger.Cli.Reports;
using AstroLedger.Ledger.Standards;

namespace AstroLedger.Cli.Records;

internal static class StandardCommands
{
    public static Command Create() =>
        new Command("standard", "List, show and edit what programmes must meet.") { List(), Show(), Set() }
            .WithExamples("standard list");

    private static Command List() => new Command("list", "List the standards, each at its latest version.")
        .Shows(context => Standard.ListAsync(context.Db), ProgrammeLists.WriteStandards)
        .WithExamples("standard list");

    private static Command Show()
    {
        var name = StandardArgument();
        var version = Options.Number("--version", "By default the latest.");
        return new Command("show", "Show a standard's limits, what they rest on, and its versions.") { name, version }
            .Shows(
                context => StandardView.LoadWithVersionsAsync(context.Db, context.Get(name), context.Get(version)),
                ProgrammeLists.WriteStandard)
            .WithExamples("standard show first-order-azimuth");
    }

    private static Command Set()
    {
        var name = StandardArgument();
        var reason = Options.Reason();
        var baseName = Options.Text("--base", "NAME", "Another standard to start from, in place of its last version.");
        var restsOn = Options.Text("--rests-on", "TEXT", "Where its figures come from.");
        var deadlineDays = Options.Text("--deadline-days", "N", "From a programme's creation to its deadline.");
        var reminderDays = Options.Text(
            "--reminder-days", "N", "How long before the deadline its people are reminded.");
        var quantity = Options.Text(
            "--quantity",
            "NAME",
            "What the limits are for: latitude, longitude or azimuth. Needed unless it covers just one.");
        var command = new Command(
            "set", "Make a standard, or its next version. Programmes keep theirs. 'none' takes a limit away.")
        {
            name, reason, baseName, restsOn, deadlineDays, reminderDays, quantity,
        };

        var limits = new NamedOptions<string>();
        foreach (var limit in Limit.All)
        {
            limits.AddTo(command, limit.Name, limit.IsArcsec ? "ARCSEC" : "N", limit.Help);
        }

        return command.Writes(SetAsync).WithExamples(
            "standard set our-azimuth --base first-order-azimuth --sets-a-night 12 "
            + "--reason \"Instruction 4 of the office\"");

        async Task SetAsync(CommandContext context)
        {
            var definition = new DefineStandard(context.Get(name), context.Get(reason))
            {
                Base = context.Get(baseName),
                RestsOn = context.Get(restsOn),
                DeadlineDays = context.Get(deadlineDays),
                ReminderDays = context.Get(reminderDays),
            };
            var givenLimits = limits.AllGiven(context.Parsed);
            await context.SendAsync(await definition.WithLimitsAsync(context.Db, context.Get(quantity), givenLimits));
            var saved = await StandardView.LoadWithVersionsAsync(context.Db, definition.Name);
            context.Show(saved, ProgrammeLists.WriteStandard);
        }
    }

    private static Argument<string> StandardArgument() => Arguments.Text("NAME", "The standard.");
}
