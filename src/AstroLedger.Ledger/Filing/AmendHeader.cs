using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Filing;

/// <summary>Changes one header value. If the book then names another station, the session moves there.</summary>
/// <param name="Value">As it would be written in the book; empty to take the key out.</param>
/// <param name="Line">Needed only for a key of one of several marks: the line of that key, or of its mark.</param>
[StoredAs("AmendHeader")]
public sealed record AmendHeader(Guid SessionId, string Key, string Value, string Reason, int? Line = null)
    : SessionCommand(SessionId)
{
    /// <summary>Whether the station that the book then names may lie over 10′ from it.</summary>
    public bool AllowDistant { get; init; }
}

public static class AmendHeaderHandler
{
    public static async Task<(Session, Destination?)> LoadAsync(AmendHeader command, IDocumentSession db)
    {
        var session = await Session.RequireAsync(db, command.SessionId);
        var amended = Amend(command, session)?.ApplyTo(session) ?? session;
        var destination =
            await Destination.AfterAmendmentAsync(db, session, amended.Book, allowDistant: command.AllowDistant);
        return (session, destination);
    }

    public static NewEvents Handle(AmendHeader command, Session session, Destination? destination)
    {
        return Amend(command, session) is { } amendment
            ? Destination.AmendAndMove(session, [amendment], destination, amendment.Reason)
            : NewEvents.None;
    }

    /// <returns>Null if the header has that value already.</returns>
    internal static HeaderAmended? Amend(AmendHeader command, Session session)
    {
        var key = UserInput.Parse("key", () => FieldCatalog.Named(command.Key, FieldPlaces.Header));
        var slot = FindSlot(session.Book, key.Name, command.Line);
        var value = WrittenValues.ReadValue(key, command.Value, slot.FindIn(session.Book)?.Line);
        var amendment = HeaderAmended.Setting(session, slot, value, UserInput.Reason(command.Reason));
        return amendment.Was == value ? null : amendment;
    }

    internal static HeaderSlot FindSlot(FieldBook book, string key, int? line)
    {
        var isOfMark = HeaderSlot.BelongsToMark(key);
        if (line is null)
        {
            return isOfMark ? SlotOfOnlyMark(book, key) : new HeaderSlot(key, HeaderSlot.NoMark);
        }

        var slotOnLine = HeaderSlot.Assign(book.Header).FirstOrDefault(entry => entry.Line.Line == line).Slot;
        var fits = isOfMark ? slotOnLine.Mark != HeaderSlot.NoMark : slotOnLine.Key == key;
        if (!fits)
        {
            throw new RefusalException($"Line {line} is not the header's '{key}'.") { Field = "line", Line = line };
        }

        return new HeaderSlot(key, slotOnLine.Mark);
    }

    private static HeaderSlot SlotOfOnlyMark(FieldBook book, string key)
    {
        var marks = book.Header.Where(line => line.Key == Fields.Mark.Name).ToList();
        if (marks.Count > 1)
        {
            var choices = string.Join(", ", marks.Select(mark => $"{mark.Line} for {mark.Value.Written}"));
            throw new RefusalException($"Say by its line which mark is meant: {choices}.") { Field = "line" };
        }

        return new HeaderSlot(key, Mark: 1);
    }
}
