namespace AstroLedger.Reduction;

/// <summary>The words of a sight that get booked wrongly: its limb, its face, its side and its mark.</summary>
internal static class Mistakes
{
    public static IEnumerable<Slip> Of(Sight sight, Observations read)
    {
        var (up, right) = sight.Limb;
        Limb[] limbs = [new(-up, right), new(up, -right), new(-up, -right), default];
        foreach (var limb in limbs.Except([sight.Limb]))
        {
            var (words, rarity) = limb == default ? ("the centre for a limb", 4) : ("the other limb", 0);
            yield return Slip.InCell("limb", words, rarity, sight.Line, Fields.Limb, limb.Name ?? "centre");
        }

        if (sight.Face != Face.Mean && sight.CircleLine == sight.Line)
        {
            var contacts = read.Sights.Where(other => other.CircleLine == sight.Line);
            yield return Slip.InRows("face", "the other face", 0, contacts, Fields.Face, sight.Face == Face.Left ? "R" : "L");
        }

        if (sight.Side is { } side)
        {
            var other = side switch { Side.East => "west", Side.West => "east", Side.North => "south", _ => "north" };
            var words = $"{side.Word()} for {other}";
            var alike = read.Sights.Where(one => one.Set == sight.Set && one.Target == sight.Target && one.Side == side);
            yield return Slip.InCell("side", words, 0, sight.Line, Fields.Side, other);
            yield return Slip.InRows("side", words, 0, alike, Fields.Side, other);
        }

        foreach (var mark in read.Marks.Where(mark => sight.IsMark && mark != sight.Target))
        {
            yield return Slip.InCell("mark", "another mark", 1, sight.Line, Fields.Target, mark);
        }
    }
}
