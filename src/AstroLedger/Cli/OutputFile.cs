using AstroLedger.Sky;

namespace AstroLedger.Cli;

/// <summary>A file that the user asked for. An existing one may hold readings, and is never replaced.</summary>
internal static class OutputFile
{
    /// <summary>The error number EEXIST.</summary>
    private const int AlreadyExists = 17;

    public static void Create(string path, byte[] content)
    {
        try
        {
            using var file = new FileStream(path, FileMode.CreateNew);
            file.Write(content);
        }
        catch (Exception fault) when (IsFaultOfPath(fault))
        {
            var cause = fault switch
            {
                _ when Path.Exists(path) => "this is already there. Choose another name, or delete it first.",
                UnauthorizedAccessException => "you may not write here.",
                _ => "there is no such folder.",
            };
            throw new RefusalException($"{path}: {cause}");
        }
    }

    /// <summary>Refuses, before any work is done, a name that is taken or a folder that cannot be written.</summary>
    public static void RequireFree(string path)
    {
        Create(path, []);
        File.Delete(path);
    }

    private static bool IsFaultOfPath(Exception fault) =>
        fault is DirectoryNotFoundException or UnauthorizedAccessException or ArgumentException
            or IOException { HResult: AlreadyExists };
}
