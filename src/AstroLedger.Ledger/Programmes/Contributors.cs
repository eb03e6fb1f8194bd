using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Programmes;

/// <summary>The people whose work a programme's values rest on. None of them may judge it.</summary>
/// <param name="Observers">As the books name them.</param>
/// <param name="Recorders">The authors of the events that the values rest on.</param>
public sealed record Contributors(IReadOnlyList<string> Observers, IReadOnlyList<string> Recorders)
{
    internal static async Task<Contributors> LoadAsync(IQuerySession db, Assessment assessment)
    {
        var sources = await Sources.FindAsync(db, assessment.Station.Id, assessment.Cards);
        var streams = sources.List().Where(MakesContributors).Select(source => source.Stream).ToArray();

        // Filing a session under another station, as a merger does, changes no reading.
        var recorders = await db.QueryAsync<string>(
            "select distinct data -> 'stamp' ->> 'author' from ledger.mt_events where stream_id = any(?) and type <> ?",
            streams,
            LedgerEvent.StoredName(typeof(SessionMoved)));
        var observers = sources.Sessions.Select(card => card.Observer).OfType<string>().Distinct();
        return new Contributors(
            [.. observers.Order(StringComparer.Ordinal)], [.. recorders.Order(StringComparer.Ordinal)]);
    }

    /// <summary>What a person did, under any of their names; null if they did nothing.</summary>
    internal string? DescribePart(Account person)
    {
        if (Observers.FirstOrDefault(person.IsObserver) is { } observer)
        {
            return $"observed as '{observer}'";
        }

        if (Recorders.FirstOrDefault(person.IsAuthor) is { } author)
        {
            return $"recorded or amended readings as '{author}'";
        }

        return null;
    }

    /// <summary>Whether the authors of a source's events count as contributors.</summary>
    private static bool MakesContributors(Source source) => source.Kind == SourceKind.Session;
}
