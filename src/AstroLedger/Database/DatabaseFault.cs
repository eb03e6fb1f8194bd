using System.Data.Common;
using Npgsql;

namespace AstroLedger.Database;

/// <summary>Finds and words the failures of the database.</summary>
internal static class DatabaseFault
{
    public const string LostRace = "Others kept changing this record. Nothing was recorded; try again.";

    /// <summary>The database's own exception, however deeply it is wrapped; null for any other fault.</summary>
    public static DbException? FindIn(Exception? fault) => fault switch
    {
        null => null,
        DbException database => database,
        _ => FindIn(fault.InnerException),
    };

    /// <summary>A message for the server's callers, who must not learn where the database is.</summary>
    /// <param name="fault">Null where the database did not answer in time.</param>
    public static string Explain(DbException? fault) => fault switch
    {
        { SqlState: PostgresErrorCodes.DiskFull } => "The database's disk is full. Try again when room has been made.",
        null or { IsTransient: true } => "The database does not answer. Try again in a moment.",
        _ => "The database failed. The server's log says why.",
    };
}
