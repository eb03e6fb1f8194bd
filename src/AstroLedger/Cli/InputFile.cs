using AstroLedger.FieldBooks;
using AstroLedger.Sky;

namespace AstroLedger.Cli;

/// <summary>A file that the user named. One that cannot be read is refused input, not a fault of the machine.</summary>
internal static class InputFile
{
    private const int BlockBytes = 64 * 1024;

    /// <summary>Reads a file, or a pipe such as <c>/dev/stdin</c>, and never holds more of it than <paramref name="mostBytes"/>.</summary>
    public static byte[] Read(string path, int mostBytes = Limits.FileBytes)
    {
        try
        {
            using var file = File.OpenRead(path);
            using var content = new MemoryStream();
            var block = new byte[BlockBytes];
            while (file.Read(block) is > 0 and var count)
            {
                content.Write(block, 0, count);
                if (content.Length > mostBytes)
                {
                    throw new RefusalException($"{path}: the file is larger than {mostBytes >> 20} MB, the most that is read.");
                }
            }

            return content.ToArray();
        }
        catch (Exception fault) when (IsUnreadable(fault))
        {
            throw Refusal(path, fault);
        }
    }

    /// <summary>A file that may be far too large to hold in memory.</summary>
    public static FileStream Open(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read, BlockBytes) is { CanSeek: true } file
                ? file
                : throw new RefusalException($"{path}: this is a pipe. Save it as a file first.");
        }
        catch (Exception fault) when (IsUnreadable(fault))
        {
            throw Refusal(path, fault);
        }
    }

    private static bool IsUnreadable(Exception fault) => fault is IOException or UnauthorizedAccessException or ArgumentException;

    private static RefusalException Refusal(string path, Exception fault) => new($"{path}: " + fault switch
    {
        FileNotFoundException or DirectoryNotFoundException or ArgumentException => "there is no such file.",
        _ when Directory.Exists(path) => "this is a folder; name a file in it.",
        UnauthorizedAccessException => "you may not read this file.",
        _ => $"the file cannot be read. {fault.Message}",
    });
}
