using System.Data.Common;
using Npgsql;

namespace AstroLedger.Database;

internal static class DatabaseFault
{
    public const string LostRace = "Others kept changing this record. Nothing was recorded; try again.";

    /// <summary>What the database or its driver said, however deeply it has been wrapped since; null for any other fault.</summary>
    public static DbException? In(Exception? fault) => fault is null ? null : fault as DbException ?? In(fault.InnerException);

    /// <summary>For a caller of the server, who is told neither where the database is nor what it holds.</summary>
    /// <param name="fault">Null where it said nothing in time.</param>
    public static string Explain(DbException? fault) => fault switch
    {
        { SqlState: PostgresErrorCodes.DiskFull } => "The database's disk is full. Try again when room has been made.",
        null or { IsTransient: true } => "The database does not answer. Try again in a moment.",
        _ => "The database failed. The server's log says why.",
    };
}
