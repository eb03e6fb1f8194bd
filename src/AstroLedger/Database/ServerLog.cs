namespace AstroLedger.Database;

/// <summary>The file that takes the output of <c>initdb</c> and of the server.</summary>
internal sealed class ServerLog(string path)
{
    private const long RollOverBytes = 10_000_000;
    private const int QuotedBytes = 4000;
    private const int QuotedLines = 8;

    private long earlierBytes;

    /// <summary>Makes the file ready for a new process, and returns its path.</summary>
    public string Prepare()
    {
        if (new FileInfo(path) is { Exists: true, Length: > RollOverBytes })
        {
            File.Move(path, path + ".old", overwrite: true);
        }

        using var file = new FileStream(path, OwnerOnly.File(FileShare.ReadWrite));
        earlierBytes = file.Length;
        return path;
    }

    public DatabaseUnavailableException Failure(string what) => new($"{what}. The end of {path}:\n{End()}");

    private string End()
    {
        using var file = new FileStream(path, OwnerOnly.File(FileShare.ReadWrite));
        file.Position = Math.Max(earlierBytes, file.Length - QuotedBytes);
        using var reader = new StreamReader(file);
        var lines = reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var quoted = lines.TakeLast(QuotedLines).DefaultIfEmpty("(nothing was logged)");
        return string.Join('\n', quoted.Select(line => "  " + line));
    }
}
