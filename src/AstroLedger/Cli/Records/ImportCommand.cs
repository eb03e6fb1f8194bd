using System.CommandLine;
using AstroLedger.Cli.Computing;
using AstroLedger.Cli.Reports;
using AstroLedger.FieldBooks.ResultTables;
using AstroLedger.Ledger.Imports;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Sky;

namespace AstroLedger.Cli.Records;

/// <summary>Records field books.</summary>
internal sealed class ImportCommand
{
    private readonly Argument<string[]> paths =
        Arguments.OneOrMore("BOOK", "A field book or a table of results, or a folder or a zip of them.");

    private readonly Option<string?> reason =
        Options.Text("--reason", "TEXT", "Record a changed copy of a book as amendments, for this reason.");

    private readonly Option<string?> station = Options.Text(
        "--station", "NAME", "The station that is meant, whatever the header says and however far away it is.");

    private readonly Option<string?> programme =
        Options.Text("--programme", "NAME", "Make each session one of this programme's own.");

    private readonly Option<bool> asNew =
        Options.Switch("--as-new", "It is another session, however like a recorded one it looks.");

    private readonly Option<string?> replaces =
        Options.Text("--replaces", "SESSION", "It is a changed copy of this session, however unlike it looks.");

    private readonly Option<bool> dryRun =
        Options.Switch("--dry-run", "Say what would become of each book, and record nothing.");

    private readonly Option<string?> reportFile =
        Options.Text("--report", "FILE", "Write what became of each file to a new CSV file.");

    private readonly Option<string[]> columns = Options.Repeated(
        "--column", "HEADING=KEY", "With a table: a column's header key, or 'keep' or 'skip'. Repeat it for more.");

    private readonly Option<string[]> allRows =
        Options.Repeated("--all-rows", "KEY=VALUE", "With a table: a header line for every row. Repeat it for more.");

    private readonly Option<string?> mappingFile = Options.Text(
        "--mapping", "FILE", "With a table: header lines for every row, and then [columns] with a heading and a key.");

    private readonly Option<int[]> rows =
        new("--row") { HelpName = "N", Description = "With a table: only this row. Repeat it for more." };

    private readonly InstrumentOptions instrument = new();

    public static Command Create() => new ImportCommand().Build();

    private static async Task ShowAsync(CommandContext context, ImportReport report, ImportOptions options)
    {
        var programme = options is { Programme: { } name, DryRun: false } && report.Fault is null
            ? await ProgrammeView.LoadAsync(context.Db, name)
            : null;
        context.Show(report, (output, _) =>
        {
            ImportReports.Write(output, report);
            if (programme is not null)
            {
                ProgrammeReport.WriteSummary(output, programme);
            }
        });
    }

    private Command Build()
    {
        var command = new Command("import", "Record field books, each wholly or not at all, and reduce their stations.")
        {
            paths, reason, station, programme, asNew, replaces, dryRun, reportFile, columns, allRows, mappingFile, rows,
        };
        instrument.AddTo(command);
        return command.Writes(RunAsync).WithExamples(
            "import samples/pillar-10",
            "import night-2.csv --reason \"Checked against the paper book\"",
            "import archive.zip --dry-run --report trial.csv",
            "import stations.xlsx --column \"Breite=published latitude\" --all-rows \"date order=day first\"",
            "import job.gsi --header station.csv --times times.csv");
    }

    private async Task RunAsync(CommandContext context)
    {
        var reportPath = context.Get(reportFile);
        if (reportPath is not null)
        {
            OutputFile.RequireFree(reportPath);
        }

        var options = await ReadChoices(context).ToOptionsAsync(context.Db);
        var report = instrument.AreGiven(context.Parsed)
            ? await ImportInstrumentFileAsync(context, options)
            : await ImportBooksAsync(context, options);
        await ShowAsync(context, report, options);
        if (reportPath is not null)
        {
            OutputFile.Create(reportPath, ImportReports.ToCsv(report));
        }

        var refusal = report.ToRefusal(ImportReports.DescribeRefusal);
        if (report.Fault is not null && refusal is not null)
        {
            context.Error.WriteLine(refusal.Message);
        }

        report.ThrowIfFailed();
        if (refusal is not null)
        {
            // The books that were not refused are recorded, and their work must be finished first.
            await context.DrainAsync();
            throw refusal;
        }
    }

    private ImportChoices ReadChoices(CommandContext context) => new()
    {
        Reason = context.Get(reason),
        Station = context.Get(station),
        Programme = context.Get(programme),
        AsNew = context.Get(asNew),
        Replaces = context.Get(replaces),
        DryRun = context.Get(dryRun),
    };

    private async Task<ImportReport> ImportBooksAsync(CommandContext context, ImportOptions options)
    {
        using var opened = new ImportPaths(context.Get(paths));
        var files = opened.Gathered;
        using var bar = new ProgressBar(context.Error);
        var books = files.Books.Select((book, index) => (book.Name, WithProgress(book.Read, index + 1))).ToList();
        var mapping = new TableMapping(context.Get(columns), context.Get(allRows), context.Get(rows));
        var withTables = options with
        {
            Mapping = context.Get(mappingFile) is { } path ? mapping.WithFile(InputFile.ReadNamed(path)) : mapping,
            RowProgress = files.Books.Count == 1 ? bar.Show : null,
            FindGridFile = (book, name) => files.FindGridFile(book, name) ?? GridFileOnDisk.FindBeside(book, name),
        };
        var report = await context.Dispatcher.TryImportAsync(books, withTables, context.Request, context.Cancel);
        return await context.Dispatcher.AttachScansAsync(report, files, context.Request, context.Cancel);

        // Each file is read in its turn, so the reading of one tells how far the import has got.
        Func<byte[]> WithProgress(Func<byte[]> read, int number) => () =>
        {
            bar.Show(number, files.Books.Count);
            return read();
        };
    }

    private Task<ImportReport> ImportInstrumentFileAsync(CommandContext context, ImportOptions options)
    {
        if (context.Get(paths) is not [var path])
        {
            throw new RefusalException("A header and a log of times go with one instrument's file.");
        }

        var transcript = new Transcript(InputFile.ReadNamed(path), instrument.ReadCompanions(context.Parsed));

        // A fault in the instrument's file is refused here, under that file's name and not the transcript's.
        var content = transcript.ToCsv();
        return context.Dispatcher.TryImportAsync(
            [(transcript.Name, () => content)],
            options with { Transcript = transcript, FindGridFile = GridFileOnDisk.FindBeside },
            context.Request,
            context.Cancel);
    }
}
