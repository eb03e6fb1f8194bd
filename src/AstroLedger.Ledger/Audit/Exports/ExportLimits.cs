namespace AstroLedger.Ledger;

/// <summary>The most that is read of an exported file. A ledger is nowhere near these, and a file made to exhaust memory is.</summary>
public static class ExportLimits
{
    internal const int LineBytes = 64 << 20;
    public const int FileBytes = 256 << 20;

    /// <summary>About a million files.</summary>
    internal const int DirectoryBytes = 128 << 20;

    /// <summary>How many times its own size it may unpack to. A ledger's hashes keep it below 20.</summary>
    internal const int Packing = 200;
}
