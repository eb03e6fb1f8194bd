using System.CommandLine;
using AstroLedger.Ledger.Computation;
using AstroLedger.Ledger.Results;
using AstroLedger.Reports.Exchange;
using AstroLedger.Reports.Printing;
using AstroLedger.Sky;

namespace AstroLedger.Cli.Records;

/// <summary>Writes results for other programs, and computation sheets.</summary>
internal static class ResultCommands
{
    public static Command[] Create() => [Results(), Sheet()];

    public static Option<string[]> CommonMarkOption() => Options.Repeated(
        "--common-mark", "NAME", "For an adjustment: the marks of this name at all stations are one point.");

    /// <param name="formatName">Null lets the file's extension choose the format.</param>
    public static void Save(
        CommandContext context, IReadOnlyList<StationResults> stations, string path, string? formatName)
    {
        var format = formatName is null ? ResultFormat.ForFileName(path) : ResultFormat.Named(formatName);
        var file = format.Write(stations);
        OutputFile.Create(path, file.Content);
        foreach (var note in file.Notes)
        {
            context.Error.WriteLine(note);
        }

        context.Output.WriteLine($"Wrote {path}: {Spelling.Count(stations.Count, "station")}, as {format.Name}.");
    }

    private static Command Results()
    {
        var formats = string.Join(", ", ResultFormat.All.Select(known => $"{known.Name} ({known.Extension})"));
        var file = Arguments.NewFile();
        var format = Options.Text("--format", "NAME", $"Where the file's name does not tell it: {formats}.");
        var stations = Options.Repeated("--station", "NAME", "One station; repeat it for more. All by default.");
        var commonMarks = CommonMarkOption();
        return new Command("results", "Write the stations' values for a spreadsheet, a map or a network adjustment.")
        {
            file, format, stations, commonMarks,
        }
        .SavesFile(async context =>
        {
            var results = await CurrentResults.LoadAsync(context.Db, context.Get(stations));
            Save(context, results.WithCommonMarks(context.Get(commonMarks)), context.Get(file), context.Get(format));
        })
        .WithExamples("results stations.xlsx", "results azimuths.gkf --station \"Pillar 10\"");
    }

    private static Command Sheet()
    {
        var name = Arguments.Text(
            "NAME", "A station's name, or a session's id or the first four or more characters of it.");
        var output = Options.Text("--output", "FILE.pdf", "A new PDF file, in place of text on standard output.");
        var asOf = Options.AsOf();
        return new Command(
            "sheet", "Print the computation sheet of a station or a session: from each reading to the result.")
        {
            name, output, asOf,
        }
        .Reads(async context =>
        {
            if (context.Get(output) is { } path)
            {
                await SavePdfAsync(context, context.Get(name), context.Get(asOf), path);
            }
            else
            {
                var sheet = await ComputationSheets.ForNameAsync(context.Db, context.Get(name), context.Get(asOf));
                context.Show(sheet, SheetText.Write);
            }
        })
        .WithExamples("sheet \"Pillar 10\" --output pillar-10.pdf", "sheet 3f2a");
    }

    private static async Task SavePdfAsync(CommandContext context, string name, string? asOf, string path)
    {
        if (!path.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase))
        {
            throw new RefusalException(
                $"{path}: --output writes a PDF, so end the name in .pdf. For text or JSON, redirect the output.");
        }

        var sheet = await ComputationSheets.ForNameAsync(context.Db, name, asOf);
        var pdf = SheetPdf.Write(sheet);
        OutputFile.Create(path, pdf.Content);
        foreach (var note in sheet.Warnings.Concat(pdf.Notes))
        {
            context.Error.WriteLine(note);
        }

        context.Show(
            new { File = path, pdf.Pages, sheet.Reference },
            (output, _) => output.WriteLine($"Wrote {path}: {sheet.Title}, {Spelling.Count(pdf.Pages, "page")}."));
    }
}
