using Microsoft.Win32.SafeHandles;

namespace AstroLedger.Database;

/// <summary>The processes that serve one cluster.</summary>
/// <remarks>
/// A recorded process id proves nothing after a kill, a reboot or a copy of the folder. So the server is started with a
/// lock on the cluster's folder, which all its processes inherit, and which the kernel frees when the last of them
/// dies.
/// </remarks>
internal sealed class ServerProcesses(string clusterFolder)
{
    public const string ProcessIdFile = "postmaster.pid";

    public bool AnyAlive
    {
        get
        {
            using var folder = Libc.OpenFolder(clusterFolder);
            return !Libc.TryLock(folder, exclusive: false);
        }
    }

    /// <summary>Takes the lock for a new server, on the descriptor that it will inherit.</summary>
    public static bool TryClaim(SafeFileHandle folder) => Libc.TryLock(folder, exclusive: true);

    /// <summary>The id of the server's main process, if it lives.</summary>
    /// <remarks>One that was started by hand holds no lock, and is known by its working folder.</remarks>
    public int? Postmaster()
    {
        if (!int.TryParse(FirstLine(Path.Combine(clusterFolder, ProcessIdFile)), out var recorded))
        {
            return null;
        }

        // Single-user mode records its id negated.
        var id = Math.Abs(recorded);
        return IsLivePostgres(id) && (AnyAlive || WorksInCluster(id)) ? id : null;
    }

    /// <summary>Ends the backends of a dead postmaster, since one in a long query does not leave by itself.</summary>
    public void EndOrphans()
    {
        foreach (var entry in Directory.EnumerateDirectories("/proc"))
        {
            if (int.TryParse(Path.GetFileName(entry), out var id) && IsLivePostgres(id) && WorksInCluster(id))
            {
                _ = Libc.Signal(id, Libc.SignalQuit);
            }
        }
    }

    // The line begins "id (name) state". Where no init process reaps it, a killed postmaster stays a zombie for ever.
    private static bool IsLivePostgres(int id) =>
        FirstLine($"/proc/{id}/stat")?.Split(' ') is [_, "(postgres)", not ("Z" or "X"), ..];

    private bool WorksInCluster(int id)
    {
        try
        {
            return Libc.Status($"/proc/{id}/cwd") is { } working
                && Libc.Status(clusterFolder) is { } cluster
                && working.Device == cluster.Device
                && working.Inode == cluster.Inode;
        }
        catch (IOException)
        {
            // Another user's process.
            return false;
        }
    }

    private static string? FirstLine(string path)
    {
        try
        {
            return File.ReadLines(path).FirstOrDefault();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
