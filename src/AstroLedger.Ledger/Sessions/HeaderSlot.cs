using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;

namespace AstroLedger.Ledger.Sessions;

/// <summary>A place in a header, which holds one line at most: a key of the whole book, or a key of one mark.</summary>
/// <param name="Mark">Which mark it belongs to, counted from 1; else <see cref="NoMark"/>.</param>
internal readonly record struct HeaderSlot(string Key, int Mark)
{
    public const int NoMark = 0;

    public static bool BelongsToMark(string key) =>
        key == Fields.Mark.Name || FieldCatalog.Find(key, FieldPlaces.Mark) is not null;

    /// <summary>Each line of a header, with the slot that it fills.</summary>
    public static IEnumerable<(HeaderSlot Slot, HeaderLine Line)> Assign(IEnumerable<HeaderLine> header)
    {
        var marksSoFar = 0;
        foreach (var line in header)
        {
            if (line.Key == Fields.Mark.Name)
            {
                marksSoFar++;
            }

            yield return (new HeaderSlot(line.Key, BelongsToMark(line.Key) ? marksSoFar : NoMark), line);
        }
    }

    public HeaderLine? FindIn(FieldBook book)
    {
        var wanted = this;
        return Assign(book.Header).FirstOrDefault(entry => entry.Slot == wanted).Line;
    }

    /// <summary>The line that names this slot's mark, which a new line for the slot must follow.</summary>
    public int? MarkLine(FieldBook book) =>
        Mark == NoMark ? null : new HeaderSlot(Fields.Mark.Name, Mark).FindIn(book)?.Line;
}
