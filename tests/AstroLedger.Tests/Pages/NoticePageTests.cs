using AstroLedger.Testing;

namespace AstroLedger.Tests.Pages;

public sealed class NoticePageTests(Office office) : IClassFixture<Office>
{
    [Fact]
    public async Task An_administrator_adds_tests_and_removes_a_webhook_and_sees_its_secret_once()
    {
        using var receiver = new WebhookReceiver();
        var page = await Tab.OpenAsync(office.Administrator, "/webhooks");
        Assert.Contains("not a web address", (await page.PressAsync("Add", "name=Chat", "url=chat")).Text);

        page = await page.PressAsync("Add", "name=Chat", $"url={receiver.Origin}/private-path");
        var secret = page.TextOf("code.secret");
        Assert.Contains("The test did not reach Chat", (await page.PressAsync("Send a test")).Outcome);
        Assert.Equal(1, (await office.Server.RunAsync("webhook", "test", "chat")).Status);

        await receiver.OpenAsync();
        page = await page.PressAsync("Send a test");
        Assert.Equal("The test reached Chat.", page.Outcome);
        Assert.True((bool)(await Office.DoAsync(office.Administrator, "webhooks/chat/test", new { }))["delivered"]);
        Assert.Equal(2, receiver.Requests.Count(request => request.Type == "webhook.test"));
        Assert.All(receiver.Requests, request => Assert.True(request.IsSignedWith(secret)));

        var listed = await office.Server.RunAsync("webhook", "list");
        var shown = page.Text + await office.ReadAsync("webhooks") + listed.Output;
        Assert.All([secret, "private-path"], hidden => Assert.DoesNotContain(hidden, shown));
        Assert.DoesNotContain("webhook", (await Tab.OpenAsync(office.Observer, "/")).Text);

        page = await page.PressAsync("Remove it", "confirmed=yes");
        Assert.Contains("There are no webhooks", page.Text);
        (await office.Server.RunAsync("webhook", "test", "chat")).AssertRefused("There is no webhook 'chat'");
    }

    [Fact]
    public async Task A_person_chooses_their_own_mail_on_their_page_by_the_API_or_by_a_command()
    {
        var page = await Tab.OpenAsync(office.Observer, "/me");
        Assert.Contains("is not an e-mail address", (await page.PressAsync("Save", "email=nobody")).Text);

        await page.PressAsync("Save", "email=observer@example.org", "mail=Daily");
        var account = await Office.DoAsync(office.Observer, "me/mail", new { email = "other@example.org" });
        Assert.Equal(("other@example.org", "daily"), ((string)account["email"], (string)account["mail"]));

        var changed = await office.Server.RunAsync(
            "user", "change", (string)account["name"], "--email", "", "--mail", "at-once", "--json");
        Assert.Equal("at-once", changed.Text("mail"));
        Assert.Equal("", (await Tab.OpenAsync(office.Observer, "/me")).ValueOf("Save", "email"));
    }
}
