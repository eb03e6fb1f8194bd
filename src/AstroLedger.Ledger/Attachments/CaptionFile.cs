using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Attachments;

/// <summary>Changes what an attachment is said to show.</summary>
/// <param name="File">Its hash, or its name.</param>
/// <param name="Caption">Null to take the caption away.</param>
[StoredAs("CaptionFile")]
public sealed record CaptionFile(Guid SessionId, string File, string? Caption);

[StoredAs("file-captioned")]
internal sealed record FileCaptioned(string File, string Sha256, string? Was, string? Caption)
    : LedgerEvent<SessionAttachments>
{
    public override SessionAttachments ApplyTo(SessionAttachments before) =>
        before with { Files = [.. before.Files.Select(WithCaption)] };

    public override string Describe() => $"caption of {File}: {Was ?? "none"} → {Caption ?? "none"}";

    private Attachment WithCaption(Attachment file) => file.Sha256 == Sha256 ? file with { Caption = Caption } : file;
}

public static class CaptionFileHandler
{
    public static Task<SessionAttachments> LoadAsync(CaptionFile command, IDocumentSession db) =>
        SessionAttachments.LockAsync(db, command.SessionId);

    public static NewEvents Handle(CaptionFile command, SessionAttachments attachments)
    {
        var file = attachments.Require(command.SessionId, command.File);
        var caption = UserInput.OptionalNote("caption", command.Caption);
        return caption == file.Caption
            ? NewEvents.None
            : NewEvents.For(attachments, new FileCaptioned(file.File, file.Sha256, file.Caption, caption));
    }
}
