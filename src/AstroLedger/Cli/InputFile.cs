using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Sky;

namespace AstroLedger.Cli;

/// <summary>A file that the user named. One that cannot be read is refused input, not a fault of the machine.</summary>
internal static class InputFile
{
    private const int BlockBytes = 64 * 1024;
    private const int Megabyte = 1024 * 1024;

    /// <summary>Reads a file or a pipe, such as <c>/dev/stdin</c>, and stops as soon as it is too large.</summary>
    public static byte[] Read(string path, int mostBytes = FileLimits.FileBytes)
    {
        try
        {
            using var file = File.OpenRead(path);
            using var content = new MemoryStream();
            var block = new byte[BlockBytes];
            for (var count = file.Read(block); count > 0; count = file.Read(block))
            {
                content.Write(block, 0, count);
                if (content.Length > mostBytes)
                {
                    throw new RefusalException(
                        $"{path}: the file is larger than {mostBytes / Megabyte} MB, the most that is read.");
                }
            }

            return content.ToArray();
        }
        catch (Exception fault) when (IsUnreadable(fault))
        {
            throw Refusal(path, fault);
        }
    }

    public static NamedFile ReadNamed(string path, int mostBytes = FileLimits.FileBytes) =>
        new(path, Read(path, mostBytes));

    /// <summary>Opens a file that may be far too large to hold in memory.</summary>
    public static FileStream Open(string path)
    {
        try
        {
            var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read, BlockBytes);
            if (!file.CanSeek)
            {
                file.Dispose();
                throw new RefusalException($"{path}: this is a pipe. Save it as a file first.");
            }

            return file;
        }
        catch (Exception fault) when (IsUnreadable(fault))
        {
            throw Refusal(path, fault);
        }
    }

    private static bool IsUnreadable(Exception fault) =>
        fault is IOException or UnauthorizedAccessException or ArgumentException;

    private static RefusalException Refusal(string path, Exception fault)
    {
        var cause = fault switch
        {
            FileNotFoundException or DirectoryNotFoundException or ArgumentException => "there is no such file.",
            _ when Directory.Exists(path) => "this is a folder; name a file in it.",
            UnauthorizedAccessException => "you may not read this file.",
            _ => $"the file cannot be read. {fault.Message}",
        };
        return new RefusalException($"{path}: {cause}");
    }
}
