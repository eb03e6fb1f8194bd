using System.CommandLine;
using System.Net.Sockets;
using AstroLedger.Database;
using AstroLedger.Ledger;
using AstroLedger.Sky;

namespace AstroLedger.Cli;

/// <summary>The program's commands, and what becomes of their faults.</summary>
internal static class CommandLine
{
    /// <param name="output">Takes results, and nothing else.</param>
    /// <param name="error">Takes refusals, progress and logs.</param>
    /// <param name="input">Stands in for standard input.</param>
    public static async Task<int> RunAsync(
        string[] args, TextWriter output, TextWriter error, TextReader? input = null, CancellationToken cancel = default)
    {
        var terminal = new Terminal(input)
        {
            Output = new HarmlessWriter(output),
            Error = new HarmlessWriter(error),
            EnableDefaultExceptionHandler = false,
        };

        args = args is [] ? ["--help"] : args;

        // A name that begins with @ is a name, not a file of further arguments.
        var parsed = Root(args[0]).Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (Usage.FaultIn(parsed) is { } misuse)
        {
            terminal.Error.WriteLine(misuse);
            return ExitStatus.Refused;
        }

        try
        {
            return await parsed.InvokeAsync(terminal, cancel);
        }
        catch (Exception fault)
        {
            var (status, message) = Describe(fault);
            terminal.Error.WriteLine(message);
            return status;
        }
    }

    /// <param name="first">The first word of a command line. If it names a command, those listed after that one are not made.</param>
    public static Command Root(string? first = null)
    {
        var root = Usage.Root("A record system for field astronomy.", Whereabouts.Options());
        foreach (var command in Commands())
        {
            root.Add(command);
            if (command.Name == first)
            {
                break;
            }
        }

        return root;
    }

    /// <summary>One at a time: making them all loads so many types that it would add a fifth to the time of <c>reduce</c>.</summary>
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
        .. SessionCommands.Create(),
        AttachmentCommands.Create(),
        .. ResultCommands.Create(),
        .. EquipmentCommands.Create(),
        ConstantsCommands.Create(),
        ProgrammeCommands.Create(),
        StandardCommands.Create(),
        .. RegisterCommands.Create(),
        ServeCommand.Create(),
        UserCommands.Create(),
        FailureCommands.Create(),
        VerifyCommand.Create(),
        CheckpointCommands.Create(),
        .. ExportCommands.Create(),
        .. UpkeepCommands.Create(),
        CodegenCommand.Create(),
    ];

    private static (int Status, string Message) Describe(Exception fault) => fault switch
    {
        RefusalException => (ExitStatus.Refused, fault.Message),
        OperationCanceledException => (ExitStatus.Failed, "Interrupted."),
        DatabaseUnavailableException or IOException or UnauthorizedAccessException or DllNotFoundException =>
            (ExitStatus.Failed, fault.Message),
        CheckFailedException or ReductionFailedException or SocketException => (ExitStatus.Failed, fault.Message),
        _ when DatabaseFault.In(fault) is { } cause => (ExitStatus.Failed, $"The database failed: {cause.Message}"),
        _ when LedgerHost.IsLostRace(fault) => (ExitStatus.Failed, DatabaseFault.LostRace),
        _ => (ExitStatus.Failed, $"This is a fault in the program; please report it with the lines below.\n{fault}"),
    };
}
