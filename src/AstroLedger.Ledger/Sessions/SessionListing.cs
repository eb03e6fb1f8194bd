namespace AstroLedger.Ledger;

/// <summary>A line in a list of sessions.</summary>
/// <param name="Began">Its first sight, at Greenwich, to the second.</param>
public record SessionListing(
    Guid Id, string? Method, SessionState State, DateTimeOffset? Began, string? Station, string? Observer, string? File)
{
    /// <summary>In order of time, withdrawn ones included.</summary>
    public static async Task<IReadOnlyList<SessionListing>> ListAsync(IQuerySession db, string? station = null)
    {
        if (station is not null)
        {
            var found = await Register.RequireAsync(db, station);
            return [.. (await SessionCard.WhereAsync(db, session => session.Card.Subject == found.Id))
                .Select(card => Of(card, found.Name))];
        }

        var names = (await db.Query<Station>().ToListAsync()).ToDictionary(each => each.Id, each => each.Name);
        return [.. (await SessionCard.WhereAsync(db, _ => true)).Select(card => Of(card, names.GetValueOrDefault(card.Subject)))];
    }

    internal static SessionListing Of(SessionCard card, string? station) =>
        new(card.Id, card.Method, card.State, card.Began(), station, card.Observer, card.File);
}
