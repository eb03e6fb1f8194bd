using System.CommandLine;
using System.Text.Json.Nodes;
using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Hosting;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Output;
using AstroLedger.Sky;
using Marten;

namespace AstroLedger.Cli;

/// <summary>One run of a command against a ledger. Only a command that writes pays for starting a node.</summary>
internal sealed class CommandContext(
    ParseResult parsed, LedgerLocation location, string connection, CancellationToken cancel) : IAsyncDisposable
{
    private IHost? node;
    private IDocumentStore? storeWithoutNode;
    private IQuerySession? db;
    private ServiceProvider? signingServices;

    public ParseResult Parsed => parsed;

    public TextWriter Output => parsed.Output;

    public TextWriter Error => parsed.Error;

    public CancellationToken Cancel => cancel;

    public string Connection => connection;

    public Request Request { get; } = new(LedgerLocation.Author);

    public IDocumentStore Store =>
        node?.Services.GetRequiredService<IDocumentStore>() ?? (storeWithoutNode ??= LedgerStore.Open(connection));

    public IQuerySession Db => db ??= Store.QuerySession();

    /// <summary>The services of the node that <see cref="StartNodeAsync"/> has started.</summary>
    public IServiceProvider Services => node?.Services ?? throw new InvalidOperationException("No node is running.");

    public CommandDispatcher Dispatcher => Services.GetRequiredService<CommandDispatcher>();

    /// <summary>Signing records no event, and so needs no node.</summary>
    public CheckpointSigner CheckpointSigner =>
        (signingServices ??= BuildSigningServices()).GetRequiredService<CheckpointSigner>();

    /// <summary>Opens the ledger that the command line names, and sets it up if the database is empty.</summary>
    public static async Task<CommandContext> OpenAsync(ParseResult parsed, CancellationToken cancel)
    {
        var location = LedgerLocation.Resolve(parsed);
        return new CommandContext(parsed, location, await location.ConnectAsync(cancel), cancel);
    }

    public T Get<T>(Option<T> option) => parsed.Get(option);

    public T Get<T>(Argument<T> argument) => parsed.Get(argument);

    public Task<Guid> FindAsync(SessionArgument session) => Session.FindAsync(Db, Get(session));

    /// <summary>Prints a list that may be too long to hold.</summary>
    public void ShowEach<T>(IAsyncEnumerable<T> items, Action<TextWriter, IEnumerable<T>> report) =>
        (parsed.WantsJson ? PublicJson.WriteEach : report)(Output, items.ToBlockingEnumerable(cancel));

    /// <summary>Prints a view. After a command was sent, it also tells whether anything was recorded.</summary>
    public void Show<T>(T view, Action<TextWriter, T> report)
    {
        if (parsed.WantsJson && Request.Outcome is { } outcome)
        {
            var json = JsonNode.Parse(PublicJson.Write(view));
            (json as JsonObject)?.TryAdd("outcome", outcome.Word());
            Output.WriteLine(PublicJson.Write(json));
        }
        else if (Request.Outcome == CommandOutcome.Unchanged)
        {
            Output.WriteLine(Outcomes.UnchangedMessage);
        }
        else
        {
            parsed.Show(view, report);
        }
    }

    /// <summary>Becomes a node of the ledger, and first finishes what a killed node has left undone.</summary>
    public async Task StartNodeAsync()
    {
        var settings = new HostApplicationBuilderSettings { ContentRootPath = AppContext.BaseDirectory };
        var builder = Host.CreateEmptyApplicationBuilder(settings);
        AddLogAndKey(builder.Services).AddLedger(connection, typeof(CommandContext).Assembly);
        node = builder.Build();
        await node.StartAsync(cancel);
        await Services.GetRequiredService<DueWorkRunner>().TakeOverAsync(cancel);
    }

    public Task SendAsync(object command) => Dispatcher.SendAsync(command, Request, cancel);

    /// <summary>Waits until this node has handled all its messages.</summary>
    public Task DrainAsync() => Dispatcher.DrainAsync(cancel);

    public async ValueTask DisposeAsync()
    {
        db?.Dispose();
        storeWithoutNode?.Dispose();
        signingServices?.Dispose();
        if (node is not null)
        {
            await node.StopAsync(CancellationToken.None);
            await ((IAsyncDisposable)node).DisposeAsync();
        }
    }

    private ServiceProvider BuildSigningServices() => AddLogAndKey(new ServiceCollection().AddLogging())
        .AddSingleton(Store)
        .AddSingleton(TimeProvider.System)
        .AddSingleton<CheckpointSigner>()
        .BuildServiceProvider();

    private IServiceCollection AddLogAndKey(IServiceCollection services) =>
        services.AddCommandLog(Error, parsed.IsVerbose).AddSingleton(location.SigningKey);
}
