using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Tests.Handlers;

[Trait("Needs", "nothing")]
public sealed class AddHeaderLineTests : HandlerTest
{
    private static readonly Session Latitude = ClosedSession(LatitudeBook);
    private static readonly Session Azimuth = ClosedSession(AzimuthBook);

    [Fact]
    public void A_key_that_the_header_has_is_not_replaced()
    {
        var refusal = AssertConflict("key", () => Add(Latitude, "clock correction", "-15.0s"));

        Assert.Equal(12, refusal.Line);
        Assert.Empty(Add(Latitude, "clock correction", "-14.0s").Events);
    }

    [Fact]
    public void A_new_key_needs_a_value_and_gets_the_next_free_line()
    {
        AssertInvalid("observer", () => Add(Latitude, "observer", " "));
        Assert.Equal(34, Only<HeaderAmended>(Add(Latitude, "observer", "Observer B")).Line);
    }

    [Fact]
    public void Dots_are_no_name_for_equipment() => AssertInvalid("vessel", () => Add(Latitude, "vessel", ".."));

    [Fact]
    public void A_second_mark_stands_beside_the_first_and_takes_keys_of_its_own()
    {
        var withSpire = After(Azimuth, Add(Azimuth, "mark", "Spire"));
        var spire = withSpire.Book.Header[^1].Line;
        var withDistance = After(withSpire, Add(withSpire, "mark distance", "1200 m", spire));

        var written = withDistance.Book.Header.Select(line => $"{line.Key},{line.Value.Written}").ToList();
        Assert.Contains("mark,Beacon", written);
        Assert.Equal(["mark,Spire", "mark distance,1200 m"], written[^2..]);
        Assert.Empty(Add(withSpire, "mark", "Beacon").Events);
        AssertInvalid("line", () => Add(withSpire, "mark distance", "1200 m"));
    }

    private static NewEvents Add(Session session, string key, string value, int? line = null) =>
        AddHeaderLineHandler.Handle(new(session.Id, key, value, Reason, line), session, destination: null);
}
