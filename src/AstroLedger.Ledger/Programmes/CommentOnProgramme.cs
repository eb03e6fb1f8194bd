using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Programmes;

/// <summary>A reviewer's remark on a programme: on the whole, on a session, or on one of its sets or sights.</summary>
[StoredAs("CommentOnProgramme")]
public sealed record CommentOnProgramme(
    string Programme, string Text, Guid? Session = null, string? Set = null, int? Line = null);

[StoredAs("programme-commented")]
internal sealed record ProgrammeCommented(string Text, Guid? Session, string? Set, int? Line) : LedgerEvent<Programme>
{
    public override Programme ApplyTo(Programme before) => before;

    public override string Describe()
    {
        var session = Session is { } id ? $" on session {AstroLedger.Ledger.Sessions.Session.ShortId(id)}" : "";
        var set = Set is null ? "" : $", set {Set}";
        var line = Line is null ? "" : $", line {Line}";
        return $"comment{session}{set}{line}: {Text}";
    }
}

public static class CommentOnProgrammeHandler
{
    public static async Task<(Programme, Session?)> LoadAsync(CommentOnProgramme command, IDocumentSession db)
    {
        var programme = await Programme.LockAsync(db, command.Programme);
        return (programme, command.Session is { } id ? await db.LoadAsync<Session>(id) : null);
    }

    /// <param name="session">The one that the command names, if it exists.</param>
    public static NewEvents Handle(CommentOnProgramme command, Programme programme, Session? session)
    {
        var text = UserInput.Note("comment", command.Text, "text");
        if (command is { Session: null, Set: null, Line: null })
        {
            return NewEvents.For(programme, new ProgrammeCommented(text, Session: null, Set: null, Line: null));
        }

        if (session is null || !programme.Sessions.Contains(session.Id))
        {
            var message = $"Name one of the sessions of programme {programme.Name} as the one that is meant.";
            throw new RefusalException(message) { Field = "session" };
        }

        var set = command.Set is null ? null : RequireSet(session, command.Set);
        if (command.Line is { } line)
        {
            session.RequireSight(line);
        }

        return NewEvents.For(programme, new ProgrammeCommented(text, session.Id, set, command.Line));
    }

    /// <summary>The set's name as the book spells it.</summary>
    private static string RequireSet(Session session, string wanted)
    {
        var sets = session.Book.RowsIn(Table.Sights).Select(row => row.Text(Fields.Set));
        if (sets.FirstOrDefault(set => Names.Same(set, wanted)) is { } found)
        {
            return found;
        }

        var message = $"Session {Session.ShortId(session.Id)} has no set '{Spelling.Quotable(wanted)}'.";
        throw new RefusalException(message) { Field = "set" };
    }
}
