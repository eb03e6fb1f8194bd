using System.Runtime.InteropServices;
using AstroLedger.Sky;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace AstroLedger.Reports.Exchange;

/// <summary>Opens files with the distribution's SQLite, which only a GeoPackage needs.</summary>
internal static class Sqlite
{
    private static readonly Lazy<bool> IsInstalled = new(Load);

    public static SqliteConnection Open(string path)
    {
        if (!IsInstalled.Value)
        {
            throw new RefusalException(
                "A GeoPackage needs SQLite's library, libsqlite3.so.0. Install the package libsqlite3-0, "
                + "or choose another format.");
        }

        var settings = new SqliteConnectionStringBuilder { DataSource = path, Pooling = false };
        var connection = new SqliteConnection(settings.ConnectionString);
        connection.Open();
        return connection;
    }

    /// <param name="values">They fill the parameters $1, $2 and so on.</param>
    public static void Run(this SqliteConnection file, string sql, params object?[] values)
    {
        using var command = file.CreateCommand();
        command.CommandText = sql;
        foreach (var (index, value) in values.Index())
        {
            command.Parameters.AddWithValue($"${index + 1}", value ?? DBNull.Value);
        }

        command.ExecuteNonQuery();
    }

    public static string Quote(string name) => $"\"{name.Replace("\"", "\"\"")}\"";

    /// <remarks>The provider asks for the name without a version, which only SQLite's developer package has.</remarks>
    private static bool Load()
    {
        if (!NativeLibrary.TryLoad("libsqlite3.so.0", out var library)
            && !NativeLibrary.TryLoad("libsqlite3", out library))
        {
            return false;
        }

        NativeLibrary.SetDllImportResolver(typeof(SQLite3Provider_sqlite3).Assembly, (_, _, _) => library);
        raw.SetProvider(new SQLite3Provider_sqlite3());
        return true;
    }
}
