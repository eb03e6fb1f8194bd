using AstroLedger.Sky;

namespace AstroLedger.Cli;

/// <summary>A file that the user asked for. One that is already there may hold a night's readings, and is never replaced.</summary>
internal static class OutputFile
{
    /// <summary>EEXIST.</summary>
    private const int AlreadyExists = 17;

    public static void Create(string path, byte[] content)
    {
        try
        {
            using var file = new FileStream(path, FileMode.CreateNew);
            file.Write(content);
        }
        catch (Exception fault) when (fault is DirectoryNotFoundException or UnauthorizedAccessException or ArgumentException
            || (fault is IOException && fault.HResult == AlreadyExists))
        {
            throw new RefusalException($"{path}: " + fault switch
            {
                _ when Path.Exists(path) => "this is already there. Choose another name, or delete it first.",
                UnauthorizedAccessException => "you may not write here.",
                _ => "there is no such folder.",
            });
        }
    }

    /// <summary>Refuses, before any work is done, a name that is taken or a folder that cannot be written to.</summary>
    public static void RequireFree(string path)
    {
        Create(path, []);
        File.Delete(path);
    }
}
