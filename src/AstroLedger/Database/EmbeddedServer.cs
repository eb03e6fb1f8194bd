using System.Diagnostics;
using AstroLedger.Sky;

namespace AstroLedger.Database;

/// <summary>The private PostgreSQL server of a data folder. Once started it stays up until it is stopped.</summary>
/// <remarks>
/// A folder that cannot be used gives a <see cref="RefusalException"/>, and a failure of the machine or of PostgreSQL a
/// <see cref="DatabaseUnavailableException"/>.
/// </remarks>
internal sealed class EmbeddedServer
{
    // Enough for recovery after a crash on a slow disk.
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(20);

    private readonly string folder;
    private readonly ServerLog log;
    private readonly Cluster cluster;
    private readonly ServerSocket socket;
    private readonly ServerProcesses processes;

    public EmbeddedServer(string dataFolder)
    {
        folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(dataFolder));
        log = new ServerLog(Path.Combine(folder, "postgres.log"));
        cluster = new Cluster(folder, log);
        socket = new ServerSocket(cluster.Folder);
        processes = new ServerProcesses(cluster.Folder);
    }

    public bool Exists => cluster.Exists;

    /// <summary>
    /// Creates and starts the server as needed, and returns an Npgsql connection string once it answers.
    /// </summary>
    public Task<string> StartAsync(CancellationToken cancel) => ExplainingFaultsAsync(async () =>
    {
        if (!cluster.Inspect() || !socket.AcceptsConnections())
        {
            Directory.CreateDirectory(folder, OwnerOnly.Folder);
            using var folderLock = await LockFolderAsync(cancel);
            if (!cluster.Inspect())
            {
                await cluster.CreateAsync(folderLock.SafeFileHandle);
            }

            await BringUpAsync(cancel);
        }

        return socket.ConnectionString();
    }, cancel);

    /// <summary>Starts a server that has died.</summary>
    /// <remarks>One that was stopped stays so, since someone may be copying its folder.</remarks>
    /// <returns>Whether it had died.</returns>
    public async Task<bool> ReviveAsync(CancellationToken cancel)
    {
        if (!cluster.Exists || processes.Postmaster() is not null || cluster.WasShutDown)
        {
            return false;
        }

        await StartAsync(cancel);
        return true;
    }

    /// <summary>Reports the state, and creates or starts nothing.</summary>
    public Task<ServerStatus> StatusAsync(CancellationToken cancel) => ExplainingFaultsAsync(() =>
    {
        var exists = cluster.Inspect();
        var processId = exists ? processes.Postmaster() : null;
        var isRunning = processId is not null;
        var version = exists ? cluster.Version : null;
        var connection = isRunning ? socket.ConnectionString() : null;
        return Task.FromResult(new ServerStatus(folder, exists, isRunning, processId, version, connection));
    }, cancel);

    /// <summary>Shuts the server down cleanly, rolling back open transactions. False if it was not running.</summary>
    public Task<bool> StopAsync(CancellationToken cancel) => ExplainingFaultsAsync(async () =>
    {
        if (!cluster.Inspect())
        {
            return false;
        }

        using var folderLock = await LockFolderAsync(cancel);
        var postmaster = processes.Postmaster();
        if (postmaster is { } id)
        {
            _ = Libc.Signal(id, Libc.SignalInterrupt);
        }

        if (!await WaitUntilAsync(() => processes.Postmaster() is null && ClearOrphans(), cancel))
        {
            throw log.Failure($"PostgreSQL in {folder} did not stop within {LongestWait.TotalSeconds} s");
        }

        socket.RemoveLink();
        return postmaster is not null;
    }, cancel);

    // A server that is found alive may be starting, recovering or shutting down: it ends up either answering or gone.
    private async Task BringUpAsync(CancellationToken cancel)
    {
        Task? launched = null;
        if (!await WaitUntilAsync(IsUp, cancel))
        {
            throw log.Failure($"PostgreSQL in {folder} did not accept connections within {LongestWait.TotalSeconds} s");
        }

        bool IsUp()
        {
            if (launched is null && processes.Postmaster() is null && !socket.AcceptsConnections() && ClearOrphans())
            {
                launched = cluster.TryLaunch();
            }

            if (launched is { IsCompleted: true })
            {
                throw log.Failure($"PostgreSQL would not start in {folder}");
            }

            return socket.AcceptsConnections();
        }
    }

    /// <summary>Tells the processes of a dead server to end, and says whether none is left.</summary>
    private bool ClearOrphans()
    {
        if (processes.AnyAlive)
        {
            processes.EndOrphans();
        }

        return !processes.AnyAlive;
    }

    /// <summary>Lets one command at a time create, start or stop the server.</summary>
    /// <remarks>The kernel frees the lock of a command that is killed.</remarks>
    private async Task<FileStream> LockFolderAsync(CancellationToken cancel)
    {
        var path = Path.Combine(folder, "postgres.lock");
        FileStream? locked = null;
        await WaitUntilAsync(TryToLock, cancel);
        return locked ?? throw new DatabaseUnavailableException(
            $"Another command has held {path} for {LongestWait.TotalSeconds} s. "
            + "Let it finish or end it, and try again.");

        bool TryToLock()
        {
            locked = TryLock(path);
            return locked is not null;
        }
    }

    private static FileStream? TryLock(string path)
    {
        try
        {
            return new FileStream(path, OwnerOnly.File(FileShare.None));
        }
        catch (IOException fault) when (fault.HResult == Libc.WouldBlock)
        {
            return null;
        }
    }

    private static async Task<bool> WaitUntilAsync(Func<bool> condition, CancellationToken cancel)
    {
        var start = Stopwatch.GetTimestamp();
        while (!condition())
        {
            if (Stopwatch.GetElapsedTime(start) > LongestWait)
            {
                return false;
            }

            await Task.Delay(PollInterval, cancel);
        }

        return true;
    }

    private async Task<T> ExplainingFaultsAsync<T>(Func<Task<T>> work, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        if (!OperatingSystem.IsLinux())
        {
            throw new DatabaseUnavailableException(
                "The embedded server runs on Linux only. Name a server with --database.");
        }

        try
        {
            return await work();
        }
        catch (IOException fault) when (fault.HResult == Libc.DiskFull)
        {
            throw new DatabaseUnavailableException($"{folder}: the disk is full. Free some space, and try again.");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new RefusalException(
                $"{folder} cannot be used as the data folder ({fault.Message.TrimEnd('.')}). "
                + "Choose with --data a folder of your own that you can write to.");
        }
    }
}
