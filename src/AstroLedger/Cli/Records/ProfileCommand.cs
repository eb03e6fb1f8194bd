using System.CommandLine;
using AstroLedger.Cli.Reports;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Results;

namespace AstroLedger.Cli.Records;

internal static class ProfileCommand
{
    public static Command Create()
    {
        var stations = Arguments.OneOrMore("STATION", "In their order along the line. A loop ends with its first.");
        var constants = Options.Constants(LedgerConstants.CurrentAlias);
        return new Command("profile", "Level the geoid along a line of stations, from their deflections.")
        {
            stations, constants,
        }
        .Shows(
            context => ProfileView.LoadAsync(context.Db, context.Get(stations), context.Get(constants)),
            ProfileReport.Write)
        .WithExamples("profile P01 P02 P03 P04", "profile P01 P02 P03 P01 --constants with-egm96 --json");
    }
}
