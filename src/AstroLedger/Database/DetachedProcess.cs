using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace AstroLedger.Database;

/// <summary>Starts a program that may outlive this one, and shares no terminal, pipe or setting with it.</summary>
/// <remarks>
/// <see cref="System.Diagnostics.Process"/> can neither start a session, nor send output to a file, nor choose which
/// descriptors are inherited; <c>pg_ctl</c> does the first two through a shell.
/// </remarks>
internal static partial class DetachedProcess
{
    // Room for any C library's opaque spawn structures and signal sets.
    private const int OpaqueBytes = 1024;

    /// <param name="command">The program, by full path or on PATH, and its arguments.</param>
    /// <param name="inherited">Descriptors that stay open in the program, under the same numbers.</param>
    /// <returns>A task that ends with the program, and tells whether it succeeded.</returns>
    public static Task<bool> Start(string[] command, string logPath, params SafeFileHandle[] inherited)
    {
        const short defaultSignals = 0x04, setSignalMask = 0x08, newSession = 0x80;
        var actions = Marshal.AllocHGlobal(OpaqueBytes);
        var attributes = Marshal.AllocHGlobal(OpaqueBytes);
        try
        {
            Check(InitActions(actions));
            Check(InitAttributes(attributes));
            Check(SetFlags(attributes, defaultSignals | setSignalMask | newSession));
            Check(SetDefaultSignals(attributes, [.. Enumerable.Repeat(byte.MaxValue, OpaqueBytes)]));
            Check(SetSignalMask(attributes, new byte[OpaqueBytes]));
            Check(AddChangeFolder(actions, "/"));
            ArrangeDescriptors(actions, logPath, [.. inherited.Select(file => (int)file.DangerousGetHandle())]);

            string?[] arguments = [.. command, null];
            string?[] variables = [.. Variables(), null];
            var error = Spawn(out var processId, command[0], actions, attributes, arguments, variables);
            if (error != 0)
            {
                var cause = Marshal.GetPInvokeErrorMessage(error);
                throw new DatabaseUnavailableException($"Cannot run {command[0]}: {cause}.");
            }

            return Task.Factory.StartNew(
                () => WaitForExit(processId), default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
        finally
        {
            _ = DestroyActions(actions);
            Marshal.FreeHGlobal(actions);
            Marshal.FreeHGlobal(attributes);
        }
    }

    private static void ArrangeDescriptors(nint actions, string logPath, int[] inherited)
    {
        const int readOnly = 0, writeAndAppend = 0x401;
        Check(AddOpen(actions, 0, "/dev/null", readOnly, 0));
        Check(AddOpen(actions, 1, logPath, writeAndAppend, 0));
        Check(AddDuplicate(actions, 1, 2));

        // Whoever started us may have left pipes open beyond the standard three, and be waiting for them to close.
        var open = Directory.GetFileSystemEntries("/proc/self/fd").Select(path => int.Parse(Path.GetFileName(path)));
        foreach (var descriptor in open.Where(descriptor => descriptor > 2))
        {
            // Duplicating a descriptor onto itself clears its close-on-exec flag.
            Check(inherited.Contains(descriptor)
                ? AddDuplicate(actions, descriptor, descriptor)
                : AddClose(actions, descriptor));
        }
    }

    // Nothing else is passed on: PGDATA, PGPORT, the locale and the time zone would all change the server.
    private static IEnumerable<string> Variables() =>
        from name in (string[])["PATH", "LD_LIBRARY_PATH"]
        let value = Environment.GetEnvironmentVariable(name)
        where value is not null
        select $"{name}={value}";

    private static bool WaitForExit(int processId)
    {
        while (true)
        {
            if (Libc.Wait(processId, out var status, 0) == processId)
            {
                return status == 0;
            }

            // Under a parent that ignores SIGCHLD the status is discarded, and no failure is known.
            if (Marshal.GetLastPInvokeError() != Libc.Interrupted)
            {
                return true;
            }
        }
    }

    private static void Check(int error)
    {
        if (error != 0)
        {
            throw new DatabaseUnavailableException($"Cannot start a process: {Marshal.GetPInvokeErrorMessage(error)}.");
        }
    }

    [LibraryImport(Libc.Library, EntryPoint = "posix_spawnp", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Spawn(
        out int processId, string program, nint actions, nint attributes, string?[] arguments, string?[] variables);

    [LibraryImport(Libc.Library, EntryPoint = "posix_spawn_file_actions_init")]
    private static partial int InitActions(nint actions);

    [LibraryImport(Libc.Library, EntryPoint = "posix_spawn_file_actions_destroy")]
    private static partial int DestroyActions(nint actions);

    [LibraryImport(
        Libc.Library, EntryPoint = "posix_spawn_file_actions_addopen", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int AddOpen(nint actions, int descriptor, string path, int flags, uint mode);

    [LibraryImport(Libc.Library, EntryPoint = "posix_spawn_file_actions_adddup2")]
    private static partial int AddDuplicate(nint actions, int descriptor, int copy);

    [LibraryImport(Libc.Library, EntryPoint = "posix_spawn_file_actions_addclose")]
    private static partial int AddClose(nint actions, int descriptor);

    [LibraryImport(
        Libc.Library, EntryPoint = "posix_spawn_file_actions_addchdir_np", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int AddChangeFolder(nint actions, string path);

    [LibraryImport(Libc.Library, EntryPoint = "posix_spawnattr_init")]
    private static partial int InitAttributes(nint attributes);

    [LibraryImport(Libc.Library, EntryPoint = "posix_spawnattr_setflags")]
    private static partial int SetFlags(nint attributes, short flags);

    [LibraryImport(Libc.Library, EntryPoint = "posix_spawnattr_setsigdefault")]
    private static partial int SetDefaultSignals(nint attributes, ReadOnlySpan<byte> signals);

    [LibraryImport(Libc.Library, EntryPoint = "posix_spawnattr_setsigmask")]
    private static partial int SetSignalMask(nint attributes, ReadOnlySpan<byte> signals);
}
