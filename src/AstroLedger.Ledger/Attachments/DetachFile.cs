namespace AstroLedger.Ledger;

/// <summary>Stops showing a file that was attached by mistake. It stays on record.</summary>
/// <param name="File">Its hash, or its name.</param>
public sealed record DetachFile(Guid SessionId, string File, string Reason);

[StoredAs("file-detached")]
internal sealed record FileDetached(string File, string Sha256, string Reason) : LedgerEvent<SessionAttachments>, IHasReason
{
    public override SessionAttachments ApplyTo(SessionAttachments before) =>
        before with { Files = [.. before.Files.Where(file => file.Sha256 != Sha256)] };

    public override string Describe() => $"{File} detached";
}

public static class DetachFileHandler
{
    public static async Task Handle(DetachFile command, IDocumentSession db)
    {
        await db.LockSessionAsync(command.SessionId);
        var stream = await db.Events.FetchForWriting<SessionAttachments>(SessionAttachments.IdOf(command.SessionId));
        var file = SessionAttachments.Require(stream.Aggregate?.Files ?? [], command.SessionId, command.File);
        stream.AppendOne(new FileDetached(file.File, file.Sha256, Given.Reason(command.Reason)));
    }
}
