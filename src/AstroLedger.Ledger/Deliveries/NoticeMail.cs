using System.Text;
using AstroLedger.Ledger.Notices;
using AstroLedger.Sky;
using MimeKit;

namespace AstroLedger.Ledger.Deliveries;

/// <summary>Writes one person's notices as a mail. It is plain text, so nothing that a user wrote is markup.</summary>
internal static class NoticeMail
{
    public static MimeMessage Compose(Delivery delivery, string address, NoticeSettings settings)
    {
        // The end of an adoption explains the notices that came before it.
        List<Notice> notices = [.. delivery.Notices.OrderBy(notice => notice.Kind != NoticeKind.AdoptionEnded)];
        var body = new BodyBuilder { TextBody = WriteText(notices, settings) };

        // Each checkpoint vouches for those before it, so the latest will do.
        if (notices.FindLast(notice => notice.Kind == NoticeKind.CheckpointSigned) is { } signed)
        {
            var file = Encoding.UTF8.GetBytes(signed.Data[Notice.CheckpointMember]!.ToJsonString() + '\n');
            body.Attachments.Add($"checkpoint-{signed.Data["number"]}.json", file, new("application", "json"));
        }

        var sender = settings.Mail!.Sender;
        var mail = new MimeMessage
        {
            MessageId = $"{delivery.Id}@{MailboxAddress.EncodeAddrspec(sender.Address).Split('@')[^1]}",
            Date = delivery.Since,
            From = { sender },
            To = { new MailboxAddress(name: null, address) },
            Subject = WriteSubject(notices),
            Body = body.ToMessageBody(),
        };

        // RFC 3834: no program is to answer it, to say that somebody is away.
        mail.Headers.Add("Auto-Submitted", "auto-generated");
        return mail;
    }

    private static string WriteSubject(List<Notice> notices)
    {
        var title = notices[0].Title.ReplaceLineEndings(" ");
        return notices.Count == 1 ? title : $"{title}, and {Spelling.Count(notices.Count - 1, "more notice")}";
    }

    private static string WriteText(List<Notice> notices, NoticeSettings settings)
    {
        var paragraphs = notices.Select(notice => $"""
            {notice.Title} ({notice.At.UtcDateTime:yyyy-MM-dd HH:mm} UTC)
            {notice.Text}
            {settings.LinkTo(notice.Page)}
            """);
        var signature = $"-- \nChoose when you are sent notices at {settings.LinkTo("/me")}\n";
        return string.Join("\n\n", paragraphs.Append(signature));
    }
}
