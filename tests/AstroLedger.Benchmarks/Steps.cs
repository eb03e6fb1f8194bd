using System.Diagnostics;
using System.Text;
using System.Text.Json;
using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Hosting;
using AstroLedger.Ledger.Imports;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Npgsql;
using NpgsqlTypes;

namespace AstroLedger.Benchmarks;

/// <param name="Seconds">Net of the start of the process and of its node.</param>
/// <param name="Megabytes">The peak of the process's resident memory.</param>
internal sealed record Cost(double Seconds, double Megabytes);

/// <summary>The jobs on a whole ledger. Each runs in a process of its own, so that its memory can be told.</summary>
internal static class Steps
{
    private static readonly Request Request = new("Benchmark");

    public static async Task<Cost> RunAsync(params string[] step) =>
        JsonSerializer.Deserialize<Cost>(
            await Shell.RunAsync("dotnet", [typeof(Steps).Assembly.Location, "step", .. step]));

    /// <param name="step">Its name, the ledger's connection string and data folder, and what else it needs.</param>
    public static async Task DoAsync(string[] step)
    {
        var connection = step[1];
        await LedgerSchema.RequireAsync(connection, Request.Author);
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Services.AddSingleton(new SigningKey(Path.Combine(step[2], "signing-key.pem")))
            .AddLedger(connection, typeof(Api.StationEndpoints).Assembly);
        using var node = builder.Build();
        await node.StartAsync();
        var (clerk, store) =
            (node.Services.GetRequiredService<CommandDispatcher>(), node.Services.GetRequiredService<IDocumentStore>());
        var seconds = step switch
        {
            ["record", _, _, var folder] => await TimeAsync(() => RecordAsync(clerk, folder)),
            ["import", _, _, var table] => await TimeAsync(
                () => clerk.ImportAsync([(table, () => File.ReadAllBytes(table))], new ImportOptions(), Request)),
            ["reduce", ..] => await TimeAsync(() => clerk.CatchUpAsync()),
            ["adopt", _, _, var name] => await AdoptAsync(clerk, store, name),
            ["try", _, _, var name] => await TimeAsync(() => Trial.RunAsync(store, name, toleranceArcsec: null)),
            ["correct", _, _, var warmUp, var span] =>
                (await CorrectAsync(clerk, store, warmUp), await CorrectAsync(clerk, store, span)).Item2,
            ["verify", ..] => await TimeAsync(() => VerifyAsync(store)),
            ["verify-all", ..] => await new ScaleSteps(node.Services).VerifyEverythingAsync(),
            ["checkpoint", ..] => await new ScaleSteps(node.Services).CheckpointAsync(),
            ["approval", ..] => await new ScaleSteps(node.Services).CheckpointAfterApprovalAsync(),
            ["read", ..] => await TimeAsync(() => ReadAsync(connection)),
            ["copy", ..] => await CopyAsync(connection),
            _ => throw new ArgumentException($"There is no step {step[0]}."),
        };
        Console.WriteLine(
            JsonSerializer.Serialize(new Cost(seconds, Process.GetCurrentProcess().PeakWorkingSet64 / 1e6)));
        await node.StopAsync();
    }

    public static async Task<double> TimeAsync(Func<Task> work)
    {
        var watch = Stopwatch.StartNew();
        await work();
        return watch.Elapsed.TotalSeconds;
    }

    private static async Task RecordAsync(CommandDispatcher clerk, string folder)
    {
        List<(string, Func<byte[]>)> files =
            [
                .. Directory.GetFiles(folder)
                    .Order()
                    .Select(path => (path, (Func<byte[]>)(() => File.ReadAllBytes(path)))),
            ];
        if ((await clerk.RecordBooksAsync(files, new(), Request)).Refused is [var first, ..])
        {
            throw new InvalidOperationException(first.Message);
        }
    }

    /// <param name="span">Two dates, with a comma between them.</param>
    private static async Task<double> CorrectAsync(CommandDispatcher clerk, IDocumentStore store, string span)
    {
        var file = Encoding.UTF8.GetBytes($"kind,subject,from,to,value\nclock,*,{span},+0.5s");
        await clerk.SendAsync(
            new AddConstants($"late {span}", "current") { Corrections = new("corrections.csv", file) }, Request);
        return await AdoptAsync(clerk, store, $"late {span}");
    }

    private static async Task<double> AdoptAsync(CommandDispatcher clerk, IDocumentStore store, string name)
    {
        await using var db = store.QuerySession();
        AdoptionView run = null;
        var seconds = await TimeAsync(
            async () => run = await clerk.AdoptAsync(db, new(name, "Benchmark"), Request, wait: true, default));
        Console.Error.WriteLine($"{name}: {run.Rereduced} of {run.Total} stations");
        return run.Failed + run.Waiting == 0
            ? seconds
            : throw new InvalidOperationException("The adoption is not complete.");
    }

    private static async Task VerifyAsync(IDocumentStore store)
    {
        if ((await Verifier.VerifyLedgerAsync(
            store, new() { Depth = VerificationDepth.Chain })).Flaws is [var flaw, ..])
        {
            throw new InvalidOperationException($"{flaw}");
        }
    }

    private static async Task ReadAsync(string connection)
    {
        await using var source = NpgsqlDataSource.Create(connection);
        await using var reader =
            await source.CreateCommand("select stream_id, version, type, data from ledger.mt_events")
                .ExecuteReaderAsync();
        while (await reader.ReadAsync())
        {
            _ = (reader.GetGuid(0), reader.GetInt64(1), reader.GetString(2), reader.GetString(3));
        }
    }

    /// <summary>
    /// The ledger's events, already serialised and hashed, into a table with the same indexes and key. Reading them is
    /// not counted.
    /// </summary>
    private static async Task<double> CopyAsync(string connection)
    {
        const string Columns = "seq_id, id, stream_id, version, data, type, timestamp, mt_dotnet_type";
        await using var source = NpgsqlDataSource.Create($"{connection};Command Timeout=0");
        await source.CreateCommand(
            "create table copied (like ledger.mt_events including all, foreign key (stream_id) references "
                + "ledger.mt_streams)")
                .ExecuteNonQueryAsync();
        await using var target = await source.OpenConnectionAsync();
        await using var reader =
            await source.CreateCommand($"select {Columns} from ledger.mt_events").ExecuteReaderAsync();
        var seconds = 0.0;
        await foreach (var rows in reader
            .Cast<System.Data.IDataRecord>()
            .Select(ValuesOf)
            .ToAsyncEnumerable()
            .Chunk(100_000))
        {
            seconds += await TimeAsync(async () =>
            {
                await using var copy = target.BeginBinaryImport($"copy copied ({Columns}) from stdin (format binary)");
                foreach (var row in rows)
                {
                    copy.StartRow();
                    foreach (var (at, value) in row.Index())
                    {
                        copy.Write(value, at == 4 ? NpgsqlDbType.Jsonb : Types[value.GetType()]);
                    }
                }

                await copy.CompleteAsync();
            });
        }

        await source.CreateCommand("drop table copied").ExecuteNonQueryAsync();
        return seconds;
    }

    private static Dictionary<Type, NpgsqlDbType> Types { get; } = new()
    {
        [typeof(long)] = NpgsqlDbType.Bigint,
        [typeof(Guid)] = NpgsqlDbType.Uuid,
        [typeof(string)] = NpgsqlDbType.Varchar,
        [typeof(DateTime)] = NpgsqlDbType.TimestampTz,
    };

    private static object[] ValuesOf(System.Data.IDataRecord row)
    {
        var values = new object[row.FieldCount];
        row.GetValues(values);
        return values;
    }
}
