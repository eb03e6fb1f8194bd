using AstroLedger.Sky;

namespace AstroLedger.Cli;

/// <summary>
/// A file that the user asked for. An existing one may hold readings, and is never replaced. A new one is written under
/// another name, and gets its own only when it is whole and on the disk.
/// </summary>
internal static class OutputFile
{
    private const int BufferBytes = 64 * 1024;

    public static void Create(string path, byte[] content)
    {
        using var draft = new Draft(path, isPrivate: false);
        try
        {
            draft.Stream.Write(content);
            draft.Finish();
        }
        catch (IOException fault)
        {
            throw draft.NotWritten(fault);
        }
    }

    /// <summary>Writes all the files, or leaves none of them.</summary>
    public static void CreateAll(IEnumerable<(string Path, byte[] Content)> files)
    {
        var written = new List<string>();
        try
        {
            foreach (var (path, content) in files)
            {
                Create(path, content);
                written.Add(path);
            }
        }
        catch
        {
            written.ForEach(File.Delete);
            throw;
        }
    }

    /// <param name="write">Fills the stream, and may read it back.</param>
    /// <param name="isPrivate">Whether only the file's owner may read it.</param>
    public static async Task CreateAsync(string path, Func<FileStream, Task> write, bool isPrivate = false)
    {
        using var draft = new Draft(path, isPrivate);
        try
        {
            await write(draft.Stream);
            draft.Finish();
        }
        catch (IOException fault)
        {
            throw draft.NotWritten(fault);
        }
    }

    /// <summary>Refuses, before any work is done, a name that is taken or a folder that cannot be written.</summary>
    public static void RequireFree(string path) => new Draft(path, isPrivate: false).Dispose();

    /// <summary>A file that is being written. Unless it is finished, disposing of it leaves nothing behind.</summary>
    private sealed class Draft : IDisposable
    {
        private readonly string path;
        private readonly string draftPath;

        public Draft(string path, bool isPrivate)
        {
            if (Path.Exists(path))
            {
                throw new RefusalException($"{path}: this is already there. Choose another name, or delete it first.");
            }

            if (Path.GetFileName(path) == "")
            {
                throw new RefusalException($"'{path}' is not the name of a file.");
            }

            this.path = path;
            draftPath = Path.Join(Path.GetDirectoryName(path), $"astroledger-{Guid.NewGuid():N}.unfinished");
            Stream = Open(isPrivate);
        }

        public FileStream Stream { get; }

        public void Finish()
        {
            Stream.Flush(flushToDisk: true);
            File.Move(draftPath, path, overwrite: false);
        }

        /// <remarks>The system's message ends in the draft's path, which would mean nothing to the user.</remarks>
        public IOException NotWritten(IOException fault)
        {
            var cause = fault.Message.Replace($" : '{Path.GetFullPath(draftPath)}'", "");
            return new IOException($"{path}: it could not be written, and nothing of it is left. {cause}", fault);
        }

        public void Dispose()
        {
            File.Delete(draftPath);
            try
            {
                Stream.Dispose();
            }
            catch (IOException)
            {
                // Closing tries once more to write what a full disk did not take. That fault is reported already.
            }
        }

        private FileStream Open(bool isPrivate)
        {
            var options = new FileStreamOptions
            {
                Mode = FileMode.CreateNew,
                Access = FileAccess.ReadWrite,
                BufferSize = BufferBytes,
                UnixCreateMode = isPrivate ? UnixFileMode.UserRead | UnixFileMode.UserWrite : null,
            };
            try
            {
                return new FileStream(draftPath, options);
            }
            catch (DirectoryNotFoundException)
            {
                throw new RefusalException($"{path}: there is no such folder.");
            }
            catch (UnauthorizedAccessException)
            {
                throw new RefusalException($"{path}: you may not write here.");
            }
            catch (IOException fault)
            {
                throw NotWritten(fault);
            }
        }
    }
}
