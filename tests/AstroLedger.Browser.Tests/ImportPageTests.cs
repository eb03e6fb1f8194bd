using System.Text;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Results;
using AstroLedger.Testing;

namespace AstroLedger.Browser.Tests;

public sealed class ImportPageTests(TestSite site) : SiteTest(site), IDisposable
{
    private const string DropZone = "Drop field books here, or choose them";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("astroledger-upload-");

    [Fact]
    public async Task Two_files_of_one_name_have_their_own_previews_and_their_own_choices()
    {
        await using var computer = await Site.VisitAsync("Imports two", Role.Observer);
        await computer.OpenAsync("/import");
        FilePayload[] books = [Published("Knoll", "41 10 N"), Published("Ridge", "42 20 N")];
        await computer.Field(DropZone).SetInputFilesAsync(books);
        var panels = computer.Main.Locator("section.panel");
        await Expect(panels.Nth(0)).ToContainTextAsync("41°10");
        await Expect(panels.Nth(1)).ToContainTextAsync("42°20");

        await panels.Nth(1).GetByText("its station is in doubt").ClickAsync();
        await computer.FillAsync(("Station", "Upper ridge"));
        await computer.SubmitAsync("Record 2 books");
        await computer.ExpectTextAsync("Nothing is recorded yet. Your choices have changed");
        await computer.AssertUsableAsync();
        await computer.SubmitAsync("Record 2 books");

        Assert.Single((await StationView.LoadAsync(Site.Db, "Knoll")).Sessions);
        Assert.Equal(42 + 20 / 60.0, (await StationView.LoadAsync(Site.Db, "Upper ridge")).Latitude.Degrees, 1e-9);
    }

    [Fact]
    public async Task An_upload_that_is_too_large_is_refused_at_its_box_and_what_was_typed_stays()
    {
        // Playwright takes many seconds to pass so large a buffer to the browser, and none to pass a path.
        var large = Path.Combine(folder.FullName, "job.gsi");
        await File.WriteAllBytesAsync(large, new byte[40 << 20], TestContext.Current.CancellationToken);
        await using var computer = await Site.VisitAsync("Imports too much", Role.Observer);
        await computer.OpenAsync("/import");
        await computer.UnfoldAsync("A total station's file");
        await computer.Field("The instrument's file").SetInputFilesAsync(large);
        await computer.Field("Header").SetInputFilesAsync(Repository.Case("instruments/tds-header.csv"));
        await computer.FillAsync(("Lines", "5-9"));

        await computer.SubmitAsync("Look at the book");

        await computer.ExpectTextAsync("The upload is too large: it has 40.0 MB");
        await Expect(computer.Field("The instrument's file")).ToHaveAttributeAsync("aria-invalid", "true");
        await Expect(computer.Field("Lines")).ToHaveValueAsync("5-9");
    }

    public void Dispose() => folder.Delete(recursive: true);

    private static FilePayload Published(string station, string latitude) => new()
    {
        Name = "book.csv",
        MimeType = "text/csv",
        Buffer = Encoding.UTF8.GetBytes(
            $"method,published\nstation,{station}\ndate,1956-07-01\npublished latitude,{latitude}"),
    };
}
