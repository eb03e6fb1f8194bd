using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace AstroLedger.Database;

/// <summary>The calls of Linux that .NET does not wrap. The constants are the same on x64 and Arm.</summary>
internal static partial class Libc
{
    public const string Library = "libc";

    public const int Interrupted = 4;
    public const int WouldBlock = 11;
    public const int DiskFull = 28;

    public const int SignalInterrupt = 2;
    public const int SignalQuit = 3;

    private const int NoSuchFile = 2;

    /// <summary>Opens a folder, which <see cref="File.OpenHandle"/> refuses to do.</summary>
    public static SafeFileHandle OpenFolder(string path)
    {
        const int readOnlyAndCloseOnExec = 0x80000;
        var descriptor = Open(path, readOnlyAndCloseOnExec);
        return descriptor >= 0 ? new SafeFileHandle(descriptor, ownsHandle: true) : throw LastError(path);
    }

    /// <summary>Takes a lock that lasts until the last process holding this descriptor has closed it or died.</summary>
    public static bool TryLock(SafeFileHandle file, bool exclusive)
    {
        const int sharedLock = 1, exclusiveLock = 2, withoutWaiting = 4;
        if (Flock(file, (exclusive ? exclusiveLock : sharedLock) | withoutWaiting) == 0)
        {
            return true;
        }

        return Marshal.GetLastPInvokeError() == WouldBlock ? false : throw LastError("flock");
    }

    /// <summary>Null if there is no such file.</summary>
    public static FileStatus? Status(string path, bool followLink = true)
    {
        const int currentFolder = -100, noFollow = 0x100, basicFields = 0x7ff;
        if (Statx(currentFolder, path, followLink ? 0 : noFollow, basicFields, out var status) == 0)
        {
            return status;
        }

        return Marshal.GetLastPInvokeError() == NoSuchFile ? null : throw LastError(path);
    }

    public static IOException LastError(string subject) => new($"{subject}: {Marshal.GetLastPInvokeErrorMessage()}");

    [LibraryImport(Library, EntryPoint = "geteuid")]
    public static partial uint UserId();

    [LibraryImport(Library, EntryPoint = "getpwnam_r", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int FindUser(
        string name, out UserEntry entry, Span<byte> strings, nint length, out nint found);

    [LibraryImport(Library, EntryPoint = "lchown", StringMarshalling = StringMarshalling.Utf8, SetLastError = true)]
    public static partial int ChangeOwner(string path, uint user, uint group);

    [LibraryImport(Library, EntryPoint = "kill")]
    public static partial int Signal(int processId, int signal);

    [LibraryImport(Library, EntryPoint = "waitpid", SetLastError = true)]
    public static partial int Wait(int processId, out int status, int options);

    [LibraryImport(Library, EntryPoint = "open", StringMarshalling = StringMarshalling.Utf8, SetLastError = true)]
    private static partial int Open(string path, int flags);

    [LibraryImport(Library, EntryPoint = "flock", SetLastError = true)]
    private static partial int Flock(SafeFileHandle file, int operation);

    [LibraryImport(Library, EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8, SetLastError = true)]
    private static partial int Statx(int folder, string path, int flags, uint fields, out FileStatus status);

    /// <summary><c>struct statx</c>, which unlike <c>struct stat</c> is laid out alike on every processor.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    public readonly struct FileStatus
    {
        [FieldOffset(20)] public readonly uint Owner;
        [FieldOffset(32)] public readonly ulong Inode;
        [FieldOffset(136)] public readonly ulong Device;
    }

    /// <summary><c>struct passwd</c>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public readonly struct UserEntry
    {
        public readonly nint Name, Password;
        public readonly uint User, Group;
        public readonly nint FullName, Home, Shell;
    }
}
