using AstroLedger.FieldBooks;

namespace AstroLedger.Ledger;

/// <summary>Brings the files of a set of constants from the database, or from whoever adds them, to where they are read.</summary>
internal static class ConstantsFiles
{
    /// <summary>A process fetches each file once.</summary>
    public static async Task FetchAsync(IHistory history, ConstantsParts parts)
    {
        foreach (var (kind, file) in parts.Files().Where(one => !one.Kind.IsAtHand(one.File)))
        {
            var content = await history.FileAsync(file.Sha256);
            Admit(kind, Blobs.HashOf(content) == file.Sha256
                ? new NamedFile(file.Name, content)
                : throw new InvalidDataException($"The ledger's copy of {file.Name} has been altered. Run 'astroledger verify'."));
        }
    }

    /// <summary>Reads a file as what it is said to be, or refuses it.</summary>
    public static SourceFile Admit(FileKind kind, NamedFile given)
    {
        var file = new SourceFile(given.Name, Blobs.HashOf(given.Content));
        var folder = Directory.CreateTempSubdirectory("astroledger-constants-");
        try
        {
            // An ephemeris is mapped into memory, which takes a file. The mapping outlives the file's name.
            var copy = new DataFile(Path.Combine(folder.FullName, file.Sha256), file.Name);
            File.WriteAllBytes(copy.Path, given.Content);
            kind.Admit(file, copy);
            return file;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
