namespace AstroLedger.FieldBooks;

/// <summary>Reads field books from text files and workbooks.</summary>
public static class BookFiles
{
    /// <summary>Whether a file that was found in a folder is meant as a field book. Hidden files and office locks are not.</summary>
    public static bool IsBook(string fileName) =>
        Path.GetFileName(fileName) is not (['.', ..] or ['~', '$', ..])
        && Path.GetExtension(fileName).ToLowerInvariant() is ".csv" or ".tsv" or ".xlsx" or ".xlsm" or ".xls";

    /// <summary>The sessions in a file: one, or one for each sheet of a workbook. The content tells the format, not the name.</summary>
    /// <exception cref="BookException">With all of the file's problems, placed in the file.</exception>
    public static IReadOnlyList<BookInFile> Read(byte[] content, string fileName)
    {
        if (InstrumentFiles.Recognises(content))
        {
            throw new BookException(line: null, InstrumentFiles.NeedsHeader).In(fileName);
        }

        var sheets = Sheet.AllIn(content, fileName);
        var sessions = sheets.Count > 1 ? sheets.Where(BookReader.HoldsABook).ToList() : [];
        return sessions.Count == 0 ? [BookReader.Read(sheets[0])] : ReadAll(sessions, [.. sheets.Except(sessions)]);
    }

    private static List<BookInFile> ReadAll(List<Sheet> sessions, List<Sheet> others)
    {
        var (books, problems) = (new List<BookInFile>(), new List<Problem>());
        foreach (var sheet in sessions)
        {
            try
            {
                books.Add(BookReader.Read(sheet));
            }
            catch (BookException refusal) when (sessions.Count > 1)
            {
                problems.AddRange(
                    refusal.Problems.Select(problem => new Problem(null, $"{sheet.Name}:{problem.Line ?? 1}: {problem.Message}")));
            }
        }

        BookException.ThrowIfAny(problems);
        var notes = others.Select(sheet => new Finding("sheet-passed-over", Severity.Note, [], $"{sheet.Name} holds no field book."));
        books[0] = books[0] with { Notes = [.. books[0].Notes, .. notes] };
        return books;
    }
}
