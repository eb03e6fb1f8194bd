using System.CommandLine;
using System.Text;
using AstroLedger.Cli.Reports;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;

namespace AstroLedger.Cli.Records;

/// <summary>Shows sessions, and writes them out.</summary>
internal static class SessionCommands
{
    public static Command Create() =>
        new Command("session", "Show sessions, and change their rows or their station.")
        {
            List(),
            Show(),
            Book(),
            Original(),
            AmendmentCommands.Insert(),
            AmendmentCommands.Strike(),
            AmendmentCommands.Move(),
            AmendmentCommands.Close(),
            AmendmentCommands.Reopen(),
            AmendmentCommands.Restore(),
        }
        .WithExamples("session list", "session show 3f2a");

    private static Command List()
    {
        var station = Options.Text("--station", "NAME", "Only this station's.");
        return new Command("list", "List the sessions, in order of time.") { station }
            .Shows(
                context => SessionListing.ListAsync(context.Db, context.Get(station)), RecordedSessionReport.WriteList)
            .WithExamples("session list --station \"Pillar 10\"");
    }

    private static Command Show()
    {
        var session = Arguments.Session();
        var asOf = Options.AsOf();
        var constants = Options.Text("--constants", "NAME", "Compute its result now under another set.");
        return new Command("show", "Show a session's book as it stands, its mendings and its result.")
        {
            session, asOf, constants,
        }
        .Shows(LoadAsync, RecordedSessionReport.Write)
        .WithExamples("session show 3f2a");

        async Task<SessionView> LoadAsync(CommandContext context)
        {
            var sessionId = await context.FindAsync(session);
            return await SessionView.LoadAsync(context.Db, sessionId, context.Get(asOf), context.Get(constants));
        }
    }

    private static Command Book()
    {
        var session = Arguments.Session();
        var output = Options.Text("--output", "FILE", "A new file, in place of standard output.");
        var first = Options.Switch("--first", "As it was first written, without its amendments.");
        return new Command("book", "Write a session back as a field book, as amended.") { session, output, first }
            .SavesFile(async context =>
            {
                var sessionId = await context.FindAsync(session);
                var book = await SessionCsv.WriteAsync(context.Db, sessionId, context.Get(first));
                if (context.Get(output) is { } path)
                {
                    OutputFile.Create(path, Encoding.UTF8.GetBytes(book));
                }
                else
                {
                    context.Output.Write(book);
                }
            })
            .WithExamples("session book 3f2a --output night-2.csv", "session book 3f2a --first");
    }

    private static Command Original()
    {
        var session = Arguments.Session();
        var output = Arguments.NewFile();
        var which = Options.Text("--file", "NAME", "Another of its files, such as the instrument's own.");
        return new Command("original", "Write out the file that a session was last imported from, byte for byte.")
        {
            session, output, which,
        }
        .SavesFile(async context =>
        {
            var sessionId = await context.FindAsync(session);
            var original = await SessionView.OriginalAsync(context.Db, sessionId, context.Get(which));
            OutputFile.Create(context.Get(output), original.Content);
        })
        .WithExamples("session original 3f2a night-2.csv");
    }
}
