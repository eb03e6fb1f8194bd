using AstroLedger.Reduction.Books;

namespace AstroLedger.FieldBooks.Worksheets;

/// <summary>
/// The most that is read from one file. Each limit is far beyond any real field book, and keeps a stray file from
/// exhausting memory.
/// </summary>
public static class FileLimits
{
    public const int FileBytes = FileMegabytes * BytesPerMegabyte;
    public const int Worksheets = 200;
    public const int Rows = 50_000;
    public const int Columns = 256;

    /// <summary>The cells of all the worksheets of a file, including empty cells between others.</summary>
    public const int Cells = 1_000_000;

    internal const int FileMegabytes = 16;
    internal const int UnpackedMegabytes = 64;
    internal const int UnpackedBytes = UnpackedMegabytes * BytesPerMegabyte;

    /// <summary>All that the archives and uploads of one import unpack to, their workbooks unpacked too.</summary>
    internal const int ImportMegabytes = 500;

    internal const int ImportBytes = ImportMegabytes * BytesPerMegabyte;
    internal const int CellLength = 4000;
    internal const int LineLength = 1_000_000;

    /// <summary>The lines of a text file. Empty lines do not count as rows, but they cost memory too.</summary>
    internal const int TextLines = 20 * Rows;

    private const int BytesPerMegabyte = 1 << 20;

    /// <summary>Refuses a file that has more of something than the limit allows.</summary>
    /// <param name="what">What was counted, in the plural.</param>
    internal static void Require(int count, int limit, string what, int? line = null)
    {
        if (count > limit)
        {
            throw new BookException(line, $"There are more than {limit} {what}, the most that are read.");
        }
    }

    internal static void RequireFileSize(byte[] content)
    {
        if (content.Length > FileBytes)
        {
            throw new BookException(line: null, $"The file is larger than {FileMegabytes} MB, the most that is read.");
        }
    }
}
