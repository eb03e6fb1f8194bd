namespace AstroLedger.Ledger.DueWork;

/// <summary>How much work one node does at a time.</summary>
internal static class Parallelism
{
    private const int MostCores = 8;

    public static int Cores => Math.Min(Environment.ProcessorCount, MostCores);

    /// <summary>One more than the cores, since at any time one task is likely to be waiting for the database.</summary>
    public static int Tasks => Cores + 1;

    public static ParallelOptions OnAllCores(CancellationToken cancel) =>
        new() { MaxDegreeOfParallelism = Tasks, CancellationToken = cancel };
}
