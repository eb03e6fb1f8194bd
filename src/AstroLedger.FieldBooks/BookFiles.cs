namespace AstroLedger.FieldBooks;

/// <summary>A session as it was found in a file.</summary>
/// <param name="Name">The file, or the file and its sheet: what a message puts before a line number.</param>
/// <param name="Notes">What the reader passed over or assumed. They belong with the findings of the reduction.</param>
public sealed record BookInFile(string Name, FieldBook Book, IReadOnlyList<Finding> Notes);

/// <summary>Reads field books from files.</summary>
public static class BookFiles
{
    /// <summary>Whether a file that was found in a folder is meant to be read as a field book.</summary>
    public static bool IsBook(string fileName) => Path.GetExtension(fileName).ToLowerInvariant() is ".csv";

    /// <summary>The sessions in a file: one, or one for each sheet of a workbook.</summary>
    /// <exception cref="BookException">With all of the file's problems, placed in the file.</exception>
    public static IReadOnlyList<BookInFile> Read(byte[] content, string fileName)
    {
        try
        {
            return [new BookInFile(fileName, BookReader.Read(Csv.Read(System.Text.Encoding.UTF8.GetString(content).TrimStart('\uFEFF'))), [])];
        }
        catch (BookException refusal)
        {
            throw refusal.In(fileName);
        }
    }
}
