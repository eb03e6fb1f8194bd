namespace AstroLedger.Ledger;

/// <summary>Who has had a hand in a programme's sessions. None of them may judge it.</summary>
/// <param name="Observers">As the books name them.</param>
/// <param name="Recorders">The authors of the sessions' events.</param>
//-> Contributors
public sealed record Hands(IReadOnlyList<string> Observers, IReadOnlyList<string> Recorders)
{
    /// <remarks>Filing a session under another station, as a merger does, changes no reading.</remarks>
    public static async Task<Hands> OnAsync(IQuerySession db, IReadOnlyList<SessionCard> sessions)
    {
        var observers = sessions.Select(card => card.Observer).OfType<string>();
        var recorders = await db.QueryAsync<string>(
            "select distinct data -> 'stamp' ->> 'author' from ledger.mt_events where stream_id = any(?) and type <> 'session-moved'",
            [sessions.Select(card => card.Id).ToArray()]);
        return new([.. observers.Distinct().Order(StringComparer.Ordinal)], [.. recorders.Order(StringComparer.Ordinal)]);
    }

    /// <summary>What a person did, under any of their names; null for nothing.</summary>
    internal string? PartOf(Account person) =>
        Observers.FirstOrDefault(person.IsObserver) is { } observer ? $"observed as '{observer}'"
        : Recorders.FirstOrDefault(person.IsAuthor) is { } author ? $"recorded or amended readings as '{author}'"
        : null;

    /// <param name="toDo">As in "may not … this programme".</param>
    public async Task RequireOtherThanAsync(IQuerySession db, string author, string toDo)
    {
        if (PartOf(await Account.OfAuthorAsync(db, author) ?? new Account { Name = author }) is { } part)
        {
            throw new ForbiddenException($"{author} {part}, and so may not {toDo} this programme. Another supervisor must.");
        }
    }
}
