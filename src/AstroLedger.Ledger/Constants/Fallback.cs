namespace AstroLedger.Ledger;

/// <summary>A session that a file which was added to a set does not serve, and that falls back on the files behind it.</summary>
/// <param name="For">What the file leaves out: <c>its date</c>, or the names of stars.</param>
public sealed record Fallback(Guid Session, string Station, DateTimeOffset? Began, string File, string For)
{
    /// <summary>In order of time, for each file of a set that is not built in.</summary>
    internal static async Task<IReadOnlyList<Fallback>> ListAsync(IQuerySession db, string name)
    {
        var constants = await LedgerConstants.NamedAsync(db, name);
        var added = constants.Set.Parts.Files().Where(used => !BuiltInConstants.IsShipped(used.File)).ToList();
        if (added.Count == 0)
        {
            return [];
        }

        var found = (
            from card in await SessionCard.WhereAsync(db, session => session.State == SessionState.Closed)
            from used in added
            let beyond = used.Kind.Beyond(used.File, card.Footprint, constants)
            where beyond is not null
            select (Card: card, File: used.File.Name, For: beyond)).ToList();
        var names = await Subjects.NamesAsync(db, [.. found.Select(one => one.Card.Subject).Distinct()]);
        return [.. found.Select(one => new Fallback(one.Card.Id, names[one.Card.Subject], one.Card.Began(), one.File, one.For))];
    }
}
