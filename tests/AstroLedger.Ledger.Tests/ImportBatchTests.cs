using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Imports;

namespace AstroLedger.Ledger.Tests;

/// <summary>Books that come together share a transaction, and must fare just as if each had come by itself.</summary>
public sealed class ImportBatchTests : LedgerTest
{
    private static readonly string Longitude = Sample("longitude");

    public static TheoryData<string, string, string> Followers => new()
    {
        { Latitude, $"# Typed again.\n{Latitude}", "Unchanged" },
        { Latitude, Latitude.Replace("117 39 43.8", "117 39 44.8"), "this is a changed copy" },
        { Alone(Latitude), Alone(Latitude).Replace("117 39 43.8", "117 39 44.8"), "this is a changed copy" },
        {
            $"session,N1\n{Latitude}",
            $"session,n1\n{Longitude.Replace(Pillar, "Quay").Replace("1984-", "1985-")}",
            "has the key 'n1'"
        },
        { $"session,N1\n{Latitude}", $"session,N2\n{Latitude}", "Recorded" },
        { Latitude, Longitude.Replace("57 29 30 N", "57 41 30 N"), "from the station 'Pillar 10'" },
        { Latitude, Longitude.Replace(Pillar, "PILLAR  10"), "Recorded" },
        { Latitude, At(".."), "book-2.csv: '..' cannot be a name" },
        { Latitude, Longitude.Replace("chronometer,14552", "chronometer,."), "Choose another for the chronometer" },
    };

    [Theory, MemberData(nameof(Followers), DisableDiscoveryEnumeration = true)]
    public async Task A_book_is_judged_beside_those_before_it_that_are_not_yet_committed(
        string first, string second, string fate)
    {
        var dryRun = await TryImportAsync(new() { DryRun = true }, first, second, At("Next"), At("Last"));
        var report = await TryImportAsync(new(), first, second, At("Next"), At("Last"));

        var outcomes = report.Sessions.Select(book => (book.File, Fate: $"{book.Outcome}"))
            .Concat(report.Refused.Select(book => (book.File, Fate: book.Message)))
            .Order()
            .Select(book => book.Fate)
            .ToList();
        Assert.Equal(["Recorded", outcomes[1], "Recorded", "Recorded"], outcomes);
        Assert.Contains(fate, outcomes[1]);
        Assert.Equal(
            report.Sessions.Select(book => (book.File, book.Outcome)),
            dryRun.Sessions.Select(book => (book.File, book.Outcome)));
        Assert.Equal((first.Contains(Pillar) ? 3 : 2, fate == "Recorded" ? 4 : 3), await Browse.CountsAsync(Db));
    }

    [Fact]
    public async Task A_changed_copy_that_names_a_distant_station_is_settled_by_naming_that_station()
    {
        await ImportAsync(Campaign("azimuth-polaris-night-1"));
        await ImportAsync($"session,N1\n{Latitude}");
        var copy = $"session,N1\n{At(Laplace)}";

        var refused = Assert.Single((await TryImportAsync(new(Reason: "Misnamed"), copy)).Refused);

        Assert.Equal(["station"], refused.Choices);
        Assert.Equal(Laplace, (await ImportAsync(copy, new(Reason: "Misnamed", Station: Laplace))).Station);
    }

    [Fact]
    public async Task Many_books_take_few_transactions_and_a_second_import_of_them_changes_nothing()
    {
        string[] books = [.. Enumerable.Range(1, 45).Select(number => At($"Pillar {number}"))];

        var first = await TryImportAsync(new(), books[..30]);
        var second = await TryImportAsync(new(), books);

        Assert.Equal(
            first.Sessions.Select(book => (book.Id, book.Station)),
            second.Sessions.Take(30).Select(book => (book.Id, book.Station)));
        Assert.Equal(
            [.. Enumerable.Repeat(ImportOutcome.Unchanged, 30), .. Enumerable.Repeat(ImportOutcome.Recorded, 15)],
            second.Sessions.Select(book => book.Outcome));
        Assert.Equal(
            4L,
            await SqlAsync("select count(distinct xmin::text) from ledger.mt_events where type = 'session-opened'"));
        Assert.Empty((await Verifier.VerifyLedgerAsync(Store, new(), Cancel)).Flaws);
    }

    private static string At(string station) => Latitude.Replace(Pillar, station);

    private static string Alone(string book) => book.Replace($"station,{Pillar}\n", "");
}
