using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;

namespace AstroLedger.Ledger.Sessions;

/// <summary>A header key was given a value, or another value, or was taken out.</summary>
/// <param name="After">For a new line, the one that it follows; null at the end of the header.</param>
[StoredAs("header-amended")]
internal sealed record HeaderAmended(int Line, string Key, Reading? Was, Reading? Value, int? After, string Reason)
    : LedgerEvent<Session>, IHasReason
{
    /// <summary>The amendment that puts a value in a slot, on the slot's line or else on a new one.</summary>
    public static HeaderAmended Setting(Session session, HeaderSlot slot, Reading? value, string reason)
    {
        EquipmentNames.Check(slot.Key, value);
        if (slot.FindIn(session.Book) is { } line)
        {
            return new HeaderAmended(line.Line, slot.Key, Was: line.Value, value, After: null, reason);
        }

        return new HeaderAmended(session.LastLine + 1, slot.Key, Was: null, value, slot.MarkLine(session.Book), reason);
    }

    public override Session ApplyTo(Session before)
    {
        if (Was is not null)
        {
            return before with { Book = before.Book.With(Line, Key, Value) };
        }

        var header = before.Book.Header.ToList();
        var index = After is null ? header.Count : header.FindIndex(line => line.Line == After) + 1;
        header.Insert(index, new HeaderLine(Line, Key, Value!));
        return before with { Book = before.Book with { Header = header }, LastLine = Line };
    }

    public override string Describe() => $"{Key} {WrittenValues.DescribeChange(Was, Value)}";
}
