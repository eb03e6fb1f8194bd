using System.CommandLine;
using AstroLedger.Api;
using JasperFx;

namespace AstroLedger.Cli;

/// <summary>What <c>scripts/codegen</c> runs. The help does not list it.</summary>
internal static class CodegenCommand
{
    public static Command Create() => new("codegen")
    {
        Hidden = true,
        Subcommands =
        {
            new Command("write", "Write Wolverine's handlers to Internal/Generated in the current folder.")
                .Does(WriteCodeAsync)
                .WithExample("codegen write"),
        },
    };

    private static async Task WriteCodeAsync(ParseResult parsed, CancellationToken cancel)
    {
        JasperFx.CodeGeneration.DynamicCodeBuilder.WithinCodegenCommand = true;
        await using var app = Server.Map(Server.Builder("Host=unused", parsed.Error, Environment.CurrentDirectory).Build());
        if (await app.RunJasperFxCommands(["codegen", "write"]).WaitAsync(cancel) != 0)
        {
            throw new CheckFailedException("The handlers could not be generated.");
        }
    }
}
