using System.Text;
using AstroLedger.Sky;
using Microsoft.Win32.SafeHandles;

namespace AstroLedger.Database;

/// <summary>PostgreSQL's files in a data folder, and the two programs that are run on them.</summary>
internal sealed class Cluster(string dataFolder, ServerLog log)
{
    // The socket lies in the cluster's own folder, which only its owner can enter: that is why no password is asked.
    // Shared memory is kept in files because systemd deletes an ordinary user's POSIX segments at logout.
    private static readonly string Settings = $"""

        # AstroLedger
        listen_addresses = ''
        port = {ServerSocket.Port}
        unix_socket_directories = '.'
        unix_socket_permissions = 0700
        dynamic_shared_memory_type = mmap
        jit = off
        timezone = 'UTC'
        log_timezone = 'UTC'

        """;

    public string Folder { get; } = Path.Combine(dataFolder, "postgres");

    public bool Exists => File.Exists(VersionFile);

    public string Version => File.ReadAllText(VersionFile).Trim();

    /// <summary>Whether its last server ended by a clean shutdown.</summary>
    public bool WasShutDown
    {
        get
        {
            // The state is the fourth field of pg_control in every version of PostgreSQL.
            const int stateOffset = 16;
            const int shutDown = 1;
            var control = File.ReadAllBytes(Path.Combine(Folder, "global", "pg_control"));
            return BitConverter.ToInt32(control, stateOffset) == shutDown;
        }
    }

    private string VersionFile => Path.Combine(Folder, "PG_VERSION");

    /// <summary>Whether there is a cluster, refusing anything in its place that this user cannot run.</summary>
    public bool Inspect()
    {
        if (File.Exists(dataFolder))
        {
            throw new RefusalException($"{dataFolder} is a file, and a ledger needs a folder. Choose one with --data.");
        }

        if (Libc.Status(Folder) is not { } status)
        {
            return false;
        }

        if (!Directory.Exists(Folder) || Libc.Status(VersionFile) is null)
        {
            throw new RefusalException(
                $"{Folder} is in the way: it is not a PostgreSQL cluster. "
                + "Move it, or choose another folder with --data.");
        }

        if (status.Owner != ServerAccount.Id)
        {
            throw new RefusalException(
                $"{Folder} belongs to another user (id {status.Owner}). Run the command as that user or, "
                + $"if this is a copy, stop its server and hand it to {ServerAccount.Name} with `chown -R`.");
        }

        return true;
    }

    /// <summary>
    /// Makes the cluster under another name first, so that a half-made one is never taken for a ledger.
    /// </summary>
    /// <param name="folderLock">
    /// The data folder's lock. <c>initdb</c> inherits it, so that if this program is killed, the next one waits until
    /// <c>initdb</c> has ended.
    /// </param>
    public async Task CreateAsync(SafeFileHandle folderLock)
    {
        var installation = PostgresInstallation.ForNewCluster(PostgresInstallation.OnThisMachine());
        var unfinished = Folder + ".unfinished";
        if (Directory.Exists(unfinished))
        {
            Directory.Delete(unfinished, recursive: true);
        }

        Directory.CreateDirectory(unfinished, OwnerOnly.Folder);
        ServerAccount.Own(unfinished);
        using var folder = Libc.OpenFolder(unfinished);
        var command = ServerAccount.CommandFor(
            installation.Initdb,
            $"--pgdata={PathOf(folder)}",
            $"--username={ServerSocket.Role}",
            "--auth-local=trust",
            "--auth-host=reject",
            "--encoding=UTF8",
            "--locale=C",
            "--data-checksums");
        var succeeded = await DetachedProcess.Start(command, log.Prepare(), folder, folderLock);
        var configuration = Path.Combine(unfinished, "postgresql.conf");
        if (!succeeded || !File.Exists(configuration))
        {
            throw log.Failure($"PostgreSQL could not create a database in {dataFolder}");
        }

        using (var file = new FileStream(configuration, FileMode.Append))
        {
            file.Write(Encoding.UTF8.GetBytes(Settings));
            file.Flush(flushToDisk: true);
        }

        Directory.Move(unfinished, Folder);
        using var parent = Libc.OpenFolder(dataFolder);
        RandomAccess.FlushToDisk(parent);
    }

    /// <summary>Starts the server, unless a process of an earlier one is left.</summary>
    /// <returns>A task that ends when the server does, or null.</returns>
    public Task? TryLaunch()
    {
        var installation = PostgresInstallation.For(dataFolder, Version, PostgresInstallation.OnThisMachine());
        using var folder = Libc.OpenFolder(Folder);
        if (!ServerProcesses.TryClaim(folder))
        {
            return null;
        }

        // PostgreSQL would believe the process ids in these, though a zombie or a stranger may now bear them.
        File.Delete(Path.Combine(Folder, ServerProcesses.ProcessIdFile));
        File.Delete(Path.Combine(Folder, ServerSocket.FileName + ".lock"));
        var command = ServerAccount.CommandFor(installation.Postgres, "-D", PathOf(folder));
        return DetachedProcess.Start(command, log.Prepare(), folder);
    }

    // Through an inherited descriptor PostgreSQL reaches this one folder without passing those above it, which may be
    // closed to its account (/root). Nor does it see the real path, which initdb would hand to a shell.
    private static string PathOf(SafeFileHandle folder) => $"/proc/self/fd/{folder.DangerousGetHandle()}";
}
