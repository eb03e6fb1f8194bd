using System.Text;
using AstroLedger.FieldBooks.Files;
using AstroLedger.FieldBooks.ReferenceData;
using AstroLedger.FieldBooks.Tables;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Constants;
using AstroLedger.Sky;
using AstroLedger.Testing;

namespace AstroLedger.Ledger.Tests.Handlers;

/// <summary>A test that calls handlers directly, with state that is made in memory.</summary>
public abstract class HandlerTest
{
    protected const string Reason = "Checked against the paper book";

    /// <summary>A latitude at Pillar 10. Its sights are on lines 26 to 33, and an almanac row on line 21.</summary>
    protected static readonly string LatitudeBook = Read("samples/pillar-10/latitude.csv");

    /// <summary>Sixteen sets of an azimuth of the mark Beacon, at Laplace 1.</summary>
    protected static readonly string AzimuthBook = Read("tests/cases/simulated/campaign/azimuth-polaris-night-1.csv");

    protected static ReductionConstants DefaultConstants { get; } =
        ReferenceLibrary.Shared.Load(BuiltInConstants.Default);

    protected static string Read(string path) => File.ReadAllText(Path.Combine(Repository.Root, path));

    protected static BookInFile Parse(string book) => BookFiles.Read(Encoding.UTF8.GetBytes(book), "book.csv")[0];

    protected static Station NewStation(string name) => Station.Establish(name, new NewEvents());

    protected static Session ClosedSession(string book, Station station = null)
    {
        var parsed = Parse(book).Book;
        var opened = new SessionOpened(station?.Id, parsed.Header, Original: null);
        object[] events = [opened, .. parsed.Rows.SelectMany(ObservationEvent.Split), new SessionClosed()];
        return Aggregate.Fold<Session>(Guid.NewGuid(), null, events);
    }

    /// <summary>The state after the events that a handler returned, all of which must belong to its stream.</summary>
    protected static T After<T>(T state, NewEvents events)
        where T : Aggregate, new() => Aggregate.Fold(state.Id, state, events.Events);

    protected static T Only<T>(NewEvents events) => Assert.IsType<T>(Assert.Single(events.Events));

    protected static RefusalException AssertInvalid(string field, Func<object> handle) =>
        AssertRefused<RefusalException>(field, handle);

    protected static RefusalException AssertConflict(string field, Func<object> handle) =>
        AssertRefused<ConflictException>(field, handle);

    /// <param name="field">The input that the refusal must blame; null for none.</param>
    protected static T AssertRefused<T>(string field, Func<object> handle)
        where T : RefusalException
    {
        var refusal = Assert.Throws<T>(handle);
        Assert.Equal(field, refusal.Field);
        return refusal;
    }
}
