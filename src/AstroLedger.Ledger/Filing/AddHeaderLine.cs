using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Filing;

/// <summary>Gives the header a key that it lacks, or another mark. It never replaces a value.</summary>
/// <param name="Line">For a key of one of several marks, the line of that mark.</param>
[StoredAs("AddHeaderLine")]
public sealed record AddHeaderLine(Guid SessionId, string Key, string Value, string Reason, int? Line = null)
    : SessionCommand(SessionId)
{
    /// <inheritdoc cref="AmendHeader.AllowDistant"/>
    public bool AllowDistant { get; init; }
}

public static class AddHeaderLineHandler
{
    public static async Task<(Session, Destination?)> LoadAsync(AddHeaderLine command, IDocumentSession db)
    {
        var session = await Session.RequireAsync(db, command.SessionId);
        var amended = Add(command, session)?.ApplyTo(session) ?? session;
        var destination =
            await Destination.AfterAmendmentAsync(db, session, amended.Book, allowDistant: command.AllowDistant);
        return (session, destination);
    }

    public static NewEvents Handle(AddHeaderLine command, Session session, Destination? destination)
    {
        return Add(command, session) is { } addition
            ? Destination.AmendAndMove(session, [addition], destination, addition.Reason)
            : NewEvents.None;
    }

    /// <returns>Null if the header has that very line already.</returns>
    private static HeaderAmended? Add(AddHeaderLine command, Session session)
    {
        var key = UserInput.Parse("key", () => FieldCatalog.Named(command.Key, FieldPlaces.Header));
        var value = WrittenValues.ReadValue(key, command.Value, line: null)
            ?? throw new RefusalException($"Give the value of '{key.Name}'.") { Field = key.Name };
        var reason = UserInput.Reason(command.Reason);
        var slot = key == Fields.Mark ? SlotOfMark(session.Book, value) : SlotOfKey(session.Book, key, command.Line);
        if (slot.FindIn(session.Book) is not { } present)
        {
            return HeaderAmended.Setting(session, slot, value, reason);
        }

        if (present.Value == value)
        {
            return null;
        }

        var held = WrittenValues.DescribeValue(key, present.Value);
        throw new ConflictException($"Line {present.Line} already has {held}. To change that, amend the line.")
        {
            Field = "key",
            Line = present.Line,
        };
    }

    /// <summary>The slot of the mark of that name, or else the one after the last mark.</summary>
    private static HeaderSlot SlotOfMark(FieldBook book, Reading name)
    {
        var marksBefore = book.Header
            .Where(line => line.Key == Fields.Mark.Name)
            .TakeWhile(mark => !Names.Same(mark.Value.Written, name.Written));
        return new HeaderSlot(Fields.Mark.Name, marksBefore.Count() + 1);
    }

    private static HeaderSlot SlotOfKey(FieldBook book, Field key, int? markLine) =>
        AmendHeaderHandler.FindSlot(book, key.Name, HeaderSlot.BelongsToMark(key.Name) ? markLine : null);
}
