using Alba;
using AstroLedger.Ledger.Access;
using AstroLedger.Testing;
using AstroLedger.Tests.Cli;
using UglyToad.PdfPig;

namespace AstroLedger.Tests.Api;

/// <summary>The command line and the API, on one ledger.</summary>
public sealed class SheetTests(ApiServer server) : IClassFixture<ApiServer>
{
    [Fact]
    public async Task The_command_line_and_the_API_print_the_same_sheet()
    {
        const string Name = "Пункт 7/Δ";
        using var folder = new ScratchFolder();
        var path = Path.Combine(folder.Path, "sheet.pdf");
        var imported = await server.RunAsync("import", Run.Sample("latitude.csv"), "--station", Name, "--json");
        var id = imported.Json.GetProperty("sessions")[0].GetProperty("id");

        var written = await server.RunAsync("sheet", Name, "--output", path);
        var ofStation = await GetAsync($"stations/{Uri.EscapeDataString(Name)}");
        var ofSession = await GetAsync($"sessions/{id}");

        Assert.StartsWith($"Wrote {path}: {Name}, ", written.Output);
        Assert.Equal(Text(File.ReadAllBytes(path)), ofStation);
        Assert.Matches($"^COMPUTATION SHEETStation .*{Name}.*ANNEX 1.*117 39 53.8", ofStation);
        Assert.Matches($"^COMPUTATION SHEETSession .*{Name}.*{id}.*117 39 53.8", ofSession);
        Assert.StartsWith(
            $"Computation sheet: {Name}\nlatitude, 1984-06-08", (await server.RunAsync("sheet", $"{id}"[..6])).Output);
        var block =
            (await server.RunAsync("sheet", Name, "--json")).Json.GetProperty("sections")[1].GetProperty("blocks")[0];
        Assert.Equal("table", block.GetProperty("kind").GetString());
        Assert.Contains($"latitude{block.GetProperty("rows")[0].GetProperty("cells")[1]}", ofStation);

        (await server.RunAsync("sheet", Name, "--output", path)).AssertRefused("this is already there");
        (await server.RunAsync("sheet", Name, "--output", path + ".txt")).AssertRefused("end the name in .pdf");
        (await server.RunAsync("sheet", "Nowhere")).AssertRefused("There is no station 'Nowhere'");
    }

    [Fact]
    public async Task An_open_session_has_a_sheet_that_says_so_and_its_station_has_none_yet()
    {
        var caller = new Caller(server.Host, await server.AddAccountAsync("observer", Role.Observer));
        var header =
            new Dictionary<string, string> { ["method"] = "latitude", ["station"] = "Open", ["latitude"] = "57 29 N" };
        var id = (await caller.PostAsync("/api/sessions", new { header = header.ToList() })).Json["id"];

        Assert.Matches("The session is still open.*No result: .*57 29 N", await GetAsync($"sessions/{id}"));
        Assert.Equal(409, (await caller.GetAsync("/api/stations/Open/sheet")).Status);
        Assert.Equal(404, (await caller.GetAsync($"/api/sessions/{Guid.Empty}/sheet")).Status);
        Assert.Equal(401, (await new Caller(server.Host).GetAsync($"/api/sessions/{id}/sheet")).Status);
    }

    private static string Text(byte[] pdf)
    {
        using var document = PdfDocument.Open(pdf);
        return string.Concat(document.GetPages().Select(page => page.Text));
    }

    private async Task<string> GetAsync(string record)
    {
        var answer = await server.Host.Scenario(scenario =>
        {
            scenario.Get.Url($"/api/{record}/sheet");
            scenario.ContentTypeShouldBe("application/pdf");
        });
        using var content = new MemoryStream();
        await answer.Context.Response.Body.CopyToAsync(content, TestDatabases.Cancel);
        return Text(content.ToArray());
    }
}
