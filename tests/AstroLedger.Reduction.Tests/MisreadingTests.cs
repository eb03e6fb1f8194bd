using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Slips;

namespace AstroLedger.Reduction.Tests;

public sealed class MisreadingTests
{
    [Fact]
    public void The_hour_after_23_is_proposed_as_a_dial_shows_it()
    {
        var cells = new Dictionary<string, Reading> { ["clock"] = Fields.Clock.Read("23:31:00") };

        var proposals = Misreadings.For(new Row(1, Table.Sights, cells), Fields.Clock)
            .Select(misreading => Fields.Clock.Read(misreading.Slip.Amendments[0].Value).Exact.Value)
            .ToList();

        Assert.Contains(31 * TimeSpan.TicksPerMinute, proposals);
        Assert.All(proposals, ticks => Assert.InRange(ticks, 0, TimeSpan.TicksPerDay - 1));
    }
}
