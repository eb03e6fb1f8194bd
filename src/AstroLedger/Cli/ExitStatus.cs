namespace AstroLedger.Cli;

internal static class ExitStatus
{
    public const int Done = 0;

    /// <summary>A check failed, or something went wrong that is no fault of the input.</summary>
    public const int Failed = 1;

    public const int Refused = 2;
}

/// <summary>A check that a command made has failed. The message says which; the exit status is 1.</summary>
internal sealed class CheckFailedException(string message) : Exception(message);
