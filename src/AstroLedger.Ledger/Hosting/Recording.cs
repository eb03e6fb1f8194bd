using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Coordinates;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Imports;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Publishing;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Streams;
using JasperFx;
using JasperFx.Events;
using Wolverine;

namespace AstroLedger.Ledger.Hosting;

/// <summary>
/// The step that every new event goes through, after its handler and before the commit. It does what no handler
/// should have to remember: it stamps the events, checks the books that they change, makes their work due, and
/// raises their notices.
/// </summary>
public static class Recording
{
    public static async Task AfterAsync(IDocumentSession db, IMessageContext context, TimeProvider time)
    {
        var streams = db.PendingChanges.Streams().Where(stream => stream.Events.Count > 0).ToList();
        CommandRun.Report(context.Envelope!.Message, appendsEvents: streams.Count > 0);
        if (streams.Count == 0)
        {
            return;
        }

        var headers = context.Envelope!.Headers;
        var idempotencyKey = headers.GetValueOrDefault(Receipt.KeyHeader);
        await HashChain.StampAsync(
            db, new Stamp(FindAuthor(context), time.GetUtcNow(), IdempotencyKey: idempotencyKey));
        if (idempotencyKey is not null)
        {
            db.Insert(new Receipt(idempotencyKey, headers[Receipt.DigestHeader]!, FirstEvent(streams)));
        }

        await AddDueReductionsAsync(db, context, streams);
        await DueProgrammes.AddAsync(db, context, [.. streams.Where(Holds<Programme>).Select(stream => stream.Id)]);
        AddDueCheckpoints(db, streams);
        await RaiseNoticesAsync(db, streams);
    }

    private static string FindAuthor(IMessageContext context)
    {
        if (context.Envelope!.Message is IAutomaticCommand)
        {
            return Stamp.ProgramAuthor;
        }

        return context.UserName ?? throw new InvalidOperationException("A command came without its author.");
    }

    /// <summary>If a station was established for a new session, the receipt is for the session.</summary>
    private static StreamVersion FirstEvent(List<StreamAction> streams)
    {
        var stream = streams.Find(Holds<Session>) ?? streams[0];
        return new StreamVersion(stream.Id, HashChain.VersionBefore(stream) + 1);
    }

    private static async Task AddDueReductionsAsync(
        IDocumentSession db, IMessageContext context, List<StreamAction> streams)
    {
        var affected = new AffectedSubjects();
        foreach (var stream in streams)
        {
            if (Holds<Session>(stream))
            {
                var (before, after) = await PreviewAsync<Session>(db, stream);
                await Reducibility.RequireStillReducibleAsync(db, before, after);
                affected.AddSessionChange(before?.Card, after.Card);
            }
            else if (Holds<Chronometer>(stream))
            {
                var (before, after) = await PreviewAsync<Chronometer>(db, stream);
                affected.AddChronometerChange(before, after);
            }
            else if (Holds<Station>(stream))
            {
                affected.AddStationChange(stream.Id, isNew: HashChain.VersionBefore(stream) == 0);
            }
            else if (stream.Events[0].Data is ResultsRepaired repair)
            {
                affected.AddRepair(repair);
            }
        }

        var subjects = await affected.FindAsync(db);
        DueWorkTable.Add(db, WorkKind.Reduction, subjects, cause: context.CorrelationId!);

        // A table or a batch of books sends no messages. It reduces each station once, from the due work, at its end.
        if (context.Envelope!.Message is LoadCoordinates or ImportBooks or ImportBook { IsOneOfMany: true })
        {
            return;
        }

        foreach (var subject in subjects)
        {
            await context.PublishAsync(new ReduceStation(subject));
        }
    }

    private static void AddDueCheckpoints(IDocumentSession db, List<StreamAction> streams)
    {
        foreach (var stream in streams)
        {
            foreach (var milestone in stream.Events.Select(pending => pending.Data).OfType<IMilestone>())
            {
                DueWorkTable.Add(db, WorkKind.Checkpoint, [stream.Id], LedgerEvent.StoredName(milestone.GetType()));
            }
        }
    }

    private static async Task RaiseNoticesAsync(IDocumentSession db, List<StreamAction> streams)
    {
        foreach (var stream in streams.Where(Holds<Programme>))
        {
            var events = stream.Events.Select(pending => (LedgerEvent)pending.Data);
            await ProgrammeNotices.RaiseAsync(
                db, events, async () => (await PreviewAsync<Programme>(db, stream)).After);
        }
    }

    private static bool Holds<T>(StreamAction stream)
        where T : Aggregate => stream.Events[0].Data is LedgerEvent<T>;

    /// <summary>A stream's state before its pending events, and as it will be after them.</summary>
    private static async Task<(T? Before, T After)> PreviewAsync<T>(IQuerySession db, StreamAction stream)
        where T : Aggregate, new()
    {
        var version = HashChain.VersionBefore(stream);
        var before = version == 0 ? null : await db.LoadAsync<T>(stream.Id);
        if ((before?.Version ?? 0) != version)
        {
            throw new ConcurrencyException(typeof(T), stream.Id);
        }

        return (before, Aggregate.Fold(stream.Id, before, stream.Events.Select(pending => pending.Data)));
    }
}
