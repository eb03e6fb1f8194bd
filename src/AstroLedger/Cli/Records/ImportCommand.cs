using System.CommandLine;
using AstroLedger.FieldBooks;
using AstroLedger.Ledger;
using AstroLedger.Sky;
using static AstroLedger.Cli.Errands;

namespace AstroLedger.Cli;

internal static class ImportCommand
{
    public static Command Create() => new Command("import", "Record field books, each wholly or not at all, and reduce their stations.")
        {
            new Argument<string[]>("BOOK") { Description = "A field book, or a folder of them.", Arity = ArgumentArity.OneOrMore },
            Text("--reason", "TEXT", "Record a changed copy of a book as amendments, for this reason."),
            Text("--station", "NAME", "The station that is meant, whatever the header says and however far away it is."),
            Switch("--as-new", "It is another session, however like a recorded one it looks."),
            Text("--replaces", "SESSION", "It is a changed copy of this session, however unlike it looks."),
        }
        .Writes(RunAsync)
        .WithExample("import samples/pillar-10", "import night-2.csv --reason \"Checked against the paper book\"");

    /// <summary>A file as it is, or the books in a folder and its subfolders.</summary>
    public static IEnumerable<(string Name, Func<byte[]> Read)> FilesIn(string path)
    {
        if (!Directory.Exists(path))
        {
            return [(path, () => InputFile.Read(path))];
        }

        return Within(path).Order(StringComparer.Ordinal).Select(file => (file, (Func<byte[]>)(() => InputFile.Read(file))))
            .DefaultIfEmpty((path, () => throw new RefusalException("there is no field book in this folder.")));
    }

    /// <summary>Passes over what is hidden, and links to folders, which may lead in a circle.</summary>
    private static IEnumerable<string> Within(string folder)
    {
        var visible = new EnumerationOptions { IgnoreInaccessible = false };
        return Directory.EnumerateFiles(folder, "*", visible).Where(BookFiles.IsBook).Concat(
            Directory.EnumerateDirectories(folder, "*", visible)
                .Where(inner => new DirectoryInfo(inner).LinkTarget is null)
                .SelectMany(Within));
    }

    private static async Task RunAsync(Errand errand)
    {
        var options = new ImportOptions(
            errand.Get<string>("--reason"),
            errand.Get<string>("--station"),
            errand.Get<bool>("--as-new"),
            errand.Get<string>("--replaces") is { } id ? await Session.FindAsync(errand.Db, id) : null);
        var report = await errand.Clerk.ImportAsync(
            [.. errand.Get<string[]>("BOOK")!.SelectMany(FilesIn)], options, errand.Request, errand.Cancel);
        errand.Show(report, Write);
        if (report.Refused.Count > 0)
        {
            await errand.Clerk.DrainAsync(errand.Cancel);
            throw new RefusalException(string.Join('\n', report.Refused.Select(book => book.Message)));
        }
    }

    private static void Write(TextWriter output, ImportReport report)
    {
        foreach (var book in report.Sessions.Concat(report.Journals))
        {
            var where = book.Chronometer is not null
                ? $"the journal of chronometer {book.Chronometer}"
                : $"session {Session.Short(book.Id)}{(book.Station is null ? "" : $" at {book.Station}")}";
            output.WriteLine($"{book.File}: " + book.Outcome switch
            {
                ImportOutcome.Recorded => $"recorded in {where}",
                ImportOutcome.Amended => $"recorded as amendments to {where}",
                _ => $"already recorded in {where}; nothing changed",
            });
            foreach (var note in book.Notes)
            {
                output.WriteLine($"  {note}");
            }
        }
    }
}
