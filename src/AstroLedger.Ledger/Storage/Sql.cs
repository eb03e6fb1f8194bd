using System.Data.Common;
using System.Text.Json;
using Npgsql;

namespace AstroLedger.Ledger.Storage;

/// <summary>Plain SQL, for code that must see the tables as they are and not as Marten reads them.</summary>
internal static class Sql
{
    /// <param name="values">The parameters, which stand in the SQL as $1, $2 and so on.</param>
    public static NpgsqlCommand Command(string sql, object[] values, NpgsqlTransaction? transaction = null)
    {
        var command = new NpgsqlCommand(sql, transaction?.Connection, transaction);
        foreach (var value in values)
        {
            command.Parameters.Add(new NpgsqlParameter { Value = value });
        }

        return command;
    }

    /// <summary>Each text as a JSON string, for a parameter that is cast to <c>jsonb[]</c>.</summary>
    public static string[] JsonTexts(IEnumerable<string> texts) =>
        [.. texts.Select(text => JsonSerializer.Serialize(text))];

    /// <returns>The first value of the first row, if there is one.</returns>
    public static async Task<object?> RunAsync(this NpgsqlTransaction transaction, string sql, params object[] values)
    {
        await using var command = Command(sql, values, transaction);
        return await command.ExecuteScalarAsync();
    }

    /// <param name="parameters">Each stands in the SQL as @name.</param>
    public static async Task<List<T>> RowsAsync<T>(
        this IQuerySession db,
        string sql,
        Func<DbDataReader, T> readRow,
        params (string Name, object? Value)[] parameters)
    {
        await using var command = new NpgsqlCommand(sql);
        foreach (var (name, value) in parameters)
        {
            command.Parameters.AddWithValue(name, ToParameter(value));
        }

        await using var reader = await db.ExecuteReaderAsync(command);
        var rows = new List<T>();
        while (await reader.ReadAsync())
        {
            rows.Add(readRow(reader));
        }

        return rows;
    }

    public static T? Get<T>(this DbDataReader row, int column) =>
        row.IsDBNull(column) ? default : row.GetFieldValue<T>(column);

    /// <remarks>PostgreSQL refuses a text that holds a zero byte, even in a comparison.</remarks>
    private static object ToParameter(object? value) => value switch
    {
        null => DBNull.Value,
        string text => text.Replace('\0', '\uFFFD'),
        _ => value,
    };
}
