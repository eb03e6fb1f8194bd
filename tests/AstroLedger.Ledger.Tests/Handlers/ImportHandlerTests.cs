using System.Text;
using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Imports;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Sessions;

namespace AstroLedger.Ledger.Tests.Handlers;

[Trait("Needs", "nothing")]
public sealed class ImportHandlerTests : HandlerTest
{
    private static readonly string ChangedBook = LatitudeBook.Replace("117 39 43.8", "117 39 44.8");
    private static readonly Session Recorded = ClosedSession(LatitudeBook);

    [Fact]
    public void A_new_book_is_a_closed_session_with_its_file()
    {
        var command = Importing(LatitudeBook);

        var (imported, events) = ImportBookHandler.Handle(command, FirstSession(), enrolment: null);

        Assert.Equal((ImportOutcome.Recorded, "Pillar 10"), (imported.Outcome, imported.Station));
        Assert.Equal(8, events.Events.OfType<CircleRead>().Count());
        Assert.IsType<SessionClosed>(events.Events.Last());
        Assert.Same(command.File, Assert.Single(events.Files));
    }

    [Fact]
    public void A_dry_run_tells_the_outcome_and_records_nothing()
    {
        var command = Importing(LatitudeBook, new() { DryRun = true });

        var (imported, events) = ImportBookHandler.Handle(command, FirstSession(), enrolment: null);

        Assert.Equal((ImportOutcome.Recorded, Guid.Empty), (imported.Outcome, imported.Id));
        Assert.Empty(events.Events);
        Assert.Empty(events.Files);
    }

    [Fact]
    public void A_book_that_comes_again_only_joins_its_programme()
    {
        var same = new SameBook(Recorded, "Pillar 10");
        var enrolment = new Enrolment(new Programme(), "Pillar 10");

        var (imported, events) = ImportBookHandler.Handle(Importing(LatitudeBook), same, enrolment);

        Assert.Equal(ImportOutcome.Unchanged, imported.Outcome);
        Assert.Equal(Recorded.Id, Only<SessionEnrolled>(events).Session);
    }

    [Fact]
    public void A_changed_copy_becomes_amendments_if_it_has_a_reason()
    {
        var changes = new ChangedCopy(Recorded, Recorded.Book, Parse(ChangedBook).Book, Reason);
        var earlier = new EarlierCopy(Recorded, "Pillar 10", changes, destination: null);

        var (_, events) = ImportBookHandler.Handle(Importing(ChangedBook, new(Reason)), earlier, enrolment: null);

        Assert.Equal(
            ["changed copy imported from book.csv", "line 26: vertical 117 39 43.8 → 117 39 44.8"],
            events.Events.Select(recorded => recorded.Describe()));
        AssertConflict("reason", () => ImportBookHandler.Handle(Importing(ChangedBook), earlier, enrolment: null));
    }

    [Fact]
    public void Time_signals_alone_go_to_the_journal_of_the_chronometer_that_they_name()
    {
        const string Signals = "date,1984-06-08\n[time signals]\nclock,signal\n12:00:14.0,12:00:00\n";
        var journal = new JournalTarget(new Chronometer());

        var (imported, events) = ImportBookHandler.Handle(Importing($"chronometer,14552\n{Signals}"), journal, null);

        Assert.Equal(("14552", "14552"), (imported.Chronometer, Only<SignalsLogged>(events).Chronometer));
        AssertInvalid("chronometer", () => ImportBookHandler.Handle(Importing(Signals), journal, null));
    }

    [Theory]
    [InlineData("117 39 43.8", "117 39 43.8")]
    [InlineData("117 39 43.8", "117 39 44.8")]
    [InlineData("method,latitude\nstation,Pillar 10\nlatitude,57", "method,position\nstation,Pillar 10\nlatitude,58")]
    public void Books_are_recorded_together_up_to_a_repeat_a_changed_copy_or_a_refusal(string from, string to)
    {
        string[] books = [AzimuthBook, LatitudeBook, LatitudeBook.Replace(from, to), AzimuthBook];
        var command = new ImportBooks([.. books.Select(book => Importing(book) with { IsKnownToReduce = true })]);

        var (answer, events) = ImportBooksHandler.Handle(command, new Dictionary<string, SameBook>(), new([], []));

        Assert.Equal(["Laplace 1", "Pillar 10"], answer.Books.Select(book => book.Station));
        Assert.Equal(2, events.Events.OfType<SessionOpened>().Count());
    }

    private static ImportBook Importing(string book, ImportOptions options = null)
    {
        var found = Parse(book);
        var content = Encoding.UTF8.GetBytes(book);
        var original = Original.Describe(new("book.csv", content), part: 0, found.Book, sources: []);
        return new ImportBook(found, original, content, options ?? new());
    }

    private static NewSession FirstSession() => new(new ImportCandidates(stations: [], sessions: []));
}
