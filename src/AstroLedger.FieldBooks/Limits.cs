namespace AstroLedger.FieldBooks;

/// <summary>The most that is read. Each is far beyond any real field book, and keeps a stray file from exhausting memory.</summary>
public static class Limits
{
    public const int FileBytes = 16 << 20;
    internal const int UnpackedBytes = 64 << 20;
    public const int Sheets = 200;
    public const int Rows = 50_000;
    public const int Columns = 256;
    internal const int CellLength = 4000;

    /// <summary>In all the sheets of a file, the empty cells between others included.</summary>
    public const int Cells = 1_000_000;
}
