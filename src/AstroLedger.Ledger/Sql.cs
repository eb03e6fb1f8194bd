using System.Data.Common;
using System.Text.Json;
using Npgsql;

namespace AstroLedger.Ledger;

/// <summary>Plain SQL, for what must see the tables as they are and not as Marten reads them.</summary>
internal static class Sql
{
    /// <param name="values">They stand as $1, $2, ….</param>
    public static NpgsqlCommand Command(string sql, object[] values, NpgsqlTransaction? transaction = null)
    {
        var command = new NpgsqlCommand(sql, transaction?.Connection, transaction);
        command.Parameters.AddRange(Array.ConvertAll(values, value => new NpgsqlParameter { Value = value }));
        return command;
    }

    /// <summary>Texts, for a parameter that is cast to <c>jsonb[]</c>.</summary>
    public static string[] JsonTexts(IEnumerable<string> texts) => [.. texts.Select(text => JsonSerializer.Serialize(text))];

    public static async Task<object?> RunAsync(this NpgsqlTransaction transaction, string sql, params object[] values)
    {
        await using var command = Command(sql, values, transaction);
        return await command.ExecuteScalarAsync();
    }

    /// <param name="parameters">Each stands as @name.</param>
    public static async Task<List<T>> RowsAsync<T>(
        this IQuerySession db, string sql, Func<DbDataReader, T> read, params (string Name, object? Value)[] parameters)
    {
        await using var command = new NpgsqlCommand(sql);
        foreach (var (name, value) in parameters)
        {
            command.Parameters.AddWithValue(name, value is string text ? text.Replace('\0', '\uFFFD') : value ?? DBNull.Value);
        }

        await using var reader = await db.ExecuteReaderAsync(command);
        var rows = new List<T>();
        while (await reader.ReadAsync())
        {
            rows.Add(read(reader));
        }

        return rows;
    }

    public static T? Get<T>(this DbDataReader row, int column) => row.IsDBNull(column) ? default : row.GetFieldValue<T>(column);
}
