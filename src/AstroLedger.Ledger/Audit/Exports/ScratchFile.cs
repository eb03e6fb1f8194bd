namespace AstroLedger.Ledger.Audit.Exports;

/// <summary>Room on disk for what may not fit in memory.</summary>
public static class ScratchFile
{
    private const int BufferBytes = 1 << 16;

    /// <summary>The file is deleted while it is open, so it goes with the process however that ends.</summary>
    public static FileStream Create()
    {
        var path = Path.GetTempFileName();
        var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, BufferBytes);
        File.Delete(path);
        return file;
    }
}
