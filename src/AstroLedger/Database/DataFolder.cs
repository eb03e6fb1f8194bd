using AstroLedger.Sky;

namespace AstroLedger.Database;

/// <summary>Where a ledger lives when no database server is named.</summary>
internal static class DataFolder
{
    /// <summary>The demo's own folder, so that samples do not stray into the default ledger.</summary>
    public static string Demo => Default + "-demo";

    private static string Default =>
        Path.Combine(Environment.IsPrivilegedProcess ? "/var/lib" : UserData, "astroledger");

    // Verifying would give an empty path on an account that has no ~/.local/share yet.
    private static string UserData =>
        Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);

    /// <summary>The full path of the folder from <c>--data</c>, else from ASTROLEDGER_DATA, else the default.</summary>
    public static string Resolve(string? given, string? byDefault = null)
    {
        // Most likely a script's unset variable: falling back would write to a ledger that was not meant.
        if (given is not null && string.IsNullOrWhiteSpace(given))
        {
            throw new RefusalException(
                $"--data is empty. Name a folder, or leave the option out to use {Resolve(null, byDefault)}.");
        }

        var configured = Environment.GetEnvironmentVariable("ASTROLEDGER_DATA");
        var fromEnvironment = string.IsNullOrWhiteSpace(configured) ? null : configured;
        var folder = given ?? fromEnvironment ?? byDefault ?? Default;
        return Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
    }
}
