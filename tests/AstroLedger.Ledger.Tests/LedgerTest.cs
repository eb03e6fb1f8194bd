using System.Text;
using AstroLedger.Database;
using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Hosting;
using AstroLedger.Ledger.Imports;
using AstroLedger.Ledger.Operating;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Tests.Audit;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky;
using AstroLedger.Testing;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Time.Testing;

namespace AstroLedger.Ledger.Tests;

/// <summary>A test with a new ledger and one node that writes to it.</summary>
public abstract class LedgerTest : IAsyncLifetime
{
    protected const string Pillar = "Pillar 10";
    protected const string Laplace = "Laplace 1";
    protected const string Author = "Observer A";
    protected static readonly DateTimeOffset Now = new(2031, 5, 4, 3, 2, 1, TimeSpan.Zero);

    /// <summary>Its sights are on lines 26 to 33.</summary>
    protected static readonly string Latitude = Sample("latitude");

    protected static CancellationToken Cancel => TestDatabases.Cancel;

    /// <summary>Shared by the test's nodes. It stands still until it is advanced.</summary>
    protected FakeTimeProvider Clock { get; } = new(Now);

    protected string Connection { get; private set; }

    protected IHost Node { get; private set; }

    protected IDocumentStore Store => Node.Services.GetRequiredService<IDocumentStore>();

    protected CommandDispatcher Dispatcher => Node.Services.GetRequiredService<CommandDispatcher>();

    protected IQuerySession Db { get; private set; }

    public async ValueTask InitializeAsync()
    {
        Connection = await TestDatabases.NewAsync();
        Node = await StartNodeAsync(Connection);
        Db = Store.QuerySession();
    }

    public async ValueTask DisposeAsync()
    {
        await Db.DisposeAsync();
        await Node.StopAsync();
        Node.Dispose();
        GC.SuppressFinalize(this);
    }

    protected async Task<IHost> StartNodeAsync(string connection)
    {
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Services.AddSingleton<TimeProvider>(Clock).AddLedger(connection, typeof(EmbeddedServer).Assembly);
        AddServices(builder.Services);
        var node = builder.Build();
        await node.StartAsync(Cancel);
        return node;
    }

    protected virtual void AddServices(IServiceCollection services)
    {
    }

    protected static string Sample(string name) =>
        File.ReadAllText(Path.Combine(Repository.Root, "samples", "pillar-10", $"{name}.csv"));

    protected static string[] Samples() =>
        [.. Directory.GetFiles(Path.Combine(Repository.Root, "samples", "pillar-10")).Order().Select(File.ReadAllText)];

    protected static string Campaign(string book) =>
        File.ReadAllText(Repository.Case($"simulated/campaign/{book}.csv"));

    protected static AddConstants Corrected(string name, params string[] rows) => new(name, "default")
    {
        Corrections =
            new("corrections.csv", Encoding.UTF8.GetBytes(string.Join('\n', ["kind,subject,from,to,value", .. rows]))),
    };

    protected static Dictionary<string, string> Pairs(params string[] pairs) =>
        pairs.ToDictionary(pair => pair.Split('=')[0], pair => pair.Split('=')[1]);

    protected static double Arcsec(Estimate to, Estimate from) => (to.Degrees - from.Degrees) * 3600;

    protected Task SendAsync(object command) => Dispatcher.SendAsync(command, new Request(Author), Cancel);

    protected async Task<Migration> MigrateAsync()
    {
        var signed = await TestContext.Current.GetFixture<SignedLedger>();
        return await LedgerSchema.MigrateAsync(Connection, Author, signed.Key());
    }

    protected Task<AdoptionView> AdoptAsync(string name) =>
        Dispatcher.AdoptAsync(Db, new AdoptConstants(name, "Why not"), new Request(Author), wait: true, Cancel);

    protected Task<ImportReport> TryImportAsync(ImportOptions options, params string[] books) => Dispatcher.ImportAsync(
        [.. books.Select((book, i) => ($"book-{i + 1}.csv", (Func<byte[]>)(() => Encoding.UTF8.GetBytes(book))))],
        options,
        new Request(Author),
        Cancel);

    protected async Task<Imported> ImportAsync(string book, ImportOptions options = null)
    {
        var report = await TryImportAsync(options ?? new(), book);
        Assert.Empty(report.Refused);
        return report.Sessions.Concat(report.Journals).Single();
    }

    /// <summary>The refusal of a book, which must have left nothing behind.</summary>
    protected async Task<string> RefusalOfAsync(string book, ImportOptions options = null)
    {
        var before = await RecordsAsync();
        var report = await TryImportAsync(options ?? new(), book);
        Assert.Equal(before, await RecordsAsync());
        return Assert.Single(report.Refused).Message;
    }

    /// <summary>The refusal of a command, which must have left nothing behind.</summary>
    protected async Task<string> RefusalOfAsync(object command)
    {
        var before = await RecordsAsync();
        var refusal = await Assert.ThrowsAnyAsync<RefusalException>(() => SendAsync(command));
        Assert.Equal(before, await RecordsAsync());
        return refusal.Message;
    }

    protected Task<StationView> StationAsync(string name = Pillar) => StationView.LoadAsync(Db, name);

    protected Task<SessionView> SessionAsync(Guid id) => SessionView.LoadAsync(Db, id);

    protected Task<IReadOnlyList<HistoryEntry>> HistoryAsync(string name = Pillar) => HistoryEntry.ListAsync(Db, name);

    protected Task<object> SqlAsync(string sql) => TestDatabases.SqlAsync(Connection, sql);

    protected Task<object> RecordsAsync() => SqlAsync(
        "select (select count(*) from ledger.mt_events) + (select count(*) from ledger.blobs)"
        + " + (select count(*) from ledger.mt_doc_reduction)");
}
