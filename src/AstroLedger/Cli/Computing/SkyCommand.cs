using System.CommandLine;
using AstroLedger.Cli.Reports;
using AstroLedger.Planning.Almanacs;

namespace AstroLedger.Cli.Computing;

/// <summary>The almanac.</summary>
internal static class SkyCommand
{
    public static Command Create()
    {
        var body = BodyArgument();
        return new Command("sky", "Show where a body is, from the Earth's centre and from a site.")
        {
            body, Events(), Page(), Time(), Identify(),
        }
        .Answers(
            SkyPlace.Parameters,
            (parsed, values, constants) => SkyPlace.Compute(parsed.GetPhrase(body), values, constants),
            AlmanacReports.Write)
        .WithExamples(
            "sky Sun --at 1984-06-08T09:55:58.5",
            "sky alpha Cru --at 2025-03-01T22:00+11:00 --latitude \"-33 52 04\" --longitude 151.2073 --height 40");
    }

    private static Command Events()
    {
        var body = BodyArgument();
        return new Command(
            "events", "Show when a body rises, sets, transits and elongates on a date, and the twilights.")
        {
            body,
        }
        .Answers(
            BodyEvents.Parameters,
            (parsed, values, constants) => BodyEvents.Find(parsed.GetPhrase(body), values, constants),
            AlmanacReports.Write)
        .WithExamples(
            "sky events Sun --date 1985-05-12 --latitude \"57 35 N\" --longitude \"168 15 E\" --clock-keeps UTC+12");
    }

    private static Command Page() => new Command("page", "Print a day's page of the almanac.")
        .Answers(
            AlmanacPage.Parameters,
            (_, values, constants) => AlmanacPage.Compute(values, constants),
            AlmanacReports.Write)
        .WithExamples("sky page --date 1985-05-12");

    private static Command Time() => new Command("time", "Convert between zone, mean, apparent and sidereal time.")
        .Answers(
            TimeConversion.Parameters,
            (_, values, constants) => TimeConversion.Convert(values, constants),
            AlmanacReports.Write)
        .WithExamples(
            "sky time --at 1962-08-06T16:18:02 --longitude \"31 12 45 E\"",
            "sky time --date 1985-02-23 --clock 17:15 --clock-keeps \"local mean\" "
                + "--longitude \"13 40 E\" --zone UTC+3");

    private static Command Identify() =>
        new Command("identify", "Name the body that stood at an altitude and a bearing.")
            .Answers(
                Identification.Parameters,
                (_, values, constants) => Identification.Identify(values, constants),
                AlmanacReports.Write)
            .WithExamples(
                "sky identify --at 1985-05-10T21:46:47 --latitude \"41 40 N\" --longitude \"35 15 W\" "
                + "--altitude \"25 25\" --bearing 135");

    private static Argument<string[]> BodyArgument() =>
        Arguments.OneOrMore("BODY", "Sun, Moon, a planet, or a star: Arcturus, alpha Boo, HIP 69673.");
}
