using JasperFx.Events;
using Wolverine;

namespace AstroLedger.Ledger;

/// <summary>
/// Runs after every handler and before its commit, and does what no handler should have to remember: it stamps the new
/// events, checks the books that they change, and sends for the reductions that they bear on.
/// </summary>
public static class Recording
{
    internal const string KeyHeader = "idempotency-key";
    internal const string DigestHeader = "request-digest";

    public static async Task AfterAsync(IDocumentSession db, IMessageContext context, TimeProvider time)
    {
        var streams = db.PendingChanges.Streams().Where(stream => stream.Events.Count > 0).ToList();
        if (streams.Count == 0)
        {
            return;
        }

        var headers = context.Envelope!.Headers;
        var author = context.UserName ?? throw new InvalidOperationException("A command came without its author.");
        await Chain.StampAsync(db, new Stamp(author, time.GetUtcNow(), IdempotencyKey: headers.GetValueOrDefault(KeyHeader)));
        if (headers.GetValueOrDefault(KeyHeader) is { } key)
        {
            var first = streams.Find(stream => stream.Events[0].Data is LedgerEvent<Session>) ?? streams[0];
            db.Insert(new Receipt(key, headers[DigestHeader]!, new StreamVersion(first.Id, Chain.VersionBefore(first) + 1)));
        }

        var subjects = new HashSet<Guid>();
        foreach (var stream in streams)
        {
            subjects.UnionWith(await SubjectsOfAsync(db, stream));
        }

        Backlog.Add(db, subjects, context.CorrelationId!);
        foreach (var subject in context.Envelope.Message is ImportBook { IsOneOfMany: true } ? [] : subjects)
        {
            await context.PublishAsync(new ReduceStation(subject));
        }

        var programmes = streams.Where(stream => stream.Events[0].Data is LedgerEvent<Programme>);
        await ProgrammesDue.SendForAsync(db, context, programmes.Select(stream => stream.Id));
    }

    private static async Task<IEnumerable<Guid>> SubjectsOfAsync(IDocumentSession db, StreamAction stream)
    {
        switch (stream.Events[0].Data)
        {
            case LedgerEvent<Session>:
                var (was, session) = await ChangeAsync<Session>(db, stream);
                await Reducibility.RequireKeptAsync(db, was, session);
                var (before, after) = (was?.Card, session.Card);
                return
                [
                    .. new[] { before, after }.Where(card => card?.State == SessionState.Closed).Select(card => card!.Subject),
                    .. await Journals.SubjectsAffectedAsync(db, before?.JournalPage(), after.JournalPage()),
                ];
            case LedgerEvent<Chronometer>:
                var (old, chronometer) = await ChangeAsync<Chronometer>(db, stream);
                return await Journals.SubjectsAffectedAsync(db, old?.JournalPage(), chronometer.JournalPage());
            case LedgerEvent<Station>:
                return [stream.Id];
            default:
                return [];
        }
    }

    private static async Task<(T? Before, T After)> ChangeAsync<T>(IQuerySession db, StreamAction stream)
        where T : StreamState, new()
    {
        var version = Chain.VersionBefore(stream);
        var before = version == 0 ? null : await db.LoadAsync<T>(stream.Id);
        return (before?.Version ?? 0) == version
            ? (before, StreamState.Fold(stream.Id, before, stream.Events.Select(pending => pending.Data)))
            : throw new JasperFx.ConcurrencyException(typeof(T), stream.Id);
    }
}

/// <summary>Proof that a request with an idempotency key was carried out. It is committed with the request's events.</summary>
/// <param name="Id">The key.</param>
/// <param name="Digest">Of the command, so that a key that is used again for another command can be told.</param>
/// <param name="First">The first event that it recorded.</param>
public sealed record Receipt(string Id, string Digest, StreamVersion First);
