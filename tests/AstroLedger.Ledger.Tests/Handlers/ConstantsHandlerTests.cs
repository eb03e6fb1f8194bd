using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Sessions;

namespace AstroLedger.Ledger.Tests.Handlers;

[Trait("Needs", "nothing")]
public sealed class ConstantsHandlerTests : HandlerTest
{
    private static readonly LedgerConstants Created = new()
    {
        Edition = BuiltInConstants.Edition,
        Adopted = BuiltInConstants.Default.Name,
    };

    private static readonly AddConstants Signals = new("signals", "default")
    {
        Corrections = new("signals.csv", [.. "kind,subject,from,to,value\nclock,*,1984-01-01,1984-12-31,+0.5s"u8]),
    };

    private static readonly Guid[] ThreeStations = [Guid.NewGuid(), Guid.NewGuid(), Guid.NewGuid()];

    [Fact]
    public void A_new_set_names_its_base_and_keeps_its_file()
    {
        var events = AddConstantsHandler.Handle(Signals, Created);

        var added = Only<ConstantsAdded>(events);
        Assert.Equal((Created.Adopted, "1 correction"), (added.Base, Assert.Single(added.Files).Holds));
        Assert.Same(Signals.Corrections.Content, Assert.Single(events.Files));
    }

    [Fact]
    public void A_set_may_be_added_again_but_never_changed()
    {
        var ledger = After(Created, AddConstantsHandler.Handle(Signals, Created));

        Assert.Empty(AddConstantsHandler.Handle(Signals, ledger).Events);
        AssertConflict("name", () => AddConstantsHandler.Handle(Signals with { Base = "as-recorded" }, ledger));
    }

    [Fact]
    public void A_set_needs_a_letter_in_its_name_a_base_and_a_difference()
    {
        var noBase = Signals with { Base = "nothing" };

        AssertInvalid("name", () => AddConstantsHandler.Handle(Signals with { Name = "1984" }, Created));
        AssertRefused<NotFoundException>("base", () => AddConstantsHandler.Handle(noBase, Created));
        AssertInvalid(null, () => AddConstantsHandler.Handle(Signals with { Corrections = null }, Created));
    }

    [Fact]
    public void An_adoption_takes_over_what_an_earlier_one_left()
    {
        var (events, work) = Adopt("as-recorded", touched: [ThreeStations[0]], unfinished: [ThreeStations[1]]);

        var adopted = Only<ConstantsAdopted>(events);
        Assert.Equal((3, 2, null), (adopted.Subjects, adopted.Touched, adopted.Engine));
        Assert.Equal(ThreeStations[..2], work.Subjects);
    }

    [Fact]
    public void Adopting_the_adopted_set_adopts_the_engine_or_records_nothing()
    {
        var (ofEngine, _) = Adopt("default", touched: [ThreeStations[0]], unfinished: []);
        var (ofNothing, work) = Adopt("default", touched: [], unfinished: [ThreeStations[1]]);

        Assert.Equal(Reducer.Engine, Only<ConstantsAdopted>(ofEngine).Engine);
        Assert.Empty(ofNothing.Events);
        Assert.Equal([ThreeStations[1]], work.Subjects);
    }

    [Fact]
    public void An_adoption_needs_a_reason() =>
        AssertInvalid("reason", () => Adopt("as-recorded", touched: [], unfinished: [], reason: ""));

    private static (NewEvents, AdoptionWork) Adopt(
        string name, Guid[] touched, Guid[] unfinished, string reason = Reason)
    {
        var scope = new AdoptionScope(Created.NameOf(name), touched, unfinished, Standing: ThreeStations);
        return AdoptConstantsHandler.Handle(new(name, reason), Created, scope);
    }
}
