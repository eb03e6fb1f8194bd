namespace AstroLedger.Ledger;

/// <summary>Room on disk for what need not fit in memory. It has no name, so it goes with the process, however that ends.</summary>
public static class ScratchFile
{
    public static FileStream Create()
    {
        var path = Path.GetTempFileName();
        var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, 1 << 16);
        File.Delete(path);
        return file;
    }
}
