using System.CommandLine;
using AstroLedger.Cli;
using JasperFx;
using JasperFx.CodeGeneration;

namespace AstroLedger.Hosting;

/// <summary>What <c>scripts/codegen</c> runs. The help does not list it.</summary>
internal static class CodegenCommand
{
    public static Command Create()
    {
        var write = new Command("write", "Write Wolverine's handlers to Internal/Generated in the current folder.")
            .Runs(WriteCodeAsync)
            .WithExamples("codegen write");
        return new Command("codegen") { Hidden = true, Subcommands = { write } };
    }

    private static async Task WriteCodeAsync(ParseResult parsed, CancellationToken cancel)
    {
        DynamicCodeBuilder.WithinCodegenCommand = true;
        var builder = WebServer.CreateBuilder("Host=unused", parsed.Error, Environment.CurrentDirectory);
        await using var app = WebServer.MapRoutes(builder.Build());
        var exitStatus = await app.RunJasperFxCommands(["codegen", "write"]).WaitAsync(cancel);
        if (exitStatus != ExitStatus.Done)
        {
            throw new CheckFailedException("The handlers could not be generated.");
        }
    }
}
