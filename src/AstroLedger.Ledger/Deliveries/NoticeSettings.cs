namespace AstroLedger.Ledger.Deliveries;

/// <summary>What a server must be told in order to send notices.</summary>
public sealed record NoticeSettings
{
    public const int DefaultDigestHour = 6;

    /// <summary>The server as a browser finds it. Every link begins with this.</summary>
    public string PublicUrl { get; init; } = "";

    /// <summary>A node without one leaves the mail to a node that has one.</summary>
    public MailServer? Mail { get; init; }

    /// <summary>The hour, in UTC, at which daily digests are sent.</summary>
    public int DigestHour { get; init; } = DefaultDigestHour;

    internal string LinkTo(string page) => PublicUrl.TrimEnd('/') + page;

    /// <summary>When digests were last due. What came before that is sent now, even if no server ran then.</summary>
    internal DateTimeOffset LastDigestTime(DateTimeOffset now)
    {
        var today = new DateTimeOffset(now.UtcDateTime.Date, TimeSpan.Zero).AddHours(DigestHour);
        return today <= now ? today : today.AddDays(-1);
    }
}
