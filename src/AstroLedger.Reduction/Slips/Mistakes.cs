namespace AstroLedger.Reduction;

/// <summary>The words of a sight that get booked wrongly: its limb, its face, its side and its mark.</summary>
internal static class Mistakes
{
    public static IEnumerable<Slip> Of(Sight sight, Observations read)
    {
        var (up, right) = sight.Limb;
        foreach (var limb in new Limb[] { new(-up, right), new(up, -right), new(-up, -right), default }.Distinct().Where(limb => limb != sight.Limb))
        {
            yield return Slip.InCell("limb", limb == default ? "the centre for a limb" : "the other limb", limb == default ? 4 : 0, sight.Line, Fields.Limb, Name(limb));
        }

        if (sight.Face != Face.Mean && sight.CircleLine == sight.Line)
        {
            var rows = read.Sights.Where(other => other.CircleLine == sight.Line);
            yield return new Slip(
                "face", "the other face", 0, [.. rows.Select(row => new Amendment(row.Line, Fields.Face.Name, null, sight.Face == Face.Left ? "R" : "L"))]);
        }

        if (sight.Side is { } side)
        {
            var other = side switch { Side.East => "west", Side.West => "east", Side.North => "south", _ => "north" };
            var words = $"{side.ToString().ToLowerInvariant()} for {other}";
            var alike = read.Sights.Where(one => one.Set == sight.Set && one.Target == sight.Target && one.Side == side);
            yield return Slip.InCell("side", words, 0, sight.Line, Fields.Side, other);
            yield return new Slip("side", words, 0, [.. alike.Select(one => new Amendment(one.Line, Fields.Side.Name, null, other))]);
        }

        foreach (var mark in read.Marks.Where(mark => sight.IsMark && mark != sight.Target))
        {
            yield return Slip.InCell("mark", "another mark", 1, sight.Line, Fields.Target, mark);
        }
    }

    private static string Name(Limb limb) => limb == default
        ? "centre"
        : $"{limb.Up switch { 1 => "upper", -1 => "lower", _ => "" }} {limb.Right switch { 1 => "right", -1 => "left", _ => "" }}".Trim();
}
