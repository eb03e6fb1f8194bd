using System.Data.Common;
using System.Text.Json.Nodes;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Projections;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Feed;

/// <summary>An event, as another system is told of it. Its stream and its version identify it for ever.</summary>
/// <param name="Cursor">The place in the feed just after it.</param>
/// <param name="Kind">What its stream is the record of, such as <c>session</c>.</param>
public sealed record FeedEvent(
    string Cursor, string Kind, Guid Stream, long Version, string Type, string What, string Author, DateTimeOffset At)
{
    /// <summary>What <see cref="Read"/> takes, from <c>feed</c> and <c>event</c>.</summary>
    internal const string Columns = """
        feed.position, feed.tag, event.stream_id, event.version, event.type, event.data,
        coalesce(
            (select data ->> 'name' from ledger.mt_doc_station where id = event.stream_id),
            (select data ->> 'name' from ledger.mt_doc_programme where id = event.stream_id),
            (select data ->> 'name' from ledger.mt_doc_chronometer where id = event.stream_id))
        """;

    /// <summary>
    /// The kinds whose events any reader may see whole. A kind that is not named here or below, such as an account,
    /// is shown only to administrators, and without its data.
    /// </summary>
    private static readonly string[] OpenKinds =
        ["session", "attachments", "station", "chronometer", "programme", "standard", "constants", "repairs"];

    /// <summary>These are shown to readers without their data: a second typist must not see the first typing.</summary>
    private static readonly string[] AnnouncedKinds = ["scan"];

    private static readonly Dictionary<string, string> KindsByType = StreamKinds.All
        .SelectMany(kind => kind.EventNames, (kind, type) => (type, kind.Alias))
        .ToDictionary();

    /// <summary>The present name of its station, programme or chronometer.</summary>
    public string? Name { get; init; }

    public string? Reason { get; init; }

    public required string Hash { get; init; }

    /// <summary>The event as it is stored, without its stamp.</summary>
    public JsonObject? Data { get; init; }

    internal static string[] TypesShownTo(Role role) =>
    [
        .. from type in KindsByType
           where role == Role.Administrator || OpenKinds.Contains(type.Value) || AnnouncedKinds.Contains(type.Value)
           select type.Key,
    ];

    internal static FeedEvent Read(DbDataReader row)
    {
        var type = row.GetString(4);
        var json = row.GetFieldValue<byte[]>(5);
        var stored = StreamKinds.EventReader.Read(type, json);
        var kind = KindsByType[type];
        var data = OpenKinds.Contains(kind) ? JsonNode.Parse(json)!.AsObject() : null;
        data?.Remove("stamp");
        return new FeedEvent(
            $"{FeedCursor.Read(row)}",
            kind,
            Stream: row.GetGuid(2),
            Version: row.GetInt64(3),
            type,
            stored.Describe(),
            stored.Stamp.Author,
            stored.Stamp.At)
        {
            Name = row.IsDBNull(6) ? null : row.GetString(6),
            Reason = (stored as IHasReason)?.Reason,
            Hash = stored.Stamp.Hash!,
            Data = data,
        };
    }
}
