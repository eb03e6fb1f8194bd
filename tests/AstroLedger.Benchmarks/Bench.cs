using System.Text.Json.Nodes;
using AstroLedger.Sky.Time;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace AstroLedger.Benchmarks;

/// <summary>Measures each piece of work beside its baseline, and prints the table of <c>docs/speed.md</c>.</summary>
/// <param name="folder">
/// Has the installed <c>astroledger</c> and the program <c>empty</c>, and takes the ledgers.
/// </param>
internal sealed class Bench(string folder, int stations)
{
    private string Tool => Path.Combine(folder, "astroledger");

    public async Task RunAsync()
    {
        Console.WriteLine("| work | takes | baseline | takes | ratio | goal |\n| --- | --- | --- | --- | --- | --- |");
        await PlacesAsync();
        var (hundredth, tenth, whole) =
            (await LedgerAsync(stations / 100), await LedgerAsync(stations / 10), await LedgerAsync(stations));
        await StartAsync(Path.Combine(folder, $"books-{stations}", "00000-0.csv"));
        var pointings = stations * Archive.SessionsAtStation * Archive.PointingsInSession;
        Row(
            "adopting for the whole archive",
            whole.Adopt.Seconds,
            $"{pointings:N0} calls of `eraAtco13`",
            whole.ErfaSeconds,
            0.15);
        var trial = await Steps.RunAsync("try", whole.Connection, whole.Folder, "default");
        Row("a trial of constants", trial.Seconds, "the same", whole.ErfaSeconds, 0.1);
        await new Commands(Tool).AdoptAsync(await LedgerAsync(stations * 2 / 5), stations * 2 / 5);
        await new Commands(Tool).ReadAllAsync(whole, tenth);

        string Span(int percent) => $"{Days.Text(Archive.FirstDay + Archive.Days * percent / 100)},"
            + Days.Text(Archive.FirstDay + Archive.Days * (percent + 1) / 100 - 1);
        var some = await Steps.RunAsync("correct", whole.Connection, whole.Folder, Span(20), Span(50));
        Row("adopting a correction for 1 %", some.Seconds, "the whole adoption", whole.Adopt.Seconds, 0.05);
        Row(
            "recording",
            whole.Record.Seconds,
            "binary `COPY`",
            (await Steps.RunAsync("copy", whole.Connection, whole.Folder)).Seconds,
            3);
        Row("`verify` of the chain", whole.Verify.Seconds, "reading the events", (await Steps.RunAsync(
            "read", whole.Connection, whole.Folder)).Seconds, 3);
        foreach (var (work, large, small) in new[]
        {
            ("adopting", whole.Adopt, tenth.Adopt),
            ("recording", whole.Record, tenth.Record),
            ("`verify`", whole.Verify, tenth.Verify),
        })
        {
            Row(
                $"{work}, a pointing",
                large.Seconds / pointings,
                "at a tenth of the size",
                small.Seconds / pointings * 10,
                1.3);
            Row($"{work}, peak memory", large.Megabytes, "at a tenth of the size", small.Megabytes, 1.3, "MB");
        }

        var (shortTable, longTable) = (await ImportTableAsync(2000), await ImportTableAsync(20_000));
        Row("importing a table of 20,000 results", longTable.Seconds, "2,000", shortTable.Seconds, 12);
        Row("the same, peak memory", longTable.Megabytes, "the limit", 500, 1, "MB");

        await Scale.AuditAsync(whole, tenth, hundredth);
        await Scale.ImportAsync(tenth, Path.Combine(folder, $"books-{stations / 10}"), CreateLedgerAsync);
        await Scale.AddVoyageAsync(hundredth, stations / 100);
        await Scale.AddVoyageAsync(whole, stations);

        await using var few = await Visitor.StartAsync(Tool, hundredth.Folder, stations / 100);
        await using var many = await Visitor.StartAsync(Tool, whole.Folder, stations);
        foreach (var (work, visit) in Visitor.Visits)
        {
            var times = await Visitor.Percentile95Async(visit, many, few);
            Row($"{work}, 95th percentile", times[0], "at a hundredth of the size", times[1], 1.5);
        }

        var idle = (await Visitor.Percentile95Async(Visitor.Booking, many))[0];
        Row("booking during an adoption, 95th percentile", await many.BookDuringAdoptionAsync(), "when idle", idle, 3);
        var command = Shell.RunAsync(Tool, "constants", "adopt", "iau1976", "--reason", "Back", "--data", whole.Folder);
        Row("the same, run from the command line", await many.BookDuringAsync(command), "when idle", idle, 3);
    }

    public static void Row(string work, double takes, string baseline, double against, double goal, string unit = null)
    {
        string Figure(double value) => unit is not null ? $"{value:0} {unit}"
            : value >= 1 ? $"{value:0.0} s"
            : value >= 1e-3 ? $"{value * 1e3:0.0} ms"
            : $"{value * 1e6:0.0#} µs";
        var (ratio, verdict) = (takes / against, takes / against <= goal ? "met" : "**missed**");
        Console.WriteLine(
            $"| {work} | {Figure(takes)} | {baseline} | {Figure(against)} | {ratio:G3} | {goal}: {verdict} |");
    }

    private async Task PlacesAsync()
    {
        var config = ManualConfig.CreateEmpty().AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance))
            .AddLogger(BenchmarkDotNet.Loggers.NullLogger.Instance).WithArtifactsPath(folder);
        var seconds = BenchmarkRunner.Run<Places>(config).Reports
            .ToDictionary(
                report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name,
                report => report.ResultStatistics.Median / 1e9);
        var (own, erfa) = (seconds[nameof(Places.AstroLedger)], seconds[nameof(Places.Erfa)]);
        Row(
            $"a star's observed place, within {new Places().GreatestDifferenceMas():0.00} mas of ERFA's",
            own,
            "`eraAtco13`",
            erfa,
            0.00667);
        if (Environment.GetEnvironmentVariable("ASTROPY_PYTHON") is { } python)
        {
            var micros =
                double.Parse(await Shell.RunAsync(python, Path.Combine(AppContext.BaseDirectory, "astropy_places.py")));
            Row("the same", own, "astropy with `ErfaAstromInterpolator`", micros / 1e6, 1);
        }
    }

    private async Task StartAsync(string book)
    {
        var (own, empty) = (new List<double>(), new List<double>());
        for (var round = 0; round < 31; round++)
        {
            own.Add(await Steps.TimeAsync(() => Shell.RunAsync(Tool, "reduce", book)));
            empty.Add(await Steps.TimeAsync(() => Shell.RunAsync(Path.Combine(folder, "empty", "empty"), "")));
        }

        Row(
            "`reduce` of one book, whole process",
            own.Order().ElementAt(15),
            "an empty .NET program",
            empty.Order().ElementAt(15),
            4);
    }

    private async Task<string> CreateLedgerAsync(string data)
    {
        await Shell.RunAsync(Tool, "station", "list", "--data", data);
        var status = await Shell.RunAsync(Tool, "database", "status", "--json", "--data", data);
        return (string)JsonNode.Parse(status)["connection"];
    }

    /// <summary>Each row is a station with an identifier, an own field and three values.</summary>
    private async Task<Cost> ImportTableAsync(int rows)
    {
        const string Headings = "station,station id,date,published latitude,published longitude,mark,"
            + "published azimuth,Sheet";
        var random = new Random(rows);
        string Degrees(int least, int span) => $"{least + span * random.NextDouble():0.000000}";
        var lines = Enumerable.Range(1, rows).Select(row =>
            $"Pillar {row},A{row},{1900 + row % 100}-06-15,{Degrees(40, 20)},{Degrees(0, 30)},Spire,{Degrees(0, 360)},"
            + $"{row / 50}");
        var (table, data) = (Path.Combine(folder, $"table-{rows}.csv"), Path.Combine(folder, $"ledger-table-{rows}"));
        await File.WriteAllLinesAsync(table, lines.Prepend(Headings));
        return await Steps.RunAsync("import", await CreateLedgerAsync(data), data, table);
    }

    private async Task<Measured> LedgerAsync(int size)
    {
        var (books, data) = (Path.Combine(folder, $"books-{size}"), Path.Combine(folder, $"ledger-{size}"));
        Console.Error.WriteLine($"Making a ledger of {size} stations");
        Archive.Write(books, size);
        var connection = await CreateLedgerAsync(data);
        var record = await Steps.RunAsync("record", connection, data, books);
        var reduce = await Steps.RunAsync("reduce", connection, data);

        // As a server does daily. Else the adoption's checkpoint would have the whole recording to sign too.
        var checkpoint = await Steps.RunAsync("checkpoint", connection, data);

        // Half of the baseline before and half after, so that the machine's moods fall on both alike.
        var half = size * Archive.SessionsAtStation * Archive.PointingsInSession / 2;
        var before = new Places().TimeErfa(half);
        var adopt = await Steps.RunAsync("adopt", connection, data, "iau1976");
        var erfaSeconds = before + new Places().TimeErfa(half);
        return new(data, connection, record, adopt, erfaSeconds, await Steps.RunAsync("verify", connection, data))
        {
            Reduce = reduce,
            Checkpoint = checkpoint,
        };
    }

    public sealed record Measured(
        string Folder, string Connection, Cost Record, Cost Adopt, double ErfaSeconds, Cost Verify)
    {
        public Cost Reduce { get; init; }

        public Cost Checkpoint { get; init; }
    }
}
