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
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);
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

    /// <summary>Creates and starts the server as needed, and returns an Npgsql connection string once it answers.</summary>
    public Task<string> StartAsync(CancellationToken cancel) => InFolder(async () =>
    {
        if (!cluster.Inspect() || !socket.AcceptsConnections())
        {
            Directory.CreateDirectory(folder, OwnerOnly.Folder);
            using var turn = await TakeTurnAsync(cancel);
            if (!cluster.Inspect())
            {
                await cluster.CreateAsync(turn.SafeFileHandle);
            }

            await BringUpAsync(cancel);
        }

        return socket.ConnectionString();
    }, cancel);

    /// <summary>Starts a server that has died. One that was stopped stays so, since its folder may be being copied.</summary>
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

    /// <summary>Looks, without creating or starting anything.</summary>
    public Task<ServerStatus> StatusAsync(CancellationToken cancel) => InFolder(() =>
    {
        var exists = cluster.Inspect();
        var id = exists ? processes.Postmaster() : null;
        var connection = id is null ? null : socket.ConnectionString();
        return Task.FromResult(new ServerStatus(folder, exists, id is not null, id, exists ? cluster.Version : null, connection));
    }, cancel);

    /// <summary>Shuts the server down cleanly, rolling back open transactions. False if it was not running.</summary>
    public Task<bool> StopAsync(CancellationToken cancel) => InFolder(async () =>
    {
        if (!cluster.Inspect())
        {
            return false;
        }

        using var turn = await TakeTurnAsync(cancel);
        var postmaster = processes.Postmaster();
        if (postmaster is { } id)
        {
            _ = Libc.Signal(id, Libc.SignalInterrupt);
        }

        if (!await WaitUntilAsync(() => processes.Postmaster() is null && ClearOrphans(), cancel))
        {
            throw log.Failure($"PostgreSQL in {folder} did not stop within {Patience.TotalSeconds} s");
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
            throw log.Failure($"PostgreSQL in {folder} did not accept connections within {Patience.TotalSeconds} s");
        }

        bool IsUp()
        {
            if (launched is null && processes.Postmaster() is null && !socket.AcceptsConnections() && ClearOrphans())
            {
                launched = cluster.TryLaunch();
            }

            return launched is { IsCompleted: true }
                ? throw log.Failure($"PostgreSQL would not start in {folder}")
                : socket.AcceptsConnections();
        }
    }

    private bool ClearOrphans()
    {
        if (processes.AnyAlive)
        {
            processes.EndOrphans();
        }

        return !processes.AnyAlive;
    }

    /// <summary>One command at a time creates, starts or stops the server. The kernel frees the lock of a killed one.</summary>
    private async Task<FileStream> TakeTurnAsync(CancellationToken cancel)
    {
        var path = Path.Combine(folder, "postgres.lock");
        FileStream? turn = null;
        await WaitUntilAsync(() => (turn = TryLock(path)) is not null, cancel);
        return turn ?? throw new DatabaseUnavailableException(
            $"Another command has held {path} for {Patience.TotalSeconds} s. Let it finish or end it, and try again.");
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
            if (Stopwatch.GetElapsedTime(start) > Patience)
            {
                return false;
            }

            await Task.Delay(PollInterval, cancel);
        }

        return true;
    }

    private async Task<T> InFolder<T>(Func<Task<T>> work, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        if (!OperatingSystem.IsLinux())
        {
            throw new DatabaseUnavailableException("The embedded server runs on Linux only. Name a server with --database.");
        }

        try
        {
            return await work();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            var cause = fault.Message.TrimEnd('.');
            throw fault.HResult == Libc.DiskFull
                ? new DatabaseUnavailableException($"{folder}: the disk is full. Free some space, and try again.")
                : new RefusalException(
                    $"{folder} cannot be used as the data folder ({cause}). " +
                    "Choose with --data a folder of your own that you can write to.");
        }
    }
}
