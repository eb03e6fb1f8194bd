using System.CommandLine;
using AstroLedger.Reduction;
using static AstroLedger.Cli.CommonOptions;

namespace AstroLedger.Cli;

/// <summary>The almanac.</summary>
internal static class SkyCommand
{
    public static Command Create() => new Command("sky", "Show where a body is, from the Earth's centre and from a site.")
    {
        Body(), Events(), Page(), Time(), Identify(),
    }
        .Answering(
            SkyPlace.Parameters,
            (parsed, inquiry, constants) => SkyPlace.Of(parsed.Phrase("BODY"), inquiry, constants),
            AlmanacReports.Write)
        .WithExample(
            "sky Sun --at 1984-06-08T09:55:58.5",
            "sky alpha Cru --at 2025-03-01T22:00+11:00 --latitude \"-33 52 04\" --longitude 151.2073 --height 40");

    private static Command Events() =>
        new Command("events", "Show when a body rises, sets, transits and elongates on a date, and the twilights.") { Body() }
            .Answering(
                BodyEvents.Parameters,
                (parsed, inquiry, constants) => BodyEvents.Of(parsed.Phrase("BODY"), inquiry, constants),
                AlmanacReports.Write)
            .WithExample("sky events Sun --date 1985-05-12 --latitude \"57 35 N\" --longitude \"168 15 E\" --clock-keeps UTC+12");

    private static Command Page() => new Command("page", "Print a day's page of the almanac.")
        .Answering(AlmanacPage.Parameters, (_, inquiry, constants) => AlmanacPage.Of(inquiry, constants), AlmanacReports.Write)
        .WithExample("sky page --date 1985-05-12");

    private static Command Time() => new Command("time", "Convert between zone, mean, apparent and sidereal time.")
        .Answering(TimeConversion.Parameters, (_, inquiry, constants) => TimeConversion.Of(inquiry, constants), AlmanacReports.Write)
        .WithExample(
            "sky time --at 1962-08-06T16:18:02 --longitude \"31 12 45 E\"",
            "sky time --date 1985-02-23 --clock 17:15 --clock-keeps \"local mean\" --longitude \"13 40 E\" --zone UTC+3");

    private static Command Identify() => new Command("identify", "Name the body that stood at an altitude and a bearing.")
        .Answering(Identification.Parameters, (_, inquiry, constants) => Identification.Of(inquiry, constants), AlmanacReports.Write)
        .WithExample(
            "sky identify --at 1985-05-10T21:46:47 --latitude \"41 40 N\" --longitude \"35 15 W\" --altitude \"25 25\" --bearing 135");

    private static Argument<string[]> Body() => Words("BODY", "Sun, Moon, a planet, or a star: Arcturus, alpha Boo, HIP 69673.");
}
