namespace AstroLedger.Ledger;

/// <summary>A reviewer's remark on a programme: on the whole, or on a session, or on one of its sets or sights.</summary>
public sealed record CommentOnProgramme(string Programme, string Text, Guid? Session = null, string? Set = null, int? Line = null);

[StoredAs("programme-commented")]
internal sealed record ProgrammeCommented(string Text, Guid? Session, string? Set, int? Line) : LedgerEvent<Programme>
{
    public override Programme ApplyTo(Programme before) => before;

    public override string Describe() => "comment"
        + (Session is { } id ? $" on session {Ledger.Session.Short(id)}" : "")
        + (Set is null ? "" : $", set {Set}")
        + (Line is null ? "" : $", line {Line}")
        + $": {Text}";
}

public static class CommentOnProgrammeHandler
{
    public static async Task Handle(CommentOnProgramme command, IDocumentSession db)
    {
        var (programme, append) = await Programme.OpenAsync(db, command.Programme);
        var session = command.Session is { } id && programme.Sessions.Contains(id) ? await db.LoadAsync<Session>(id) : null;
        if (session is null && (command.Session, command.Set, command.Line) is not (null, null, null))
        {
            throw new RefusalException($"Name one of the sessions of programme {programme.Name} as the one that is meant.");
        }

        var set = command.Set is null
            ? null
            : session!.Book.In(Table.Sights).Select(row => row.Text(Fields.Set)).FirstOrDefault(name => Names.Same(name, command.Set))
                ?? throw new RefusalException($"Session {Session.Short(session.Id)} has no set '{Spelling.Quotable(command.Set)}'.");
        var line = command.Line is { } number ? session!.RequireSight(number).Line : (int?)null;
        append(new ProgrammeCommented(Given.Text("comment", command.Text, 2000), session?.Id, set, line));
    }
}
