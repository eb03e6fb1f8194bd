using AstroLedger.FieldBooks;
using AstroLedger.Ledger;
using AstroLedger.Sky;

namespace AstroLedger.Cli;

/// <summary>What became of each book of an import, for a person and for a spreadsheet.</summary>
internal static class ImportReports
{
    /// <summary>Past this many books, those about which there is nothing to say are only counted.</summary>
    private const int MostListed = 50;

    public static void Write(TextWriter output, ImportReport report)
    {
        List<Imported> books = [.. report.Sessions, .. report.Journals];
        foreach (var book in books.Where(book => books.Count <= MostListed || book.Notes.Count > 0))
        {
            output.WriteLine($"{book.File}: {Describe(book, report.DryRun)}");
            foreach (var note in book.Notes)
            {
                output.WriteLine($"  {note}");
            }
        }

        foreach (var file in report.PassedOver.Take(MostListed))
        {
            output.WriteLine($"{file}: passed over; its name is not that of a field book");
        }

        if (books.Count + report.Refused.Count + report.PassedOver.Count > 1 || report.DryRun)
        {
            output.WriteLine(Summary(report, books));
        }
    }

    public static byte[] ToCsv(ImportReport report) => PlainTable.ToCsv(
        ["file", "outcome", "session", "station", "message"],
        [
            .. report.Sessions.Concat(report.Journals).Select(book => new object?[]
            {
                book.File, book.Outcome.Word(), book.Chronometer is null && book.Id != Guid.Empty ? book.Id : null,
                book.Station, string.Join('\n', book.Notes),
            }),
            .. report.Refused.Select(book => new object?[] { book.File, "refused", null, null, book.Message }),
            .. report.PassedOver.Select(file => new object?[] { file, "passed over", null, null, null }),
        ]);

    private static string Describe(Imported book, bool dryRun)
    {
        var session = book.Id == Guid.Empty ? "a new session" : $"session {Session.Short(book.Id)}";
        var where = book.Chronometer is not null ? $"the journal of chronometer {book.Chronometer}"
            : book.Station is null ? session
            : $"{session} at {book.Station}";
        var recorded = dryRun ? "would be recorded" : "recorded";
        return book.Outcome switch
        {
            ImportOutcome.Recorded => $"{recorded} in {where}",
            ImportOutcome.Amended => $"{recorded} as amendments to {where}",
            _ when book.Id == Guid.Empty => "would not be recorded a second time",
            _ => $"already recorded in {where}; nothing changed",
        };
    }

    private static string Summary(ImportReport report, List<Imported> books)
    {
        (int Count, string What)[] counts =
        [
            (books.Count(book => book.Outcome == ImportOutcome.Recorded), "new"),
            (books.Count(book => book.Outcome == ImportOutcome.Amended), "amended"),
            (books.Count(book => book.Outcome == ImportOutcome.Unchanged), "already recorded"),
            (report.Refused.Count, "refused"),
            (report.PassedOver.Count, "passed over"),
        ];
        return string.Join(", ", counts.Where(one => one.Count > 0).Select(one => $"{one.Count} {one.What}"))
            + (report.DryRun ? ". This was a dry run: nothing is recorded." : ".");
    }
}
