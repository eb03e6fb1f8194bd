namespace AstroLedger.Reduction;

internal static class Grouping
{
    /// <summary>As <c>GroupBy</c>, in the same order, but far cheaper where most items belong with the one before.</summary>
    public static List<List<T>> Groups<T>(this List<T> items, Func<T, T, bool> belong)
    {
        var groups = new List<List<T>>();
        foreach (var item in items)
        {
            var at = groups.Count - 1;
            while (at >= 0 && !belong(groups[at][0], item))
            {
                at--;
            }

            if (at < 0)
            {
                at = groups.Count;
                groups.Add([]);
            }

            groups[at].Add(item);
        }

        return groups;
    }
}
