namespace AstroLedger.Benchmarks;

/// <summary>The rows that show what does not grow with the ledger, and what several processes gain or cost.</summary>
internal static class Scale
{
    public const string Vessel = "Vessel A";
    public const string Instrument = "T3 1";

    /// <summary>More than a page's worth, so that the smallest ledger's page has as much on it as any.</summary>
    private const int FewestSessionsAboard = 60;

    public static async Task AuditAsync(Bench.Measured whole, Bench.Measured tenth, Bench.Measured hundredth)
    {
        Bench.Row(
            "a checkpoint after one approval",
            (await RunAsync("approval", whole)).Seconds,
            "at a hundredth of the size",
            (await RunAsync("approval", hundredth)).Seconds,
            1.5);
        Growth("the first checkpoint", whole.Checkpoint, tenth.Checkpoint);
        Growth("`verify` of everything", await RunAsync("verify-all", whole), await RunAsync("verify-all", tenth));
    }

    /// <param name="create">Makes an empty ledger in a folder, and gives its connection string.</param>
    public static async Task ImportAsync(Bench.Measured ledger, string books, Func<string, Task<string>> create)
    {
        var again = await RunAsync("record", ledger, books);
        var anew = ledger.Record.Seconds + ledger.Reduce.Seconds;
        Bench.Row("importing a folder that is already recorded", again.Seconds, "importing it anew", anew, 0.2);

        var files = Directory.GetFiles(books).Order().ToArray();
        var halves = files.Chunk((files.Length + 1) / 2).Select((half, n) => CopyTo($"{books}-half-{n}", half));
        var data = $"{ledger.Folder}-two-nodes";
        var connection = await create(data);
        var costs = await Task.WhenAll(
            halves.ToList().Select(half => Steps.RunAsync("record", connection, data, half)));
        Bench.Row(
            "recording by two nodes on the same cores",
            costs.Max(cost => cost.Seconds),
            "by one",
            ledger.Record.Seconds,
            1);
    }

    /// <summary>Adds one vessel with one instrument, whose sessions grow in number with the ledger.</summary>
    public static async Task AddVoyageAsync(Bench.Measured ledger, int stations)
    {
        var folder = Directory.CreateDirectory($"{ledger.Folder}-voyage").FullName;
        var sessions = Math.Max(FewestSessionsAboard, stations / 5);
        for (var session = 0; session < sessions; session++)
        {
            var lines = new Archive(session, sessions).Book(0).Split('\n')
                .Where(line => line.Split(',')[0] is not ("station" or "instrument"));
            await File.WriteAllLinesAsync(
                Path.Combine(folder, $"{session}.csv"), [$"vessel,{Vessel}", $"instrument,{Instrument}", .. lines]);
        }

        await RunAsync("record", ledger, folder);
        await RunAsync("reduce", ledger);
    }

    public static void Growth(string work, Cost whole, Cost tenth)
    {
        Bench.Row($"{work}, a tenth of its time", whole.Seconds / 10, "at a tenth of the size", tenth.Seconds, 1.3);
        Bench.Row($"{work}, peak memory", whole.Megabytes, "at a tenth of the size", tenth.Megabytes, 1.3, "MB");
    }

    private static Task<Cost> RunAsync(string step, Bench.Measured ledger, params string[] more) =>
        Steps.RunAsync([step, ledger.Connection, ledger.Folder, .. more]);

    private static string CopyTo(string folder, string[] files)
    {
        Directory.CreateDirectory(folder);
        Array.ForEach(files, file => File.Copy(file, Path.Combine(folder, Path.GetFileName(file))));
        return folder;
    }
}
