namespace AstroLedger.Ledger;

/// <summary>Keeps a scan or a photograph with a session. Attaching the same content again records nothing.</summary>
public sealed record AttachFile(Guid SessionId, string File, byte[] Content, string? Caption = null)
{
    public const int MostBytes = 30 << 20;
}

[StoredAs("file-attached")]
internal sealed record FileAttached(Guid Session, string File, string Sha256, string MediaType, long Bytes, string? Caption)
    : LedgerEvent<SessionAttachments>
{
    public override SessionAttachments ApplyTo(SessionAttachments before) =>
        before with { Files = [.. before.Files, new Attachment(File, Sha256, MediaType, Bytes, Caption, Stamp.Author, Stamp.At)] };

    public override string Describe() => $"{File} attached";
}

public static class AttachFileHandler
{
    public static async Task Handle(AttachFile command, IDocumentSession db)
    {
        var name = Given.Text("file's name", Path.GetFileName(command.File), 255);
        var caption = string.IsNullOrWhiteSpace(command.Caption) ? null : Given.Text("caption", command.Caption, 2000);
        var attached = new FileAttached(
            command.SessionId, name, Blobs.HashOf(command.Content), MediaTypeOf(name, command.Content), command.Content.Length, caption);
        await db.LockSessionAsync(command.SessionId);
        if (!await db.Query<Session>().AnyAsync(session => session.Id == command.SessionId))
        {
            throw Session.Missing(command.SessionId);
        }

        var stream = await db.Events.FetchForWriting<SessionAttachments>(SessionAttachments.IdOf(command.SessionId));
        if (stream.Aggregate?.Files.Any(file => file.Sha256 == attached.Sha256) != true)
        {
            Blobs.Keep(db, command.Content);
            stream.AppendOne(attached);
        }
    }

    /// <summary>Only kinds that a browser shows as pictures or documents, and never as a page of this site.</summary>
    private static string MediaTypeOf(string name, ReadOnlySpan<byte> content) => content switch
    {
        { Length: > AttachFile.MostBytes } => throw new RefusalException(
            $"{name}: the file is larger than {AttachFile.MostBytes >> 20} MB. Attach its pages one by one."),
        [0xFF, 0xD8, 0xFF, ..] => "image/jpeg",
        [0x89, (byte)'P', (byte)'N', (byte)'G', 0x0D, 0x0A, 0x1A, 0x0A, ..] => "image/png",
        _ when content.StartsWith("II*\0"u8) || content.StartsWith("MM\0*"u8) => "image/tiff",
        { Length: > 12 } when content.StartsWith("RIFF"u8) && content[8..].StartsWith("WEBP"u8) => "image/webp",
        _ when content.StartsWith("%PDF-"u8) => "application/pdf",
        _ => throw new RefusalException($"{name}: this is not a JPEG, PNG, TIFF, WebP or PDF file. Save the scan as one of those."),
    };
}
