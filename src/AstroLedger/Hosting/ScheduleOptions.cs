using System.CommandLine;
using AstroLedger.Cli;
using AstroLedger.Cli.Records;
using AstroLedger.Ledger.Updates;
using AstroLedger.Sky;

namespace AstroLedger.Hosting;

/// <summary>The options of <c>serve</c> by which it keeps Earth orientation fresh.</summary>
internal sealed class ScheduleOptions
{
    private const int MostDays = 365;

    private readonly Option<int?> days = new("--update-every")
    {
        HelpName = "DAYS",
        Description = "Run 'constants update' this often. By default nothing is fetched.",
    };

    private readonly Option<string?> from = UpdateCommand.SourceOption("--update-from");
    private readonly Option<double?> adoptWithin = UpdateCommand.AdoptWithinOption();

    public Option[] All => [days, from, adoptWithin];

    /// <returns>Null if no schedule is asked for.</returns>
    public UpdateSchedule? Read(ParseResult parsed) => parsed.Get(days) switch
    {
        null when parsed.Get(from) is null && parsed.Get(adoptWithin) is null => null,
        null => throw new RefusalException($"{from.Name} and {adoptWithin.Name} need {days.Name}."),
        < 1 or > MostDays => throw new RefusalException($"{days.Name} is a number of days, from 1 to {MostDays}."),
        { } interval => new UpdateSchedule(
            TimeSpan.FromDays(interval), UpdateCommand.ToOrders(parsed.Get(from), parsed.Get(adoptWithin))),
    };
}
