using System.Text.Json;
using AstroLedger.Ledger.Storage;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Streams;

/// <summary>
/// Reads events by their stored name and data alone, which are what is hashed. Marten's own reading also heeds
/// columns that no hash covers.
/// </summary>
internal sealed class EventReader(IEnumerable<Type> types)
{
    private readonly Dictionary<string, Type> typesByName = types.ToDictionary(LedgerEvent.StoredName);

    public LedgerEvent Read(string name, ReadOnlySpan<byte> data)
    {
        if (!typesByName.TryGetValue(name, out var type))
        {
            throw new InvalidDataException($"This release knows no event '{Spelling.Quotable(name)}'.");
        }

        return (LedgerEvent)JsonSerializer.Deserialize(data, type, StoredJson.Options)!;
    }

    public async Task<IReadOnlyList<LedgerEvent>> ReadStreamAsync(IQuerySession db, StreamVersion upTo)
    {
        var rows = await QueryAsync(db, "stream_id = $1 and version <= $2", upTo.Stream, upTo.Version);
        return rows.ConvertAll(row => row.Event);
    }

    /// <summary>The events that meet an SQL condition, stream by stream and in order within each.</summary>
    public async Task<List<(Guid Stream, LedgerEvent Event)>> QueryAsync(
        IQuerySession db, string condition, params object[] values)
    {
        await using var command = Sql.Command(
            $"select stream_id, type, data from ledger.mt_events where {condition} order by stream_id, version",
            values);
        await using var row = await db.ExecuteReaderAsync(command);
        var events = new List<(Guid, LedgerEvent)>();
        while (await row.ReadAsync())
        {
            events.Add((row.GetGuid(0), Read(row.GetString(1), row.GetFieldValue<byte[]>(2))));
        }

        return events;
    }
}
