using System.CommandLine;
using System.Text;
using AstroLedger.Ledger;
using AstroLedger.Sky;
using static AstroLedger.Cli.CommonOptions;

namespace AstroLedger.Cli;

/// <summary>Looks at sessions, and mends them.</summary>
internal static class SessionCommands
{
    public static Command[] Create() =>
    [
        new Command("session", "Show sessions, and change their rows or their station.")
        {
            List(), Show(), Book(), Original(), Insert(), Strike(), Move(), Close(),
        }.WithExample("session list", "session show 3f2a"),
        Amend(),
        new Command("reject", "Leave a sight out, under any constants.") { SessionId(), Sight(), Reason() }
            .Mends((errand, id) => new RejectSight(id, errand.GivenLine(), errand["--reason"]))
            .WithExample("reject 3f2a --line 27 --reason \"Cloud on the limb\""),
        new Command("reinstate", "Use a sight that was rejected, or left out as a blunder.") { SessionId(), Sight(), Reason() }
            .Mends((errand, id) => new ReinstateSight(id, errand.GivenLine(), errand["--reason"]))
            .WithExample("reinstate 3f2a --line 27 --reason \"The remark belongs to the next sight\""),
        new Command("withdraw", "Take a session out of every result, for good. Its readings stay on record.") { SessionId(), Reason() }
            .Mends((errand, id) => new WithdrawSession(id, errand["--reason"]))
            .WithExample("withdraw 3f2a --reason \"The tripod was disturbed\""),
    ];

    private static Command Amend() => new Command("amend", "Mend one reading, or one value of the header.")
        {
            SessionId(),
            Number("--line", "The row's line, as 'session show' gives it; with --key, that of the mark that is meant."),
            Text("--column", "NAME", "The cell's column."),
            Text("--key", "NAME", "The header's key."),
            Text("--value", "TEXT", "As it would be written in the book; empty to take it out.").Required(),
            Reason(),
        }
        .Mends((errand, id) => (errand.Get<string>("--column"), errand.Get<string>("--key"), errand.Get<int?>("--line")) switch
        {
            ({ } column, null, { } line) => new AmendCell(id, line, column, errand["--value"], errand["--reason"]),
            (null, { } key, var line) => new AmendHeader(id, key, errand["--value"], errand["--reason"], line),
            _ => throw new RefusalException("Say what is to be amended: --line with --column for a reading, or --key for a header value."),
        })
        .WithExample(
            "amend 3f2a --line 26 --column vertical --value \"117 39 48.8\" --reason \"Misread 8 as 3\"",
            "amend 3f2a --key temperature --value \"11.1 C\" --reason \"Copied wrongly\"");

    private static Command List() => new Command("list", "List the sessions, in order of time.")
        {
            Text("--station", "NAME", "Only this station's."),
        }
        .Reads(async errand => errand.Show(await SessionListing.ListAsync(errand.Db, errand.Get<string>("--station")), RecordReport.List))
        .WithExample("session list --station \"Pillar 10\"");

    private static Command Show() => new Command("show", "Show a session's book as it stands, its mendings and its result.")
        {
            SessionId(), AsOf(), Text("--constants", "NAME", "Compute its result now under another set."),
        }
        .Reads(async errand => errand.Show(
            await SessionView.LoadAsync(
                errand.Db, await errand.SessionAsync(), errand.Get<string>("--as-of"), errand.Get<string>("--constants")),
            RecordReport.Write))
        .WithExample("session show 3f2a");

    private static Command Book() => new Command("book", "Write a session back as a field book, as amended.")
        {
            SessionId(),
            Text("--output", "FILE", "A new file, in place of standard output."),
            Switch("--first", "As it was first written, without its amendments."),
        }
        .Saves(WriteBookAsync)
        .WithExample("session book 3f2a --output night-2.csv", "session book 3f2a --first");

    private static async Task WriteBookAsync(Errand errand)
    {
        var book = await WrittenBack.ToCsvAsync(errand.Db, await errand.SessionAsync(), errand.Get<bool>("--first"));
        if (errand.Get<string>("--output") is { } path)
        {
            OutputFile.Create(path, Encoding.UTF8.GetBytes(book));
        }
        else
        {
            errand.Output.Write(book);
        }
    }

    private static Command Original() => new Command("original", "Write out the file that a session was last imported from, byte for byte.")
        {
            SessionId(), Argument("FILE", "A new file."), Text("--file", "NAME", "Another of its files, such as the instrument's own."),
        }
        .Saves(WriteOriginalAsync)
        .WithExample("session original 3f2a night-2.csv");

    private static async Task WriteOriginalAsync(Errand errand)
    {
        var original = await SessionView.OriginalAsync(errand.Db, await errand.SessionAsync(), errand.Get<string>("--file"));
        OutputFile.Create(errand["FILE"], original.Content);
    }

    private static Command Insert() => new Command("insert", "Add a row that was missed. It gets the next free line number.")
        {
            SessionId(),
            new Argument<string[]>("CELL") { Description = "COLUMN=VALUE", Arity = ArgumentArity.OneOrMore },
            Text("--table", "NAME", "The table; sights by default."),
            Number("--after", "The line that it follows; without it, the row comes first in its table."),
            Reason(),
        }
        .Mends((errand, id) => new InsertRow(
            id,
            errand.Get<string>("--table") ?? "sights",
            errand.Get<int?>("--after"),
            Cells(errand.Get<string[]>("CELL")!),
            errand["--reason"]))
        .WithExample("session insert 3f2a target=Sun face=L clock=13:58:40 \"vertical=117 39 58\" --after 26 --reason \"Line skipped\"");

    private static Command Strike() => new Command("strike", "Take out a row that was never observed.")
        {
            SessionId(), Number("--line", "The row's line.").Required(), Reason(),
        }
        .Mends((errand, id) => new StrikeRow(id, errand.GivenLine(), errand["--reason"]))
        .WithExample("session strike 3f2a --line 27 --reason \"Typed twice\"");

    private static Command Move() => new Command("move", "File a session under another station.")
        {
            SessionId(), Text("--station", "NAME", "It is established if it is new."), Switch("--alone", "Under no station."), Reason(),
        }
        .Mends((errand, id) => errand.Get<string>("--station") is var station && station is null == errand.Get<bool>("--alone")
            ? new MoveSession(id, station, errand["--reason"])
            : throw new RefusalException("Give either --station or --alone."))
        .WithExample("session move 3f2a --station \"Pillar 11\" --reason \"Observed on the next pillar\"");

    private static Command Close() => new Command("close", "End a session that was booked over the API.") { SessionId() }
        .Mends((_, id) => new CloseSession(id))
        .WithExample("session close 3f2a");

    private static Option<int?> Sight() => Number("--line", "The sight's line.").Required();

    private static int GivenLine(this Errand errand) => errand.Get<int?>("--line")!.Value;

    private static Command Mends(this Command command, Func<Errand, Guid, object> mending) => command.Writes(async errand =>
    {
        var id = await errand.SessionAsync();
        await errand.SendAsync(mending(errand, id));
        errand.Show(await SessionView.LoadAsync(errand.Db, id), RecordReport.Mended);
    });

    private static Dictionary<string, string> Cells(string[] written)
    {
        var cells = new Dictionary<string, string>();
        foreach (var cell in written)
        {
            if (cell.Split('=', 2) is not [var column, var value] || !cells.TryAdd(column, value))
            {
                throw new RefusalException($"'{Spelling.Quotable(cell)}' is not COLUMN=VALUE, or names a column for the second time.");
            }
        }

        return cells;
    }
}
