using System.CommandLine;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Reports.Exchange;
using AstroLedger.Sky;

namespace AstroLedger.Cli.Records;

/// <summary>The options that say how a file of results is written.</summary>
internal sealed class ResultFileOptions
{
    public Option<string?> Format { get; } = Options.Text(
        "--format",
        "NAME",
        "Where the file's name does not tell it: "
        + $"{string.Join(", ", ResultFormat.All.Select(known => $"{known.Name} ({known.Extension})"))}.");

    public Option<string?> Layout { get; } = Options.Text(
        "--layout", "NAME", "What the rows are: values (the default), stations (that of a GeoPackage) or azimuths.");

    public Option<string[]> CommonMarks { get; } = Options.Repeated(
        "--common-mark", "NAME", "For an adjustment: the marks of this name at all stations are one point.");

    public async Task SaveAsync(
        CommandContext context, string path, Func<ResultExport, Stream, Task<WrittenResults>> write)
    {
        var format = context.Get(Format) is { } name ? ResultFormat.Named(name) : ResultFormat.ForFileName(path);
        var export = new ResultExport(format.InLayout(context.Get(Layout)), context.Get(CommonMarks));
        var written = new WrittenResults([], []);
        await OutputFile.CreateAsync(path, async file => written = await write(export, file));
        foreach (var note in written.Notes)
        {
            context.Error.WriteLine(note);
        }

        var stations = Spelling.Count(written.Stations.Count, "station");
        context.Output.WriteLine($"Wrote {path}: {stations}, as {format.Name}.");
    }
}
