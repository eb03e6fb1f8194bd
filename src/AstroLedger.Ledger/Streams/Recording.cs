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

        var subjects = await SubjectsOfAsync(db, streams);
        Backlog.Add(db, subjects, context.CorrelationId!);
        foreach (var subject in context.Envelope.Message is ImportBooks or ImportBook { IsOneOfMany: true } ? [] : subjects)
        {
            await context.PublishAsync(new ReduceStation(subject));
        }

        var programmes = streams.Where(stream => stream.Events[0].Data is LedgerEvent<Programme>);
        await ProgrammesDue.SendForAsync(db, context, programmes.Select(stream => stream.Id));
    }

    private static async Task<HashSet<Guid>> SubjectsOfAsync(IDocumentSession db, List<StreamAction> streams)
    {
        var (subjects, pages) = (new HashSet<Guid>(), new List<(JournalPage?, JournalPage?)>());
        foreach (var stream in streams)
        {
            switch (stream.Events[0].Data)
            {
                case LedgerEvent<Session>:
                    var (was, session) = await ChangeAsync<Session>(db, stream);
                    await Reducibility.RequireKeptAsync(db, was, session);
                    var (before, after) = (was?.Card, session.Card);
                    subjects.UnionWith(from card in new[] { before, after } where card?.State == SessionState.Closed select card.Subject);
                    pages.Add((before?.JournalPage(), after.JournalPage()));
                    break;
                case LedgerEvent<Chronometer>:
                    var (old, chronometer) = await ChangeAsync<Chronometer>(db, stream);
                    pages.Add((old?.JournalPage(), chronometer.JournalPage()));
                    break;
                case LedgerEvent<Station>:
                    subjects.Add(stream.Id);
                    break;
            }
        }

        return [.. subjects, .. await Journals.SubjectsAffectedAsync(db, pages)];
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
