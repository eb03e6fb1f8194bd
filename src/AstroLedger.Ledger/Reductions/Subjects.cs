namespace AstroLedger.Ledger;

/// <summary>A subject is what is reduced as one: a station with all its sessions, or a session that stands alone.</summary>
internal static class Subjects
{
    public static async Task<IReadOnlyList<Guid>> AllAsync(IQuerySession db) =>
    [
        .. await db.Query<Station>().Select(station => station.Id).ToListAsync(),
        .. await db.Query<Session>().Where(session => session.Station == null).Select(session => session.Id).ToListAsync(),
    ];

    /// <summary>By a station's name, or else by the id of a session.</summary>
    public static async Task<Guid> NamedAsync(IQuerySession db, string name)
    {
        if (await Register.FindAsync(db, name) is null && name.Length >= 4 && name.All(sign => sign == '-' || char.IsAsciiHexDigit(sign)))
        {
            var session = await db.LoadAsync<Session>(await Session.FindAsync(db, name));
            return session!.Station ?? session.Id;
        }

        return (await Register.RequireAsync(db, name)).Id;
    }
}
