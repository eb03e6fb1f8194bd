using AstroLedger.Pages.Frame;
using AstroLedger.Sky;

namespace AstroLedger.Tests.Pages;

[Trait("Needs", "nothing")]
public sealed class TileServerTests
{
    [Theory]
    [InlineData("https://tiles.example/{z}/{x}/{y}.png?key=a;b", "https://tiles.example:443")]
    [InlineData("http://kärtchen.example:8081/tms/{z}/{x}/{-y}", "http://xn--krtchen-5wa.example:8081")]
    public void Only_the_origin_of_the_tiles_enters_the_pages_policy(string template, string origin) =>
        Assert.Equal(origin, TileServer.Parse(template, credit: null).Origin);

    [Theory]
    [InlineData("https://tiles.example/")]
    [InlineData("https://tiles.example/{z}/{x}/{x}.png")]
    [InlineData("tiles.example/{z}/{x}/{y}.png")]
    [InlineData("/srv/tiles/{z}/{x}/{y}.png")]
    [InlineData("https://{s}.tiles.example/{z}/{x}/{y}.png")]
    [InlineData("https://survey:secret@tiles.example/{z}/{x}/{y}.png")]
    [InlineData(null)]
    public void What_a_browser_could_not_fetch_tiles_from_is_refused(string? template) =>
        Assert.Contains("--tiles", Assert.Throws<RefusalException>(() => TileServer.Parse(template, "Survey")).Message);
}
