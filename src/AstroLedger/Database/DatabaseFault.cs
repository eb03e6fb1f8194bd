using System.Data.Common;

namespace AstroLedger.Database;

internal static class DatabaseFault
{
    /// <summary>What the database or its driver said, however deeply it has been wrapped since; null for any other fault.</summary>
    public static DbException? In(Exception? fault) => fault is null ? null : fault as DbException ?? In(fault.InnerException);
}
