namespace AstroLedger.Testing;

/// <summary>The checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>The page of the manual with this file name, in whichever of its folders.</summary>
    public static string Manual(string name) =>
        Directory.GetFiles(Path.Combine(Root, "docs"), name, SearchOption.AllDirectories).Single();

    public static string Case(string name) => Path.Combine(Root, "tests", "cases", name);

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "AstroLedger.sln")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests must run inside the repository.");
        }

        return folder.FullName;
    }
}
