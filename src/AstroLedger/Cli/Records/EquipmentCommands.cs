using System.CommandLine;
using AstroLedger.Ledger;
using AstroLedger.Sky;
using Marten;
using static AstroLedger.Cli.CommonOptions;
using static AstroLedger.Cli.EquipmentReports;

namespace AstroLedger.Cli;

/// <summary>The records of chronometers, instruments and vessels.</summary>
internal static class EquipmentCommands
{
    public static Command[] Create() =>
    [
        new Command("chronometer", "Show a chronometer's corrections and daily rates, or add to its journal.")
            {
                Name(), List("chronometer", ChronometerView.ListAsync), Signal(), Reset(), Strike(),
            }
            .Reads(async errand => errand.Show(await ChronometerView.LoadAsync(errand.Db, Named(errand, "chronometer")), Journal))
            .WithExample("chronometer 14552"),
        new Command("instrument", "Show an instrument's zenith place and collimation over time.")
            {
                Name(), List("instrument", InstrumentView.ListAsync),
            }
            .Reads(async errand => errand.Show(await InstrumentView.LoadAsync(errand.Db, Named(errand, "instrument")), Errors))
            .WithExample("instrument \"OT-02 10650\""),
        new Command("vessel", "Show a vessel's fixes as a track.") { Name(), List("vessel", VesselView.ListAsync) }
            .Reads(async errand => errand.Show(await VesselView.LoadAsync(errand.Db, Named(errand, "vessel")), Track))
            .WithExample("vessel \"Vessel A\""),
    ];

    private static Command List(string kind, Func<IQuerySession, Task<IReadOnlyList<EquipmentListing>>> load) =>
        new Command("list", $"List the {kind}s.")
            .Reads(async errand => errand.Show(await load(errand.Db), (output, all) => all
                .Tabulate(["name", ">sessions"], one => [one.Name, $"{one.SessionCount}"])
                .WriteOrSay(output, $"There are no {kind}s.")))
            .WithExample($"{kind} list");

    private static Command Signal() => new Command("signal", "Log a time signal. The sessions that it bears on are reduced again.")
        {
            Chronometer(),
            Text("--date", "DATE", "By the clock.").Required(),
            Text("--clock", "TIME", "What the chronometer showed.").Required(),
            Text("--signal", "TIME", "The true time, in the scale that the clock keeps.").Required(),
            Text("--keeps", "SCALE", "As 'clock keeps' in a book; UTC by default."),
            Text("--longitude", "ANGLE", "For a clock that keeps a local time."),
        }
        .Logs(errand => new LogSignal(
            errand["CHRONOMETER"],
            errand["--date"],
            errand["--clock"],
            errand["--signal"],
            errand.Get<string>("--keeps"),
            errand.Get<string>("--longitude")))
        .WithExample("chronometer signal 14552 --date 1984-06-07 --clock 7:59:44.0 --signal 8:00:00 --keeps UTC+4");

    private static Command Reset() => new Command("reset", "Record that it stopped or was set. No correction is carried across that.")
        {
            Chronometer(), Text("--at", "INSTANT", "ISO 8601; UTC unless it has an offset.").Required(), Reason(),
        }
        .Logs(errand => new ResetChronometer(errand["CHRONOMETER"], errand["--at"], errand["--reason"]))
        .WithExample("chronometer reset 14552 --at 1984-06-08T09:00+04:00 --reason \"Ran down\"");

    private static Command Strike() => new Command("strike", "Take a wrong signal or reset out of its own record.")
        {
            Chronometer(), Number("--line", "As 'chronometer NAME' gives it.").Required(), Reason(),
        }
        .Logs(errand => new StrikeJournalLine(errand["CHRONOMETER"], errand.Get<int?>("--line")!.Value, errand["--reason"]))
        .WithExample("chronometer strike 14552 --line 3 --reason \"Logged for the wrong chronometer\"");

    private static Argument<string> Name() => new("NAME") { Description = "As the books name it.", Arity = ArgumentArity.ZeroOrOne };

    private static Argument<string> Chronometer() => Argument("CHRONOMETER", "As the books name it.");

    private static string Named(Errand errand, string kind) =>
        errand.Get<string>("NAME") ?? throw new RefusalException($"Name the {kind}. 'astroledger {kind} list' lists them.");

    private static Command Logs(this Command command, Func<Errand, object> entry) => command.Writes(async errand =>
    {
        await errand.SendAsync(entry(errand));
        errand.Show(await ChronometerView.LoadAsync(errand.Db, errand["CHRONOMETER"]), Journal);
    });
}
