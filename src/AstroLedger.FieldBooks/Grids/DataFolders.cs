using System.Security.Cryptography;
using AstroLedger.Reduction.Geodesy;

namespace AstroLedger.FieldBooks.Grids;

/// <summary>The folders in which PROJ looks for grid files. Each file is hashed once. It needs no database.</summary>
internal sealed class DataFolders
{
    private readonly Dictionary<string, GridFile> found = [];

    /// <summary>The file that PROJ would open for a name. Null if there is none.</summary>
    /// <remarks>A name with a folder finds nothing, so a user's WKT cannot reach other files of a server.</remarks>
    public GridFile? Find(string name)
    {
        if (found.TryGetValue(name, out var known) || name != Path.GetFileName(name))
        {
            return known;
        }

        var folders = Proj.Text(Proj.Describe().SearchPath)?.Split(Path.PathSeparator) ?? [];
        if (folders.Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists) is not { } path)
        {
            return null;
        }

        using var file = File.OpenRead(path);
        return found[name] = new GridFile(name, Convert.ToHexStringLower(SHA256.HashData(file)));
    }
}
