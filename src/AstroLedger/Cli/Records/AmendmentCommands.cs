using System.CommandLine;
using AstroLedger.Cli.Reports;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;

namespace AstroLedger.Cli.Records;

/// <summary>The commands that change a recorded session. The less common are subcommands of <c>session</c>.</summary>
internal static class AmendmentCommands
{
    public static Command[] Create() => [Amend(), Reject(), Reinstate(), Withdraw()];

    public static Command Insert()
    {
        var cells = Arguments.OneOrMore("CELL", "COLUMN=VALUE");
        var table = Options.Text("--table", "NAME", "The table; sights by default.");
        var after = Options.Number(
            "--after", "The line that it follows; without it, the row comes first in its table.");
        var reason = Options.Reason();
        return new Command("insert", "Add a row that was missed. It gets the next free line number.")
        {
            cells, table, after, reason,
        }
        .ChangesSession((sessionId, given) => new InsertRow(
            sessionId, given.Get(table) ?? "sights", given.Get(after), ParseCells(given.Get(cells)), given.Get(reason)))
        .WithExamples(
            "session insert 3f2a target=Sun face=L clock=13:58:40 \"vertical=117 39 58\" "
            + "--after 26 --reason \"Line skipped\"");
    }

    public static Command Strike()
    {
        var line = Options.RequiredNumber("--line", "The row's line.");
        var reason = Options.Reason();
        return new Command("strike", "Take out a row that was never observed.") { line, reason }
            .ChangesSession((sessionId, given) => new StrikeRow(sessionId, given.Get(line), given.Get(reason)))
            .WithExamples("session strike 3f2a --line 27 --reason \"Typed twice\"");
    }

    public static Command Move()
    {
        var station = Options.Text("--station", "NAME", "It is established if it is new.");
        var alone = Options.Switch("--alone", "Under no station.");
        var reason = Options.Reason();
        var allowDistant = AllowDistantOption();
        return new Command("move", "File a session under another station.") { station, alone, reason, allowDistant }
            .ChangesSession((sessionId, given) =>
            {
                var namesStation = given.Get(station) is not null;
                if (namesStation == given.Get(alone))
                {
                    throw new RefusalException("Give either --station or --alone.");
                }

                return new MoveSession(sessionId, given.Get(station), given.Get(reason), given.Get(allowDistant));
            })
            .WithExamples("session move 3f2a --station \"Pillar 11\" --reason \"Observed on the next pillar\"");
    }

    public static Command Close() => new Command("close", "End a session that was booked over the API.")
        .ChangesSession((sessionId, _) => new CloseSession(sessionId))
        .WithExamples("session close 3f2a");

    public static Command Reopen()
    {
        var reason = Options.Reason();
        return new Command("reopen", "Open a closed session for more readings. Until it is closed, it does not count.")
        {
            reason,
        }
        .ChangesSession((sessionId, given) => new ReopenSession(sessionId, given.Get(reason)))
        .WithExamples("session reopen 3f2a --reason \"Closed before the last set\"");
    }

    public static Command Restore()
    {
        var line = Options.Number("--line", "The row that was struck out. Without it, the session is meant.");
        var reason = Options.Reason();
        return new Command("restore", "Bring back a withdrawn session, or a row that was struck out.") { line, reason }
            .ChangesSession((sessionId, given) => given.Get(line) is { } row
                ? new RestoreRow(sessionId, row, given.Get(reason))
                : new RestoreSession(sessionId, given.Get(reason)))
            .WithExamples(
                "session restore 3f2a --reason \"The wrong night was withdrawn\"",
                "session restore 3f2a --line 27 --reason \"It was observed after all\"");
    }

    private static Command Amend()
    {
        var line = Options.Number(
            "--line", "The row's line, as 'session show' gives it; with --key, that of the mark that is meant.");
        var column = Options.Text("--column", "NAME", "The cell's column.");
        var key = Options.Text("--key", "NAME", "The header's key.");
        var value = Options.RequiredText(
            "--value", "TEXT", "As it would be written in the book; empty to take it out.");
        var reason = Options.Reason();
        var allowDistant = AllowDistantOption();
        return new Command("amend", "Mend one reading, or one value of the header.")
        {
            line, column, key, value, reason, allowDistant,
        }
        .ChangesSession((sessionId, given) =>
        {
            var isGrid = Names.Same(given.Get(key), Fields.Grid.Name);
            var text = isGrid ? GridFileOnDisk.Expand(given.Get(value)) : given.Get(value);
            var amendment = new ValueAmendment(text, given.Get(reason))
            {
                Line = given.Get(line),
                Column = given.Get(column),
                Key = given.Get(key),
                AllowDistant = given.Get(allowDistant),
            };
            return amendment.ToCommand(sessionId);
        })
        .WithExamples(
            "amend 3f2a --line 26 --column vertical --value \"117 39 48.8\" --reason \"Misread 8 as 3\"",
            "amend 3f2a --key temperature --value \"11.1 C\" --reason \"Copied wrongly\"");
    }

    private static Command Reject()
    {
        var line = SightOption();
        var reason = Options.Reason();
        return new Command("reject", "Leave a sight out, under any constants.") { line, reason }
            .ChangesSession((sessionId, given) => new RejectSight(sessionId, given.Get(line), given.Get(reason)))
            .WithExamples("reject 3f2a --line 27 --reason \"Cloud on the limb\"");
    }

    private static Command Reinstate()
    {
        var line = SightOption();
        var reason = Options.Reason();
        return new Command("reinstate", "Use a sight that was rejected, or left out as a blunder.") { line, reason }
            .ChangesSession((sessionId, given) => new ReinstateSight(sessionId, given.Get(line), given.Get(reason)))
            .WithExamples("reinstate 3f2a --line 27 --reason \"The remark belongs to the next sight\"");
    }

    private static Command Withdraw()
    {
        var reason = Options.Reason();
        return new Command("withdraw", "Take a session out of every result. 'session restore' brings it back.")
        {
            reason,
        }
        .ChangesSession((sessionId, given) => new WithdrawSession(sessionId, given.Get(reason)))
        .WithExamples("withdraw 3f2a --reason \"The tripod was disturbed\"");
    }

    private static Option<bool> AllowDistantOption() =>
        Options.Switch("--allow-distant", "File it under that station although the two lie over 10′ apart.");

    private static Option<int> SightOption() => Options.RequiredNumber("--line", "The sight's line.");

    /// <summary>The command takes a session as its first argument, and prints the new result when it is done.</summary>
    private static Command ChangesSession(this Command command, Func<Guid, ParseResult, SessionCommand> assemble)
    {
        var session = Arguments.Session();
        command.Arguments.Insert(0, session);
        return command.Writes(async context =>
        {
            var sessionId = await context.FindAsync(session);
            await context.SendAsync(assemble(sessionId, context.Parsed));
            context.Show(await SessionView.LoadAsync(context.Db, sessionId), RecordedSessionReport.WriteLatestChange);
        });
    }

    private static Dictionary<string, string> ParseCells(string[] written)
    {
        var cells = new Dictionary<string, string>();
        foreach (var cell in written)
        {
            if (cell.Split('=', 2) is not [var column, var value] || !cells.TryAdd(column, value))
            {
                throw new RefusalException(
                    $"'{Spelling.Quotable(cell)}' is not COLUMN=VALUE, or names a column for the second time.");
            }
        }

        return cells;
    }
}
