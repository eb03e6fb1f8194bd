using System.Text.Json.Serialization;

namespace AstroLedger.Ledger;

public enum SessionState
{
    /// <summary>Being observed. It takes readings, has a provisional result, and is no part of its station's values.</summary>
    Open,

    /// <summary>It takes only mendings, each with a reason.</summary>
    Closed,

    /// <summary>It stays on record, and counts for nothing.</summary>
    Withdrawn,
}

/// <summary>One observing session: its book as it now stands.</summary>
public sealed record Session : StreamState
{
    public SessionState State { get; init; }

    /// <summary>Null for a session that stands alone.</summary>
    public Guid? Station { get; init; }

    [JsonConverter(typeof(PackedBook))]
    public FieldBook Book { get; init; } = FieldBook.Empty;

    /// <summary>The highest number that any line has had. A number is never used twice.</summary>
    public int LastLine { get; init; }

    /// <summary>The copies of its book that were imported, oldest first.</summary>
    public IReadOnlyList<Original> Originals { get; init; } = [];

    /// <summary>Stored for its index, which finds a book that comes again.</summary>
    public IReadOnlyList<string> Contents => [.. Originals.Select(original => original.Content)];

    /// <summary>Stored so that a query need not load the book.</summary>
    public SessionCard Card => SessionCard.Of(this);

    /// <summary>What it is reduced with: its station, or itself alone.</summary>
    internal Guid Subject => Station ?? Id;

    /// <summary>Enough of an id for a person to type.</summary>
    public static string Short(Guid id) => $"{id}"[..8];

    /// <summary>The session whose id is, or begins with, this text.</summary>
    public static async Task<Guid> FindAsync(IQuerySession db, string text)
    {
        var digits = text.Trim().Replace("-", "");
        var found = digits.Length is >= 4 and <= 32 && digits.All(char.IsAsciiHexDigit)
            ? await db.QueryAsync<Guid>(
                "select id from ledger.mt_doc_session where id between ? and ? limit 2",
                Guid.Parse(digits.PadRight(32, '0')),
                Guid.Parse(digits.PadRight(32, 'f')))
            : [];
        return found switch
        {
            [var only] => only,
            [] => throw new NotFoundException(
                $"There is no session '{Spelling.Quotable(text)}'. Give its id, or at least the first four characters of it."),
            _ => throw new RefusalException($"More than one session begins with '{text}'. Give more of its id."),
        };
    }

    internal static NotFoundException Missing(Guid id) => new($"There is no session {id}.");

    internal Row RequireRow(int line) =>
        Book.Rows.FirstOrDefault(row => row.Line == line) ?? throw new RefusalException(
            Book.Header.FirstOrDefault(entry => entry.Line == line) is { } header
                ? $"Line {line} of session {Short(Id)} is no row, but the header key '{header.Key}'."
                : $"Session {Short(Id)} has no row on line {line}.");

    internal Row RequireSight(int line) =>
        RequireRow(line) is { Table: Table.Sights } sight
            ? sight
            : throw new RefusalException($"Line {line} of session {Short(Id)} is not a sight. Strike it out, or amend it.");
}

/// <summary>A command to one session.</summary>
public abstract record SessionCommand(Guid SessionId)
{
    /// <summary>The version that its author was looking at. If given, a session that has changed since refuses the command.</summary>
    public long? ExpectedVersion { get; init; }
}

/// <summary>What comes before every command to a session: waiting its turn, and finding the session able to take it.</summary>
/// <remarks>Wolverine by itself passes over a command whose stream is missing, and reports success.</remarks>
public static class SessionTurn
{
    public static async Task BeforeAsync(SessionCommand command, IDocumentSession db)
    {
        await db.LockSessionAsync(command.SessionId);
        var card = await db.Query<Session>().Where(session => session.Id == command.SessionId).Select(session => session.Card)
            .FirstOrDefaultAsync() ?? throw Session.Missing(command.SessionId);
        if (card.State == SessionState.Withdrawn)
        {
            throw new ConflictException($"Session {Session.Short(card.Id)} is withdrawn, and takes no more changes.");
        }

        if (command.ExpectedVersion is { } expected && expected != card.Version)
        {
            throw new ConflictException(
                $"Session {Session.Short(card.Id)} is at version {card.Version}, not {expected}. Look at it again.");
        }
    }
}
