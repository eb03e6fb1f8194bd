using System.CommandLine;
using AstroLedger.Cli.Reports;
using AstroLedger.Ledger.Updates;

namespace AstroLedger.Cli.Records;

/// <summary><c>constants update</c>, whose options <c>serve</c> shares.</summary>
internal static class UpdateCommand
{
    private const string SourceVariable = "ASTROLEDGER_IERS_SOURCE";

    public static Command Create()
    {
        var from = SourceOption("--from");
        var adoptWithin = AdoptWithinOption();
        return new Command("update", "Fetch the IERS's files, make a dated set from the adopted one, and try it.")
        {
            from, adoptWithin,
        }
        .Writes(context => UpdateAsync(context, ToOrders(context.Get(from), context.Get(adoptWithin))))
        .WithExamples("constants update", "constants update --from /media/usb/iers --adopt-within 0.5");
    }

    public static Option<string?> SourceOption(string name) => Options.Text(
        name, "PLACE", $"A mirror's address or a folder; by default {SourceVariable}, else the IERS's own addresses.");

    public static Option<double?> AdoptWithinOption() => new("--adopt-within")
    {
        HelpName = "ARCSEC",
        Description = "Adopt the fresh Earth orientation if no value moves by more, and no approval goes stale.",
    };

    public static UpdateOrders ToOrders(string? place, double? adoptWithinArcsec)
    {
        place ??= Environment.GetEnvironmentVariable(SourceVariable) is [_, ..] configured ? configured : null;
        var source = place is null ? IersSource.Published : IersSource.Parse(place);
        return new UpdateOrders(source) { AdoptWithinArcsec = adoptWithinArcsec };
    }

    private static async Task UpdateAsync(CommandContext context, UpdateOrders orders)
    {
        OrientationUpdate update;
        using (var bar = new ProgressBar(context.Error))
        {
            var updater = context.Services.GetRequiredService<OrientationUpdater>();
            update = await updater.RunAsync(orders, context.Request, bar.Show, context.Cancel);
        }

        // An update that changes nothing still has something to say.
        if (context.Parsed.WantsJson)
        {
            context.Show(update, UpdateReport.Write);
        }
        else
        {
            UpdateReport.Write(context.Output, update);
        }

        if (update.Adoption is { Failed: > 0 })
        {
            throw new CheckFailedException("Those that failed keep their earlier results, and are tried again.");
        }
    }
}
