using System.CommandLine;
using AstroLedger.Cli;
using AstroLedger.Cli.Administration;
using AstroLedger.Cli.Computing;
using AstroLedger.Cli.Records;
using AstroLedger.Hosting;

namespace AstroLedger;

/// <summary>Lists the program's commands, and runs one of them.</summary>
internal static class CommandLine
{
    /// <param name="output">Takes results, and nothing else.</param>
    /// <param name="error">Takes refusals, progress and logs.</param>
    /// <param name="input">Stands in for standard input.</param>
    public static async Task<int> RunAsync(
        string[] args,
        TextWriter output,
        TextWriter error,
        TextReader? input = null,
        CancellationToken cancel = default)
    {
        var terminal = new Terminal(input)
        {
            Output = new SanitisingWriter(output),
            Error = new SanitisingWriter(error),
            EnableDefaultExceptionHandler = false,
        };

        // A name that begins with @ is a name, not a file of further arguments.
        var parsing = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var words = args.Length == 0 ? ["--help"] : args;
        var parsed = Root(words[0]).Parse(words, parsing);
        if (Usage.FindMistake(parsed) is { } mistake)
        {
            terminal.Error.WriteLine(mistake);
            return ExitStatus.Refused;
        }

        try
        {
            return await parsed.InvokeAsync(terminal, cancel);
        }
        catch (Exception fault)
        {
            var (status, message) = ExitStatus.Describe(fault);
            terminal.Error.WriteLine(message);
            return status;
        }
    }

    /// <param name="firstWord">If it names a command, the commands after that one are not made.</param>
    public static Command Root(string? firstWord = null)
    {
        var root = new ProgramCommand();
        foreach (var command in Commands())
        {
            root.Add(command);
            if (command.Name == firstWord)
            {
                break;
            }
        }

        return root;
    }

    /// <summary>They are made one at a time, because making all would add a fifth to the time of a reduction.</summary>
    private static IEnumerable<Command> Commands()
    {
        yield return DemoCommand.Create();
        yield return ReduceCommand.Create();
        yield return TemplateCommand.Create();
        yield return TranscribeCommand.Create();
        yield return SkyCommand.Create();
        yield return PlanCommand.Create();
        foreach (var command in LedgerCommands())
        {
            yield return command;
        }
    }

    private static Command[] LedgerCommands() =>
    [
        ImportCommand.Create(),
        .. StationCommands.Create(),
        CoordinateCommands.Create(),
        SessionCommands.Create(),
        .. AmendmentCommands.Create(),
        AttachmentCommands.Create(),
        ScanCommands.Create(),
        .. ResultCommands.Create(),
        ProfileCommand.Create(),
        .. EquipmentCommands.Create(),
        ConstantsCommands.Create(),
        ProgrammeCommands.Create(),
        StandardCommands.Create(),
        .. RegisterCommands.Create(),
        ServeCommand.Create(),
        UserCommands.Create(),
        WebhookCommands.Create(),
        FailureCommands.Create(),
        VerifyCommand.Create(),
        CheckpointCommands.Create(),
        .. ExportCommands.Create(),
        .. DatabaseCommands.Create(),
        CodegenCommand.Create(),
    ];
}
