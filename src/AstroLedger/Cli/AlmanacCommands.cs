using System.CommandLine;
using System.Text.Json;
using AstroLedger.Reduction;

namespace AstroLedger.Cli;

/// <summary>The subcommands of <c>sky</c>.</summary>
internal static class AlmanacCommands
{
    public static Command Events()
    {
        var body = new Argument<string[]>("BODY") { Description = "Sun, Moon, a planet or a star.", Arity = ArgumentArity.OneOrMore };
        return new Command("events", "Show when a body rises, sets, transits and elongates on a date, and the twilights.") { body }
            .Answering(
                BodyEvents.Parameters,
                (parsed, inquiry, constants) => BodyEvents.Of(string.Join(' ', parsed.GetRequiredValue(body)), inquiry, constants),
                events => JsonSerializer.Serialize(events, SkyJson.Default.BodyEvents),
                AlmanacReports.Write)
            .WithExample("sky events Sun --date 1985-05-12 --latitude \"57 35 N\" --longitude \"168 15 E\" --clock-keeps UTC+12");
    }

    public static Command Page() => new Command("page", "Print a day's page of the almanac.")
        .Answering(
            AlmanacPage.Parameters,
            (_, inquiry, constants) => AlmanacPage.Of(inquiry, constants),
            page => JsonSerializer.Serialize(page, SkyJson.Default.AlmanacPage),
            AlmanacReports.Write)
        .WithExample("sky page --date 1985-05-12");

    public static Command Time() => new Command("time", "Convert between zone, mean, apparent and sidereal time.")
        .Answering(
            TimeConversion.Parameters,
            (_, inquiry, constants) => TimeConversion.Of(inquiry, constants),
            times => JsonSerializer.Serialize(times, SkyJson.Default.TimeConversion),
            AlmanacReports.Write)
        .WithExample(
            "sky time --at 1962-08-06T16:18:02 --longitude \"31 12 45 E\"",
            "sky time --date 1985-02-23 --clock 17:15 --clock-keeps \"local mean\" --longitude \"13 40 E\" --zone UTC+3");

    public static Command Identify() => new Command("identify", "Name the body that stood at an altitude and a bearing.")
        .Answering(
            Identification.Parameters,
            (_, inquiry, constants) => Identification.Of(inquiry, constants),
            found => JsonSerializer.Serialize(found, SkyJson.Default.Identification),
            AlmanacReports.Write)
        .WithExample(
            "sky identify --at 1985-05-10T21:46:47 --latitude \"41 40 N\" --longitude \"35 15 W\" --altitude \"25 25\" --bearing 135");
}
