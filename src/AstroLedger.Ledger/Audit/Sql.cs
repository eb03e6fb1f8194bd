using Npgsql;

namespace AstroLedger.Ledger;

/// <summary>Plain SQL, for what must see the tables as they are and not as Marten reads them. Values stand as $1, $2, ….</summary>
internal static class Sql
{
    public static NpgsqlCommand Command(string sql, object[] values, NpgsqlTransaction? transaction = null)
    {
        var command = new NpgsqlCommand(sql, transaction?.Connection, transaction);
        command.Parameters.AddRange(Array.ConvertAll(values, value => new NpgsqlParameter { Value = value }));
        return command;
    }

    public static async Task<object?> RunAsync(this NpgsqlTransaction transaction, string sql, params object[] values)
    {
        await using var command = Command(sql, values, transaction);
        return await command.ExecuteScalarAsync();
    }
}
