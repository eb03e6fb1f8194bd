using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Input;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Imports;

/// <summary>Sends books to be recorded in their order, several at once where it can, and notes each outcome.</summary>
internal sealed class ImportRun(
    CommandDispatcher dispatcher, ImportOptions options, Request request, CancellationToken cancel)
{
    private readonly List<Imported> imported = [];
    private readonly List<RefusedBook> refused = [];

    /// <summary>A dry run leaves the ledger nothing to recognise a repeated book by, so this does.</summary>
    private readonly Dictionary<string, string> firstFileByContent = [];

    public ImportReport Report()
    {
        var sessions = imported.FindAll(book => book.Chronometer is null);
        var journals = imported.FindAll(book => book.Chronometer is not null);
        return new ImportReport(sessions, journals, refused) { DryRun = options.DryRun };
    }

    public async Task RecordAsync(PreparedBook[] batch)
    {
        var next = 0;
        var tryTogether = true;
        while (next < batch.Length)
        {
            var plain = batch[next..]
                .TakeWhile(book => book.Command is { IsPlain: true })
                .Select(book => book.Command!)
                .ToList();
            if (tryTogether && plain.Count > 1)
            {
                var answer = await dispatcher.AskAsync<BooksImported>(new ImportBooks(plain), request, cancel);
                imported.AddRange(answer.Books);
                next += answer.Books.Count;

                // Where the very first could not go with the others, the rest are likely to be changed copies too.
                tryTogether = answer.Books.Count > 0;
            }

            if (next < batch.Length)
            {
                await RecordAloneAsync(batch[next++]);
            }
        }
    }

    private async Task RecordAloneAsync(PreparedBook book)
    {
        if (book.Command is not { } command)
        {
            refused.Add(book.Refusal!);
            return;
        }

        try
        {
            var outcome = await dispatcher.AskAsync<Imported>(command, request, cancel);
            imported.Add(options.DryRun ? NoteRepeat(outcome, command.Original.Content) : outcome);
        }
        catch (RefusalException refusal)
        {
            // A handler does not know what the user calls the file, so its refusal is placed here.
            var name = command.Found.Name;
            var message = refusal is BookException faults ? faults.In(name).Message : $"{name}: {refusal.Message}";
            refused.Add(new RefusedBook(name, message, IsConflict: refusal is ConflictException));
        }
    }

    private Imported NoteRepeat(Imported book, string content)
    {
        if (options.AsNew || book.Outcome == ImportOutcome.Unchanged || firstFileByContent.TryAdd(content, book.File))
        {
            return book;
        }

        var note = $"It says the same as {firstFileByContent[content]}.";
        return book with { Outcome = ImportOutcome.Unchanged, Notes = [note] };
    }
}
