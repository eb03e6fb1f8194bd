using System.CommandLine;
using AstroLedger.Ledger.Computation;
using AstroLedger.Reports.Computation;
using AstroLedger.Reports.Printing;
using AstroLedger.Sky;

namespace AstroLedger.Cli.Records;

/// <summary>Writes results for other programs, datasheets and computation sheets.</summary>
internal static class ResultCommands
{
    public static Command[] Create() => [Results(), Datasheet(), Sheet()];

    private static Command Results()
    {
        var file = Arguments.NewFile();
        var writing = new ResultFileOptions();
        var stations = Options.Repeated("--station", "NAME", "One station; repeat it for more. All by default.");
        return new Command("results", "Write the stations' values for a spreadsheet, a map or a network adjustment.")
        {
            file, writing.Format, writing.Layout, stations, writing.CommonMarks,
        }
        .SavesFile(context => writing.SaveAsync(
            context,
            context.Get(file),
            (export, output) => export.WriteCurrentAsync(context.Store, context.Get(stations), output, context.Cancel)))
        .WithExamples(
            "results stations.xlsx",
            "results stations.csv --layout stations",
            "results stations.gpkg",
            "results azimuths.gkf --station \"Pillar 10\"");
    }

    private static Command Datasheet()
    {
        var name = Arguments.Text("STATION", "The station's name, or its identifier.");
        var output = PdfOption();
        return new Command("datasheet", "Print a station's summary on one page: its values, bearings and approval.")
        {
            name, output,
        }
        .Reads(context => PrintAsync(context, output, () => Datasheets.ForStationAsync(context.Db, context.Get(name))))
        .WithExamples("datasheet \"Pillar 10\" --output pillar-10.pdf");
    }

    private static Command Sheet()
    {
        var name = Arguments.Text(
            "NAME", "A station's name, or a session's id or the first four or more characters of it.");
        var output = PdfOption();
        var asOf = Options.AsOf();
        return new Command(
            "sheet", "Print the computation sheet of a station or a session: from each reading to the result.")
        {
            name, output, asOf,
        }
        .Reads(context => PrintAsync(
            context, output, () => ComputationSheets.ForNameAsync(context.Db, context.Get(name), context.Get(asOf))))
        .WithExamples("sheet \"Pillar 10\" --output pillar-10.pdf", "sheet 3f2a");
    }

    private static Option<string?> PdfOption() =>
        Options.Text("--output", "FILE.pdf", "A new PDF file, in place of text on standard output.");

    private static async Task PrintAsync(
        CommandContext context, Option<string?> pdfOption, Func<Task<ComputationSheet>> compose)
    {
        if (context.Get(pdfOption) is not { } path)
        {
            context.Show(await compose(), SheetText.Write);
            return;
        }

        if (!path.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase))
        {
            throw new RefusalException(
                $"{path}: --output writes a PDF, so end the name in .pdf. For text or JSON, redirect the output.");
        }

        var sheet = await compose();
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
