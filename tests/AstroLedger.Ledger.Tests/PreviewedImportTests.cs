using System.Text;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Imports;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;

namespace AstroLedger.Ledger.Tests;

public sealed class PreviewedImportTests : LedgerTest
{
    private static readonly string Changed = Latitude.Replace("117 39 53.8", "117 39 59.8");
    private static readonly string Night = Campaign("azimuth-polaris-night-1");

    [Fact]
    public async Task A_choice_belongs_to_one_book_and_only_what_the_preview_showed_is_recorded()
    {
        var first = await ImportAsync(Latitude);
        await ImportAsync(Night);
        string[] books = [Changed, Night, Campaign("azimuth-polaris-night-2")];

        var unanswered = await PreviewAsync(books, new ImportChoices());
        var answered = await PreviewAsync(books, new ImportChoices { AsNew = true, Station = "Pillar 11" });

        // A choice that no preview has seen records nothing.
        var unseen = With(unanswered, answered["book-1.csv"].Choices);
        var report = await TryImportAsync(new() { Answers = unseen }, books[..2]);
        Assert.Equal("book-1.csv", Assert.Single(report.Refused).File);

        report = await TryImportAsync(new() { Answers = answered }, books);
        Assert.Equal(
            ["Recorded at Pillar 11", $"Unchanged at {Laplace}", $"Recorded at {Laplace}"],
            report.Sessions.Select(book => $"{book.Outcome} at {book.Station}"));

        // Sending the same form again would record the first book once more, with a warning that was not shown.
        var before = await RecordsAsync();
        await TryImportAsync(new() { Answers = answered }, books);
        Assert.Equal(before, await RecordsAsync());
        var twice = await ImportAsync(Latitude, new(AsNew: true));
        Assert.Contains($"the same readings already, in session {Session.ShortId(first.Id)}", twice.Notes[^1]);
    }

    [Fact]
    public async Task A_book_shown_as_new_does_not_amend_a_session_that_was_recorded_since()
    {
        var answers = await PreviewAsync([Changed], new ImportChoices { Reason = "In case it is a copy" });
        await ImportAsync(Latitude);

        Assert.Contains("the preview did not show", await RefusalOfAsync(Changed, new() { Answers = answers }));
        var refused = Assert.Single((await TryImportAsync(new(), Changed)).Refused);
        Assert.Equal(["reason", "asNew"], refused.Choices);
        Assert.DoesNotContain("--", refused.Message);
    }

    [Fact]
    public async Task A_reduction_that_fails_does_not_cost_the_report()
    {
        await SqlAsync("alter table ledger.mt_doc_reduction add constraint never check (false) not valid");

        var report = await Dispatcher.TryImportAsync(
            [("a.csv", () => Encoding.UTF8.GetBytes(Latitude)), ("b.csv", () => Encoding.UTF8.GetBytes(Night))],
            new(),
            new Request(Author),
            Cancel);

        Assert.Equal([Pillar, Laplace], report.Sessions.Select(book => book.Station));
        Assert.IsType<ReductionFailedException>(report.Fault);
    }

    private static Dictionary<string, BookAnswer> With(Dictionary<string, BookAnswer> answers, ImportChoices first) =>
        new(answers) { ["book-1.csv"] = answers["book-1.csv"] with { Choices = first } };

    private async Task<Dictionary<string, BookAnswer>> PreviewAsync(string[] books, ImportChoices forFirst)
    {
        var given = new Dictionary<string, BookAnswer> { ["book-1.csv"] = new("book-1.csv", forFirst, null) };
        return BookAnswer.After(await TryImportAsync(new() { DryRun = true, Answers = given }, books), given);
    }
}
