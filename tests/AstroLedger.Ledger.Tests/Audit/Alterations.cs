using System.Text.Json;
using System.Text.Json.Nodes;
using Npgsql;

namespace AstroLedger.Ledger.Tests.Audit;

/// <summary>One change to one row.</summary>
/// <param name="Leaf">The path within a document, without its indices; null where the column is changed whole.</param>
/// <param name="Update">The SQL that makes it.</param>
internal sealed record Alteration(string Table, string Column, string? Leaf, string Update)
{
    /// <summary>Stands for the column where a row is removed.</summary>
    public const string WholeRow = "*";

    public override string ToString() => Leaf is null ? $"{Table}.{Column}" : $"{Table}.{Column} {Leaf}";
}

/// <summary>Finds every column and every leaf from the catalogue and the rows, and alters each in turn.</summary>
internal sealed class Alterations(NpgsqlConnection database)
{
    private const string ColumnsSql = """
        select array[table_name, column_name, udt_name]::text[] from information_schema.columns
        join pg_tables on (schemaname, tablename) = (table_schema, table_name)
        where table_schema = 'ledger' order by table_name, ordinal_position
        """;

    /// <summary>The tables that have no row to alter.</summary>
    public SortedSet<string> EmptyTables { get; } = new(StringComparer.Ordinal);

    public async Task<List<Alteration>> ListAsync()
    {
        await RunAsync("set session_replication_role = replica; set search_path = ledger");
        var alterations = new List<Alteration>();
        foreach (var ofTable in (await QueryAsync(ColumnsSql)).GroupBy(column => column[0]))
        {
            var table = ofTable.Key;
            if (await QueryAsync($"select array[''] from {table} limit 1") is [])
            {
                EmptyTables.Add(table);
                continue;
            }

            await RunAsync($"create temporary table saved_{table} as select * from {table}");
            var removal = $"delete from {table} where ctid = (select max(ctid) from {table})";
            alterations.Add(new Alteration(table, Alteration.WholeRow, Leaf: null, removal));
            foreach (var column in ofTable)
            {
                alterations.AddRange(await ListAsync(table, name: column[1], type: column[2]));
            }
        }

        return alterations;
    }

    /// <returns>False if the database refuses it, as it refuses a null in a column that must have a value.</returns>
    public async Task<bool> TryApplyAsync(Alteration alteration)
    {
        try
        {
            Assert.Equal(1, await RunAsync(alteration.Update));
            return true;
        }
        catch (PostgresException)
        {
            return false;
        }
    }

    public Task UndoAsync(Alteration alteration) => RunAsync($"""
        delete from {alteration.Table} kept
        where kept::text not in (select saved::text from saved_{alteration.Table} saved);
        insert into {alteration.Table} select * from saved_{alteration.Table} except select * from {alteration.Table}
        """);

    private static string Another(string column, string type) => type switch
    {
        "uuid" => "gen_random_uuid()",
        "int4" or "int8" => $"coalesce({column}, 0) + 1000",
        "float8" => $"coalesce({column}, 0) + 1",
        "bool" => $"not coalesce({column}, false)",
        "timestamptz" => $"coalesce({column}, now()) - interval '400 days'",
        "text" or "varchar" or "bytea" => $"'x' || coalesce({column}, '')",
        "_text" => $"array_append({column}, 'x')",
        "_uuid" => $"array_append({column}, gen_random_uuid())",
        "jsonb" => "'[]'",
        _ => throw new NotSupportedException($"No way is known to alter a column of the type {type}."),
    };

    private static JsonValue Another(JsonNode? leaf) => leaf?.GetValueKind() switch
    {
        JsonValueKind.Number => JsonValue.Create(leaf.GetValue<double>() + 1),
        JsonValueKind.True or JsonValueKind.False => JsonValue.Create(!leaf.GetValue<bool>()),
        JsonValueKind.String when Guid.TryParse($"{leaf}", out _) => JsonValue.Create($"{Guid.AllBitsSet}"),
        JsonValueKind.String when leaf.AsValue().TryGetValue<DateTimeOffset>(out _) =>
            JsonValue.Create($"1999{$"{leaf}"[4..]}"),
        _ => JsonValue.Create($"x{leaf}"),
    };

    private static IEnumerable<(string[] Path, JsonNode? Leaf)> Leaves(JsonNode? node, string[] path) => node switch
    {
        JsonObject { Count: > 0 } members => members.SelectMany(member => Leaves(member.Value, [.. path, member.Key])),
        JsonArray { Count: > 0 } items => items.SelectMany((item, index) => Leaves(item, [.. path, $"{index}"])),
        _ => [(path, node)],
    };

    private static string Literal(string text) => $"'{text.Replace("'", "''")}'";

    private async Task<IEnumerable<Alteration>> ListAsync(string table, string name, string type)
    {
        var column = $"\"{name}\"";
        var rows = await QueryAsync($"""
            select array[md5(kept::text), {column}::text, to_jsonb(kept) ->> 'type'] from {table} kept
            order by {column} is null, ctid desc
            """);

        // A row is known by all its text, since a table need have no key, and a key is altered too.
        Alteration Set(string[] row, string? leaf, string value) => new(
            table, name, leaf, $"update {table} kept set {column} = {value} where md5(kept::text) = '{row[0]}'");

        Alteration[] whole = [Set(rows[0], null, Another(column, type)), Set(rows[0], null, "null")];
        if (type != "jsonb")
        {
            return whole;
        }

        // The kind of an event is its type. Of each leaf of each kind, the one in the newest row is altered.
        var leaves =
            from row in rows
            from leaf in Leaves(JsonNode.Parse(row[1]), [])
            let place = string.Join('.', leaf.Path.Where(step => !step.All(char.IsAsciiDigit)).Prepend(row[2]))
            let path = $"array[{string.Join(',', leaf.Path.Select(Literal))}]::text[]"
            select Set(row, place, $"jsonb_set({column}, {path}, {Literal(Another(leaf.Leaf).ToJsonString())})");
        return whole.Concat(leaves.DistinctBy(alteration => alteration.Leaf));
    }

    private async Task<int> RunAsync(string sql)
    {
        await using var command = new NpgsqlCommand(sql, database);
        return await command.ExecuteNonQueryAsync();
    }

    private async Task<List<string[]>> QueryAsync(string sql)
    {
        await using var command = new NpgsqlCommand(sql, database);
        await using var reader = await command.ExecuteReaderAsync();
        var rows = new List<string[]>();
        while (await reader.ReadAsync())
        {
            rows.Add(reader.GetFieldValue<string[]>(0));
        }

        return rows;
    }
}
