namespace AstroLedger.Reduction;

/// <summary>Binary searches in lists that are in ascending order of a key, in which keys may repeat.</summary>
internal static class SortedLists
{
    /// <summary>How many items have a key that is less than the value.</summary>
    public static int CountBelow<T>(this IReadOnlyList<T> items, Func<T, double> key, double value)
    {
        var low = 0;
        var high = items.Count;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (key(items[middle]) < value)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    /// <summary>How many items have a key that is not greater than the value.</summary>
    public static int CountUpTo<T>(this IReadOnlyList<T> items, Func<T, double> key, double value) =>
        items.CountBelow(key, Math.BitIncrement(value));

    /// <summary>
    /// The last item whose key is not greater than the value, or else the first; null if there is none.
    /// </summary>
    public static T? InForceAt<T>(this IReadOnlyList<T> items, Func<T, double> key, double value)
        where T : class => items.Count == 0 ? null : items[Math.Max(0, items.CountUpTo(key, value) - 1)];
}
