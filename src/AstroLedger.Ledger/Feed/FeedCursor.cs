using System.Data.Common;
using System.Globalization;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Storage;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Feed;

/// <summary>A place in the feed: just after the event at a position, or before all events at 0.</summary>
internal readonly record struct FeedCursor(long Position, int Tag)
{
    public const string Field = "after";

    public static FeedCursor Start => default;

    /// <param name="row">It begins with the position and the tag.</param>
    public static FeedCursor Read(DbDataReader row) => new(row.GetInt64(0), row.GetInt32(1));

    public static async Task<FeedCursor> LastAsync(IQuerySession db) =>
        (await db.RowsAsync("select position, tag from ledger.feed order by position desc limit 1", Read))
        .SingleOrDefault(Start);

    /// <summary>Refuses a cursor that this feed has not given out.</summary>
    public static async Task<FeedCursor> RequireAsync(IQuerySession db, string text)
    {
        var cursor = Parse(text);
        var known = await db.RowsAsync(
            "select position, tag from ledger.feed where position = @position", Read, ("position", cursor.Position));
        if (cursor != known.SingleOrDefault(Start))
        {
            const string Message = "This cursor is from another ledger, or from before this one was restored. "
                + "Follow the feed from its start, and know the events that you have by their stream and version.";
            throw new ConflictException(Message) { Field = Field };
        }

        return cursor;
    }

    public override string ToString() => $"{Position}-{Tag:x8}";

    private static FeedCursor Parse(string text) =>
        text.Split('-') is [var number, { Length: 8 } digits]
        && long.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out var position)
        && int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var tag)
            ? new FeedCursor(position, tag)
            : throw new RefusalException("is not a cursor of the feed").About(Field, text);
}
