using Wolverine.Marten;

namespace AstroLedger.Ledger;

/// <param name="Value">As it would be written in the book; empty to take the key out.</param>
/// <param name="Line">Needed only for a key of one of several marks: the line of that key, or of its mark.</param>
public sealed record AmendHeader(Guid SessionId, string Key, string Value, string Reason, int? Line = null) : SessionCommand(SessionId);

/// <param name="After">For a new line, the one that it follows; null at the end of the header.</param>
[StoredAs("header-amended")]
internal sealed record HeaderAmended(int Line, string Key, Reading? Was, Reading? Value, int? After, string Reason)
    : LedgerEvent<Session>, IHasReason
{
    public override Session ApplyTo(Session before)
    {
        if (Was is not null)
        {
            return before with { Book = before.Book.With(Line, Key, Value) };
        }

        var header = before.Book.Header.ToList();
        header.Insert(After is null ? header.Count : header.FindIndex(line => line.Line == After) + 1, new HeaderLine(Line, Key, Value!));
        return before with { Book = before.Book with { Header = header }, LastLine = Line };
    }

    public override string Describe() => $"{Key} {Written.Change(Was, Value)}";

    public static HeaderAmended Of(Session session, HeaderSlot slot, Reading? value, string reason) =>
        slot.In(session.Book) is { } line
            ? new(line.Line, slot.Key, line.Value, value, null, reason)
            : new(session.LastLine + 1, slot.Key, null, value, slot.Follows(session.Book), reason);
}

public static class AmendHeaderHandler
{
    public static async Task<Events> Handle(AmendHeader command, [WriteAggregate] Session session, IDocumentSession db)
    {
        var key = Fields.Named(command.Key, Places.Header);
        var slot = SlotOf(session.Book, key.Name, command.Line);
        var amended = HeaderAmended.Of(session, slot, Written.Value(key, command.Value), Given.Reason(command.Reason));
        if (amended.Was == amended.Value)
        {
            throw new ConflictException(
                $"The header already has {(amended.Was is null ? "no " : "")}{key} {amended.Was?.Written}".Trim() + ".");
        }

        var moved = await SessionMoved.ToFollowAsync(db, session, amended.ApplyTo(session).Book, amended.Reason);
        return moved is null ? [amended] : [amended, moved];
    }

    private static HeaderSlot SlotOf(FieldBook book, string key, int? line)
    {
        var slots = HeaderSlot.Of(book.Header).ToList();
        var marks = slots.Where(entry => entry.Slot.Key == Fields.Mark.Name).Select(entry => entry.Line).ToList();
        var named = slots.Find(entry => entry.Line.Line == line).Slot;
        return (HeaderSlot.BelongsToMark(key), line) switch
        {
            (false, _) when line is null || named.Key == key => new(key, 0),
            (true, null) when marks.Count <= 1 => new(key, 1),
            (true, null) => throw new RefusalException(
                "Say by its line which mark is meant: "
                + $"{string.Join(", ", marks.Select(mark => $"{mark.Line} for {mark.Value.Written}"))}."),
            (true, _) when named.Mark > 0 => new(key, named.Mark),
            _ => throw new RefusalException($"Line {line} is not the header's '{key}'."),
        };
    }
}
