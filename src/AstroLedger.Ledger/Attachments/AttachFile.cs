using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Attachments;

/// <summary>Keeps a scan or a photograph with a session. The same content again only brings a new caption.</summary>
[StoredAs("AttachFile")]
public sealed record AttachFile(Guid SessionId, string File, byte[] Content, string? Caption = null)
{
    public const int MostBytes = MostMegabytes << 20;

    internal const int MostMegabytes = 30;
}

[StoredAs("file-attached")]
internal sealed record FileAttached(
    Guid Session, string File, string Sha256, string MediaType, long Bytes, string? Caption)
    : LedgerEvent<SessionAttachments>
{
    public override SessionAttachments ApplyTo(SessionAttachments before) =>
        before with { Files = [.. before.Files, ToAttachment()] };

    public Attachment ToAttachment() => new(File, Sha256, MediaType, Bytes, Caption, Stamp.Author, Stamp.At);

    public override string Describe() => $"attached {File}";
}

public static class AttachFileHandler
{
    public static async Task<SessionAttachments> LoadAsync(AttachFile command, IDocumentSession db)
    {
        var attachments = await SessionAttachments.LockAsync(db, command.SessionId);
        var sessionExists = await db.Query<Session>().AnyAsync(session => session.Id == command.SessionId);
        return sessionExists ? attachments : throw Session.Missing(command.SessionId);
    }

    public static NewEvents Handle(AttachFile command, SessionAttachments attachments)
    {
        var name = UserInput.FileName(command.File, "file");
        var caption = UserInput.OptionalNote("caption", command.Caption);
        if (command.Content.Length > AttachFile.MostBytes)
        {
            throw Refusal($"the file is larger than {AttachFile.MostMegabytes} MB. Attach its pages one by one.");
        }

        var mediaType = DetectMediaType(command.Content)
            ?? throw Refusal("this is not a JPEG, PNG, TIFF, WebP or PDF file. Save the scan as one of those.");
        var hash = Blobs.HashOf(command.Content);
        if (attachments.Files.Any(file => file.Sha256 == hash))
        {
            return caption is null
                ? NewEvents.None
                : CaptionFileHandler.Handle(new CaptionFile(command.SessionId, hash, caption), attachments);
        }

        var attached = new FileAttached(command.SessionId, name, hash, mediaType, command.Content.Length, caption);
        return NewEvents.For(attachments, attached).Keep(command.Content);

        RefusalException Refusal(string fault) => new($"{name}: {fault}") { Field = "file" };
    }

    /// <summary>Knows only kinds that a browser shows as pictures or documents, never as a page of this site.</summary>
    private static string? DetectMediaType(ReadOnlySpan<byte> content) => content switch
    {
        [0xFF, 0xD8, 0xFF, ..] => "image/jpeg",
        [0x89, .. var rest] when rest.StartsWith("PNG\r\n\u001A\n"u8) => "image/png",
        _ when content.StartsWith("II*\0"u8) || content.StartsWith("MM\0*"u8) => "image/tiff",
        { Length: > 12 } when content.StartsWith("RIFF"u8) && content[8..].StartsWith("WEBP"u8) => "image/webp",
        _ when content.StartsWith("%PDF-"u8) => "application/pdf",
        _ => null,
    };
}
