namespace AstroLedger.Ledger;

/// <summary>
/// The scans and photographs of one session's paper book. They have a stream of their own, since they bear on no result:
/// attaching one publishes nothing, and disturbs no review.
/// </summary>
public sealed record SessionAttachments : StreamState
{
    public IReadOnlyList<Attachment> Files { get; init; } = [];

    /// <summary>In the order in which they were attached.</summary>
    public static async Task<IReadOnlyList<Attachment>> ListAsync(IQuerySession db, Guid session) =>
        (await db.LoadAsync<SessionAttachments>(IdOf(session)))?.Files ?? [];

    /// <param name="name">The file's hash, or its name.</param>
    public static async Task<(Attachment File, byte[] Content)> ReadAsync(IQuerySession db, Guid session, string name)
    {
        var file = Require(await ListAsync(db, session), session, name);
        return (file, await Blobs.ReadAsync(db, file.Sha256));
    }

    internal static Guid IdOf(Guid session) => IdOf("attachments", $"{session}");

    internal static Attachment Require(IReadOnlyList<Attachment> files, Guid session, string name) =>
        files.Where(file => file.Sha256 == name || file.File == name).ToList() switch
        {
            [var only] => only,
            [] => throw new NotFoundException($"Session {Session.Short(session)} has no attachment '{Spelling.Quotable(name)}'."),
            _ => throw new RefusalException($"More than one attachment is named '{Spelling.Quotable(name)}'. Give its hash."),
        };
}

/// <param name="MediaType">As the file's first bytes show it, whatever its name says.</param>
public sealed record Attachment(
    string File, string Sha256, string MediaType, long Bytes, string? Caption, string Author, DateTimeOffset At);
