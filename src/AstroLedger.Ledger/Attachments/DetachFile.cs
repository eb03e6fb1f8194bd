using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Attachments;

/// <summary>Stops showing a file that was attached by mistake. It stays on record.</summary>
/// <param name="File">Its hash, or its name.</param>
[StoredAs("DetachFile")]
public sealed record DetachFile(Guid SessionId, string File, string Reason);

[StoredAs("file-detached")]
internal sealed record FileDetached(string File, string Sha256, string Reason)
    : LedgerEvent<SessionAttachments>, IHasReason
{
    public override SessionAttachments ApplyTo(SessionAttachments before) =>
        before with { Files = [.. before.Files.Where(file => file.Sha256 != Sha256)] };

    public override string Describe() => $"detached {File}";
}

public static class DetachFileHandler
{
    public static Task<SessionAttachments> LoadAsync(DetachFile command, IDocumentSession db) =>
        SessionAttachments.LockAsync(db, command.SessionId);

    public static NewEvents Handle(DetachFile command, SessionAttachments attachments)
    {
        var file = attachments.Require(command.SessionId, command.File);
        return NewEvents.For(attachments, new FileDetached(file.File, file.Sha256, UserInput.Reason(command.Reason)));
    }
}
