namespace AstroLedger.Reduction;

public static class Grouping
{
    /// <summary>As <c>GroupBy</c>, in the same order, but far cheaper where most items belong with the one before.</summary>
    internal static List<List<T>> Groups<T>(this List<T> items, Func<T, T, bool> belong)
    {
        var groups = new List<List<T>>();
        for (int first = 0, end = 1; first < items.Count; first = end++)
        {
            while (end < items.Count && belong(items[first], items[end]))
            {
                end++;
            }

            var at = groups.Count - 1;
            while (at >= 0 && !belong(groups[at][0], items[first]))
            {
                at--;
            }

            if (at < 0)
            {
                groups.Add(items[first..end]);
            }
            else
            {
                groups[at].AddRange(items[first..end]);
            }
        }

        return groups;
    }

    /// <summary>The indices of the items that match.</summary>
    public static List<int> PlacesOf<T>(this List<T> items, Predicate<T> match)
    {
        var places = new List<int>(items.Count);
        for (var i = 0; i < items.Count; i++)
        {
            if (match(items[i]))
            {
                places.Add(i);
            }
        }

        return places;
    }
}
