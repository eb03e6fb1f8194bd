using System.Net.Sockets;
using AstroLedger.Database;
using AstroLedger.Ledger.Hosting;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Storage;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky;

namespace AstroLedger.Cli;

internal static class ExitStatus
{
    public const int Done = 0;

    /// <summary>A check failed, or something went wrong that is no fault of the input.</summary>
    public const int Failed = 1;

    public const int Refused = 2;

    /// <summary>The status with which a fault ends a command, and what the user is told.</summary>
    public static (int Status, string Message) Describe(Exception fault) => fault switch
    {
        RefusalException { Field: OverrideFields.Distance } => (Refused, $"{fault.Message} Add --allow-distant."),
        RefusalException => (Refused, fault.Message),
        OperationCanceledException => (Failed, "Interrupted."),
        CheckFailedException or ReductionFailedException or DatabaseUnavailableException => (Failed, fault.Message),
        AlteredFileException or ProjUnavailableException => (Failed, fault.Message),
        IOException or SocketException or UnauthorizedAccessException or DllNotFoundException =>
            (Failed, fault.Message),
        _ when DatabaseFault.FindIn(fault) is { } cause => (Failed, $"The database failed: {cause.Message}"),
        _ when LedgerHost.IsLostRace(fault) => (Failed, DatabaseFault.LostRace),
        _ => (Failed, $"This is a fault in the program; please report it with the lines below.\n{fault}"),
    };
}

/// <summary>A check that a command made has failed. The message says which, and the exit status is 1.</summary>
internal sealed class CheckFailedException(string message) : Exception(message);
