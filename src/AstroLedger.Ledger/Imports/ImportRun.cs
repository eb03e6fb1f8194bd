namespace AstroLedger.Ledger;

/// <summary>Hands arriving books to the clerk in their order, several at once where it can, and notes what became of each.</summary>
internal sealed class ImportRun(Clerk clerk, ImportOptions options, Request request, CancellationToken cancel)
{
    private readonly List<Imported> imported = [];
    private readonly List<RefusedBook> refused = [];

    /// <summary>A dry run leaves the ledger nothing to know a book by, so this has the first file of each content.</summary>
    private readonly Dictionary<string, string> tried = [];

    public ImportReport Report()
    {
        var isJournal = imported.ToLookup(book => book.Chronometer is not null);
        return new([.. isJournal[false]], [.. isJournal[true]], refused) { DryRun = options.DryRun };
    }

    public async Task RecordAsync(Arrival[] bundle)
    {
        // Where the very first could not go with the others, the rest are likely to be changed copies too.
        for (var (at, isWorthTrying) = (0, true); at < bundle.Length; at++)
        {
            List<ImportBook> plain = [.. bundle[at..].TakeWhile(one => one.Book is { IsPlain: true }).Select(one => one.Book!)];
            if (isWorthTrying && plain.Count > 1)
            {
                var together = (await clerk.AskAsync<BooksImported>(new ImportBooks(plain), request, cancel)).Books;
                imported.AddRange(together);
                (at, isWorthTrying) = (at + together.Count, together.Count > 0);
            }

            if (at < bundle.Length)
            {
                await RecordAloneAsync(bundle[at]);
            }
        }
    }

    private async Task RecordAloneAsync(Arrival arrival)
    {
        try
        {
            var command = arrival.Book ?? throw arrival.Refusal!;
            var book = await clerk.AskAsync<Imported>(command, request, cancel);
            var isRepeat = options is { DryRun: true, AsNew: false } && book.Outcome != ImportOutcome.Unchanged
                && !tried.TryAdd(command.Original.Content, book.File);
            imported.Add(isRepeat
                ? book with { Outcome = ImportOutcome.Unchanged, Notes = [$"It says the same as {tried[command.Original.Content]}."] }
                : book);
        }
        catch (RefusalException refusal)
        {
            var message = refusal.Message.StartsWith(arrival.Name, StringComparison.Ordinal) ? refusal.Message
                : refusal is BookException book ? book.In(arrival.Name).Message
                : $"{arrival.Name}: {refusal.Message}";
            refused.Add(new RefusedBook(arrival.Name, message, refusal is ConflictException));
        }
    }
}
