using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Books;

namespace AstroLedger.Ledger.Imports;

/// <summary>
/// Lets imports of different stations run side by side. A book locks every key by which its <see cref="SameBook"/> and
/// its <see cref="ImportCandidates"/> are looked up, and by which another book could find what it records.
/// </summary>
/// <remarks>They allow new sessions and stations only. Any other change needs the whole directory.</remarks>
internal static class ImportLocks
{
    /// <summary>Comes first. Two copies of one book then take turns, whichever stations they are filed under.</summary>
    public static Task LockContentsAsync(IDocumentSession db, IEnumerable<ImportBook> books) =>
        db.ShareDirectoryAsync(books.Select(book => $"content {book.Original.ContentHash}"));

    /// <summary>The names are locked first, which settles the stations that they stand for.</summary>
    public static async Task LockStationsAsync(IDocumentSession db, IReadOnlyList<ImportBook> books)
    {
        await db.LockEntriesAsync(books.SelectMany(KeysOf));

        // One station may go by several names.
        var named = await StationDirectory.KnownAsAsync(db, books.SelectMany(book => book.StationChoice.Keys()));
        await db.LockEntriesAsync(named.Select(station => $"station {station.Id}"));
    }

    private static IEnumerable<string> KeysOf(ImportBook book)
    {
        foreach (var name in book.StationChoice.Keys())
        {
            yield return $"name {UserInput.Key(name)}";
        }

        if (book.StationName is null)
        {
            yield return "no station";
        }

        if (book.Parsed.Book.Text(Fields.Session) is { } key)
        {
            yield return $"key {Names.Key(key)}";
        }

        if (book.DatedValuesOfRow is { } values)
        {
            yield return $"values {values}";
        }
    }
}
