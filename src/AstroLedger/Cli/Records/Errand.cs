using System.CommandLine;
using AstroLedger.Ledger;
using Marten;

namespace AstroLedger.Cli;

/// <summary>One run of a command against a ledger. Only a command that writes pays for starting a host.</summary>
internal sealed class Errand(ParseResult parsed, Whereabouts where, string connection, CancellationToken cancel) : IAsyncDisposable
{
    private IHost? host;
    private IDocumentStore? store;
    private IQuerySession? db;
    private ServiceProvider? signing;

    public ParseResult Parsed => parsed;

    public TextWriter Output => parsed.Output;

    public TextWriter Error => parsed.Error;

    public CancellationToken Cancel => cancel;

    public Request Request { get; } = new(Whereabouts.Author);

    /// <summary>Whether the command's work is to be left to whichever process comes next.</summary>
    public bool LeavesWork { get; set; }

    public IDocumentStore Store => host?.Services.GetRequiredService<IDocumentStore>() ?? (store ??= LedgerStore.Open(connection));

    public IQuerySession Db => db ??= Store.QuerySession();

    public Clerk Clerk => host!.Services.GetRequiredService<Clerk>();

    /// <summary>Signing records no event, and so needs no host.</summary>
    public Notary Notary => (signing ??= Common(new ServiceCollection().AddLogging())
        .AddSingleton(Store).AddSingleton(TimeProvider.System).AddSingleton<Notary>().BuildServiceProvider()).GetRequiredService<Notary>();

    /// <summary>An argument, or an option that is required.</summary>
    public string this[string name] => parsed.GetRequiredValue<string>(name);

    public static async Task RunAsync(ParseResult parsed, Func<Errand, Task> work, CancellationToken cancel)
    {
        var where = Whereabouts.Of(parsed);
        await using var errand = new Errand(parsed, where, await where.ConnectAsync(cancel), cancel);
        await work(errand);
    }

    public T? Get<T>(string name) => parsed.GetValue<T>(name);

    /// <summary>The one that the argument of <see cref="CommonOptions.SessionId"/> names.</summary>
    public Task<Guid> SessionAsync() => Session.FindAsync(Db, this["SESSION"]);

    public Task SendAsync(object command) => Clerk.SendAsync(command, Request, cancel);

    /// <summary>Prints a view: as JSON where that was asked for, else for a person.</summary>
    public void Show<T>(T view, Action<TextWriter, T> report)
    {
        if (parsed.CommandResult.Command.Options.Any(option => option.Name == "--json") && Get<bool>("--json"))
        {
            Output.WriteLine(PublicJson.Write(view));
        }
        else
        {
            report(Output, view);
        }
    }

    /// <summary>Becomes a node of the ledger, and first finishes what a killed one has left undone.</summary>
    public async Task StartWritingAsync()
    {
        var builder = Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        Common(builder.Services).AddLedger(connection, typeof(Errand).Assembly);
        host = builder.Build();
        await host.StartAsync(cancel);
        await Clerk.CatchUpAsync(cancel);
    }

    public async ValueTask DisposeAsync()
    {
        db?.Dispose();
        store?.Dispose();
        signing?.Dispose();
        if (host is not null)
        {
            await host.StopAsync(CancellationToken.None);
            await ((IAsyncDisposable)host).DisposeAsync();
        }
    }

    private IServiceCollection Common(IServiceCollection services) =>
        services.AddLogs(Error, serving: false, Get<bool>("--verbose")).AddSingleton(where.Key);
}
