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
        var terminal = new Keyboard(input)
        {
            Output = new HarmlessWriter(output),
            Error = new HarmlessWriter(error),
            EnableDefaultExceptionHandler = false,
        };

        // A name that begins with @ is a name, not a file of further arguments.
        var parsed = Root().Parse(args is [] ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            terminal.Error.WriteLine(Usage.Explain(parsed));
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

    public static Command Root() => Usage.Root(
        "A record system for field astronomy.",
        Whereabouts.Options(),
        [
            DemoCommand.Create(),
            ReduceCommand.Create(),
            TemplateCommand.Create(),
            TranscribeCommand.Create(),
            SkyCommand.Create(),
            PlanCommand.Create(),
            ImportCommand.Create(),
            .. StationCommands.Create(),
            .. SessionCommands.Create(),
            AttachmentCommands.Create(),
            .. ResultCommands.Create(),
            .. EquipmentCommands.Create(),
            VesselCommand.Create(),
            ConstantsCommands.Create(),
            ProgrammeCommands.Create(),
            StandardCommands.Create(),
            .. RegisterCommands.Create(),
            ServeCommand.Create(),
            UserCommands.Create(),
            FailureCommands.Create(),
            .. UpkeepCommands.Create(),
        ]);

    private static (int Status, string Message) Describe(Exception fault) => fault switch
    {
        RefusalException => (ExitStatus.Refused, fault.Message),
        OperationCanceledException => (ExitStatus.Failed, "Interrupted."),
        DatabaseUnavailableException or IOException or UnauthorizedAccessException or DllNotFoundException =>
            (ExitStatus.Failed, fault.Message),
        CheckFailedException or ReductionFailedException or SocketException => (ExitStatus.Failed, fault.Message),
        _ when DatabaseFault.In(fault) is { } cause => (ExitStatus.Failed, $"The database failed: {cause.Message}"),
        _ when LedgerHost.IsLostRace(fault) => (ExitStatus.Failed, "Others kept changing this record. Nothing was recorded; try again."),
        _ => (ExitStatus.Failed, $"This is a fault in the program; please report it with the lines below.\n{fault}"),
    };
}

internal static class ExitStatus
{
    public const int Done = 0;

    /// <summary>A check failed, or something went wrong that is no fault of the input.</summary>
    public const int Failed = 1;

    public const int Refused = 2;
}
