using System.ComponentModel;
using System.Diagnostics;
using System.Text.RegularExpressions;
using AstroLedger.Sky;

namespace AstroLedger.Database;

/// <summary>The server programs of one major version of PostgreSQL.</summary>
internal sealed partial record PostgresInstallation(int Major, string Folder)
{
    public string Initdb => Path.Combine(Folder, "initdb");

    public string Postgres => Path.Combine(Folder, "postgres");

    /// <summary>Debian's and Ubuntu's packages, newest first, and then whatever is on PATH.</summary>
    public static IEnumerable<PostgresInstallation> OnThisMachine() =>
        Packaged("/usr/lib/postgresql").Concat(OnPath(Environment.GetEnvironmentVariable("PATH") ?? ""));

    public static IEnumerable<PostgresInstallation> Packaged(string root) =>
        from version in Directory.Exists(root) ? Directory.GetDirectories(root) : []
        let major = int.TryParse(Path.GetFileName(version), out var number) ? number : 0
        let folder = Path.Combine(version, "bin")
        where major > 0 && HasServer(folder)
        orderby major descending
        select new PostgresInstallation(major, folder);

    public static IEnumerable<PostgresInstallation> OnPath(string path) =>
        from folder in path.Split(Path.PathSeparator)
        where Path.IsPathRooted(folder) && HasServer(folder)
        let major = ReadMajorVersion(folder)
        where major > 0
        select new PostgresInstallation(major, folder);

    public static PostgresInstallation ForNewCluster(IEnumerable<PostgresInstallation> installed) =>
        installed.FirstOrDefault() ?? throw NotInstalled("postgresql");

    /// <summary>A cluster's files can be read only by the major version that wrote them.</summary>
    public static PostgresInstallation For(
        string dataFolder, string version, IEnumerable<PostgresInstallation> installed)
    {
        List<int> others = [];
        foreach (var installation in installed)
        {
            if (installation.Major.ToString() == version)
            {
                return installation;
            }

            others.Add(installation.Major);
        }

        if (others.Count == 0)
        {
            throw NotInstalled($"postgresql-{version}");
        }

        throw new RefusalException(
            $"{dataFolder}: this data folder was made by PostgreSQL {version}, and only another major version is "
            + $"installed ({string.Join(", ", others.Distinct())}). Nothing was changed. Install PostgreSQL {version} "
            + $"beside it (the package postgresql-{version}, or put its bin folder on PATH). To move the ledger to "
            + "the other version, then run 'astroledger export FILE', and 'astroledger restore FILE' with a new "
            + "folder for --data.");
    }

    private static DatabaseUnavailableException NotInstalled(string package) => new(
        $"The PostgreSQL server is not installed. On Debian or Ubuntu run `sudo apt-get install {package}`; "
        + "elsewhere put its initdb and postgres on PATH. Or name a running server with --database.");

    // A client package makes the same folder, without these two.
    private static bool HasServer(string folder) =>
        File.Exists(Path.Combine(folder, "initdb")) && File.Exists(Path.Combine(folder, "postgres"));

    private static int ReadMajorVersion(string folder)
    {
        try
        {
            var program = Path.Combine(folder, "postgres");
            var start = new ProcessStartInfo(program, ["--version"]) { RedirectStandardOutput = true };
            using var process = Process.Start(start)!;
            var version = VersionLine().Match(process.StandardOutput.ReadToEnd());
            return version.Success ? int.Parse(version.Groups[1].Value) : 0;
        }
        catch (Win32Exception)
        {
            return 0;
        }
    }

    [GeneratedRegex(@"\(PostgreSQL\) (\d+)")]
    private static partial Regex VersionLine();
}
