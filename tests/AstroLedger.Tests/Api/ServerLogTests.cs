using AstroLedger.Access;
using AstroLedger.Output;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace AstroLedger.Tests.Api;

[Trait("Needs", "nothing")]
public sealed class ServerLogTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_framework_s_note_of_each_bad_token_is_logged_only_on_request(bool verbose)
    {
        using var services = new ServiceCollection().AddServerLog(TextWriter.Null, verbose).BuildServiceProvider();

        var log = services.GetRequiredService<ILoggerFactory>().CreateLogger(typeof(TokenAuthentication));

        Assert.Equal(verbose, log.IsEnabled(LogLevel.Information));
        Assert.True(log.IsEnabled(LogLevel.Warning));
    }
}
