using System.CommandLine;
using AstroLedger.Ledger;
using AstroLedger.Sky;
using static AstroLedger.Cli.Errands;

namespace AstroLedger.Cli;

/// <summary>The records of chronometers and instruments.</summary>
internal static class EquipmentCommands
{
    public static Command[] Create() =>
    [
        new Command("chronometer", "Show a chronometer's corrections and daily rates, or add to its journal.")
            {
                Name(),
                new Command("list", "List the chronometers.")
                    .Reads(async errand => errand.Show(await ChronometerView.ListAsync(errand.Db), List))
                    .WithExample("chronometer list"),
                Signal(), Reset(), Strike(),
            }
            .Reads(async errand => errand.Show(await ChronometerView.LoadAsync(errand.Db, Named(errand, "chronometer")), Journal))
            .WithExample("chronometer 14552"),
        new Command("instrument", "Show an instrument's zenith place and collimation over time.")
            {
                Name(),
                new Command("list", "List the instruments.")
                    .Reads(async errand => errand.Show(await InstrumentView.ListAsync(errand.Db), List))
                    .WithExample("instrument list"),
            }
            .Reads(async errand => errand.Show(await InstrumentView.LoadAsync(errand.Db, Named(errand, "instrument")), Errors))
            .WithExample("instrument \"OT-02 10650\""),
    ];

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
            Chronometer(), Line("As 'chronometer NAME' gives it.").Required(), Reason(),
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

    private static void List(TextWriter output, IReadOnlyList<EquipmentListing> all) =>
        all.Aggregate(new TextTable("name", ">sessions"), (table, one) => table.Add(one.Name, $"{one.SessionCount}"))
            .WriteOrSay(output, "The ledger has none.");

    private static void Journal(TextWriter output, ChronometerView chronometer)
    {
        var signals = chronometer.Signals.Select(signal => (signal.At, Cells: (string?[])
        [
            ClockText.Duration(signal.CorrectionSeconds),
            signal.RateSecondsPerDay is { } rate ? ClockText.Duration(rate) : null,
            signal.Keeps,
            signal.Session is { } session ? $"session {Session.Short(session)}, line {signal.Line}" : $"line {signal.Line}",
        ]));
        var resets = chronometer.Resets.Select(
            reset => (reset.At, Cells: (string?[])["reset", null, null, $"line {reset.Line}: {reset.Reason}"]));
        output.WriteLine($"Chronometer {chronometer.Name}, named by {Spelling.Count(chronometer.Sessions.Count, "session")}\n");
        signals.Concat(resets).OrderBy(entry => entry.At)
            .Aggregate(
                new TextTable("UT", ">correction", ">daily rate", "keeps", "recorded in"),
                (table, entry) => table.Add([RecordReport.When(entry.At), .. entry.Cells]))
            .WriteOrSay(output, "Its journal has no time signals.");
    }

    private static void Errors(TextWriter output, InstrumentView instrument)
    {
        output.WriteLine($"Instrument {instrument.Name}\n");
        instrument.Sessions
            .Aggregate(new TextTable("UT", "session", "station", ">zenith place", ">collimation"), (table, use) => table.Add(
                RecordReport.When(use.Began),
                Session.Short(use.Id),
                use.Station,
                ValuesReport.Difference(use.ZenithPlaceArcsec),
                ValuesReport.Difference(use.CollimationArcsec)))
            .WriteTo(output);
    }
}
