using System.CommandLine;
using System.Text;
using AstroLedger.FieldBooks;
using AstroLedger.Ledger;
using AstroLedger.Sky;
using static AstroLedger.Cli.CommonOptions;

namespace AstroLedger.Cli;

internal static class ImportCommand
{
    public static Command Create()
    {
        var command = new Command("import", "Record field books, each wholly or not at all, and reduce their stations.")
        {
            new Argument<string[]>("BOOK") { Description = "A field book, or a folder or a zip of them.", Arity = ArgumentArity.OneOrMore },
            Text("--reason", "TEXT", "Record a changed copy of a book as amendments, for this reason."),
            Text("--station", "NAME", "The station that is meant, whatever the header says and however far away it is."),
            Text("--programme", "NAME", "Make each session one of this programme's own."),
            Switch("--as-new", "It is another session, however like a recorded one it looks."),
            Text("--replaces", "SESSION", "It is a changed copy of this session, however unlike it looks."),
            Switch("--dry-run", "Say what would become of each book, and record nothing."),
            Text("--report", "FILE", "Write what became of each file to a new CSV file."),
        };
        var instruments = new BookOptions(command, choosesSheet: false);
        return command.Writes(errand => RunAsync(errand, instruments)).WithExample(
            "import samples/pillar-10",
            "import night-2.csv --reason \"Checked against the paper book\"",
            "import archive.zip --dry-run --report trial.csv",
            "import job.gsi --header station.csv --times times.csv");
    }

    private static async Task RunAsync(Errand errand, BookOptions instruments)
    {
        var (paths, reportPath) = (errand.Get<string[]>("BOOK")!, errand.Get<string>("--report"));
        if (reportPath is not null)
        {
            OutputFile.RequireFree(reportPath);
        }

        var options = await OptionsAsync(errand);
        var report = instruments.NameAnInstrumentsFile(errand.Parsed)
            ? await ImportTranscriptAsync(errand, paths, instruments, options)
            : await ImportBooksAsync(errand, paths, options);
        var programme = options is { Programme: { } name, DryRun: false } ? await ProgrammeView.LoadAsync(errand.Db, name) : null;
        errand.Show(report, (output, _) =>
        {
            ImportReports.Write(output, report);
            if (programme is not null)
            {
                ProgrammeReport.Summary(output, programme);
            }
        });
        if (reportPath is not null)
        {
            OutputFile.Create(reportPath, ImportReports.ToCsv(report));
        }

        if (report.Refused.Count > 0)
        {
            await errand.Clerk.DrainAsync(errand.Cancel);
            throw new RefusalException(string.Join('\n', report.Refused.Select(book => book.Message)));
        }
    }

    private static async Task<ImportOptions> OptionsAsync(Errand errand) => new(
        errand.Get<string>("--reason"),
        errand.Get<string>("--station"),
        errand.Get<bool>("--as-new"),
        errand.Get<string>("--replaces") is { } id ? await Session.FindAsync(errand.Db, id) : null)
    {
        DryRun = errand.Get<bool>("--dry-run"),
        Programme = errand.Get<string>("--programme"),
    };

    private static async Task<ImportReport> ImportBooksAsync(Errand errand, string[] paths, ImportOptions options)
    {
        using var sources = ImportSources.Of(paths);
        using var bar = new ProgressBar(errand.Error);

        // Files are read in their turn, so reading one tells how far the import is.
        byte[] Read(int at)
        {
            bar.Show(at + 1, sources.Books.Count);
            return sources.Books[at].Read();
        }

        List<(string, Func<byte[]>)> books = [.. sources.Books.Select((book, at) => (book.Name, (Func<byte[]>)(() => Read(at))))];
        return await errand.Clerk.ImportAsync(books, options, errand.Request, errand.Cancel) with { PassedOver = sources.PassedOver };
    }

    /// <summary>
    /// What is recorded is a plain book, whose lines are the session's; the files that it was made from are kept beside it.
    /// </summary>
    private static Task<ImportReport> ImportTranscriptAsync(Errand errand, string[] paths, BookOptions instruments, ImportOptions options)
    {
        var path = paths is [var only] ? only : throw new RefusalException("A header and a log of times go with one instrument's file.");
        var (found, sources) = instruments.ReadInstrument(path, errand.Parsed);
        foreach (var note in found.Notes)
        {
            errand.Error.WriteLine($"{(note.Lines is [var line, ..] ? found.Place(line) : path)}: {note.Message}");
        }

        var transcript = Encoding.UTF8.GetBytes(BookWriter.ToCsv(found.Book));
        return errand.Clerk.ImportAsync(
            [($"{path}.csv", () => transcript)], options with { Sources = sources }, errand.Request, errand.Cancel);
    }
}
