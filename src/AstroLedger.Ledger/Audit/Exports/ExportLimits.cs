namespace AstroLedger.Ledger.Audit.Exports;

/// <summary>
/// The most that is read of an exported file. A real ledger is nowhere near these limits, and a file that was made to
/// exhaust memory is refused by them.
/// </summary>
public static class ExportLimits
{
    public const int FileBytes = 256 * Megabyte;

    internal const int Megabyte = 1 << 20;
    internal const int LineBytes = 64 * Megabyte;
    internal const int ManifestBytes = Megabyte;

    /// <summary>The size of the zip archive's directory. It is enough for about a million files.</summary>
    internal const int DirectoryBytes = 128 * Megabyte;

    /// <summary>How many times its own size an archive may unpack to. A ledger's hashes keep it below 20.</summary>
    internal const int CompressionRatio = 200;
}
