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

    public Option<int?> Days { get; } = new("--update-every")
    {
        HelpName = "DAYS",
        Description = "Run 'constants update' this often. By default nothing is fetched.",
    };

    public Option<string?> From { get; } = UpdateCommand.SourceOption("--update-from");

    public Option<double?> AdoptWithin { get; } = UpdateCommand.AdoptWithinOption();

    /// <returns>Null if no schedule is asked for.</returns>
    public UpdateSchedule? Read(ParseResult parsed) => parsed.Get(Days) switch
    {
        null when parsed.Get(From) is null && parsed.Get(AdoptWithin) is null => null,
        null => throw new RefusalException($"{From.Name} and {AdoptWithin.Name} need {Days.Name}."),
        < 1 or > MostDays => throw new RefusalException($"{Days.Name} is a number of days, from 1 to {MostDays}."),
        { } interval => new UpdateSchedule(
            TimeSpan.FromDays(interval), UpdateCommand.ToOrders(parsed.Get(From), parsed.Get(AdoptWithin))),
    };
}
