using AstroLedger.Ledger.Standards;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Ledger.Tests.Handlers;

[Trait("Needs", "nothing")]
public sealed class StandardHandlerTests : HandlerTest
{
    private const string Name = "first-order-azimuth";

    [Fact]
    public void An_edit_makes_the_next_version_and_no_longer_rests_on_the_source_alone()
    {
        var edited = Only<StandardDefined>(Edit("nights", "3")).Standard;

        Assert.Equal((2, $"Version 1 of {Name}, edited: {Reason}"), (edited.Version, edited.RestsOn));
        Assert.Equal(3, edited.LimitOf(Quantity.Azimuth("Beacon"), Limit.Nights));
        Assert.Equal(16, edited.LimitOf(Quantity.Azimuth("Beacon"), Limit.SetsANight));
    }

    [Fact]
    public void An_edit_that_changes_nothing_records_nothing() => Assert.Empty(Edit("nights", "2").Events);

    [Theory]
    [InlineData("nights", "2.5")]
    [InlineData("nights", DefineStandard.None)]
    [InlineData("rejection", "0")]
    [InlineData("moonlight", "1")]
    public void A_refused_limit_is_named_with_its_quantity(string limit, string value) =>
        AssertInvalid($"azimuth.{limit}", () => Edit(limit, value));

    [Fact]
    public void A_standard_without_a_base_must_say_what_it_rests_on() =>
        AssertInvalid("restsOn", () => DefineStandardHandler.Handle(new("ours", Reason), new(), basis: null));

    private static NewEvents Edit(string limit, string value)
    {
        var limits = new Dictionary<string, IReadOnlyDictionary<string, string>>
        {
            ["Azimuth"] = new Dictionary<string, string> { [limit] = value },
        };
        var edits = new StandardEdits { Id = StandardEdits.IdOf(Name) };
        return DefineStandardHandler.Handle(new(Name, Reason) { Limits = limits }, edits, basis: null);
    }
}
