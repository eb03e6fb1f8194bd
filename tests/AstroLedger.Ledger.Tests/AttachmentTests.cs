using AstroLedger.Ledger.Attachments;
using AstroLedger.Ledger.Results;

namespace AstroLedger.Ledger.Tests;

public sealed class AttachmentTests : LedgerTest
{
    private static readonly byte[] Scan = [0xFF, 0xD8, 0xFF, 0x00];

    [Fact]
    public async Task A_scan_and_its_captions_are_in_the_record_and_a_past_moment_shows_them_as_they_were()
    {
        var session = (await ImportAsync(Latitude)).Id;
        await AnHourLaterAsync(new AttachFile(session, "page.jpg", Scan, "Page 41"));
        await AnHourLaterAsync(new AttachFile(session, "page.jpg", Scan, "Page 14"));
        await AnHourLaterAsync(new AttachFile(session, "page.jpg", Scan));
        await AnHourLaterAsync(new CaptionFile(session, "page.jpg", Caption: ""));
        await AnHourLaterAsync(new DetachFile(session, "page.jpg", "Another night"));

        string[] expected =
        [
            "attached page.jpg", "caption of page.jpg: Page 41 → Page 14", "caption of page.jpg: Page 14 → none",
            "detached page.jpg",
        ];
        Assert.Equal(expected, (await SessionAsync(session)).Record().Select(entry => entry.What).TakeLast(4));
        Assert.Empty(await ScansAfterAsync(session, hours: 0));
        Assert.Equal("Page 41", Assert.Single(await ScansAfterAsync(session, hours: 1)).Caption);
        var past = Assert.Single(await ScansAfterAsync(session, hours: 3));
        Assert.Equal("Page 14", past.Caption);
        Assert.Empty(await ScansAfterAsync(session, hours: 5));
        Assert.Equal(Scan, (await SessionAttachments.ReadAsync(Db, session, past.Sha256)).Content);
    }

    private Task AnHourLaterAsync(object command)
    {
        Clock.Advance(TimeSpan.FromHours(1));
        return SendAsync(command);
    }

    private async Task<IReadOnlyList<Attachment>> ScansAfterAsync(Guid session, int hours) =>
        (await SessionView.LoadAsync(Db, session, asOf: $"{Now.AddHours(hours):O}")).Attachments;
}
