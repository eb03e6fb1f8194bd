using System.Diagnostics;
using AstroLedger.Reports.Computation;
using AstroLedger.Reports.Printing;

namespace AstroLedger.Reports.Tests.Computation;

public sealed class PdfSyntaxTests
{
    /// <summary>Viewers forgive a stream without its checksum, but qpdf warns, and ends with status 3.</summary>
    [Fact]
    public async Task Qpdf_finds_no_fault_in_a_sheet_of_several_pages()
    {
        var notes = Enumerable.Range(1, 150).Select(number => new SheetNote($"Note {number}: ξ, η, Ж."));
        var pdf = SheetPdf.Write(new ComputationSheet("Pillar", "station", "result 1", [new("Notes", [.. notes])]));
        var path = Path.GetTempFileName();
        File.WriteAllBytes(path, pdf.Content);
        var start = new ProcessStartInfo("qpdf", ["--check", path])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        using var qpdf = Process.Start(start);
        var warnings = await qpdf.StandardError.ReadToEndAsync(TestContext.Current.CancellationToken);
        await qpdf.WaitForExitAsync(TestContext.Current.CancellationToken);
        File.Delete(path);

        Assert.True(pdf.Pages > 1);
        Assert.Equal((0, ""), (qpdf.ExitCode, warnings));
    }
}
