namespace AstroLedger.Ledger.Storage;

/// <summary>A kept file is not what was recorded, and so is not handed out.</summary>
public sealed class AlteredFileException(string sha256)
    : Exception($"The ledger's copy of the file {sha256} has been altered. Run 'astroledger verify'.");
