using AstroLedger.Ledger.Input;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Imports;

public static class ImportRefusal
{
    /// <summary>One refusal for all the books that were refused, or null if there are none.</summary>
    public static RefusalException? ToRefusal(this ImportReport report)
    {
        if (report.Refused.Count == 0)
        {
            return null;
        }

        var message = string.Join('\n', report.Refused.Select(book => book.Message));
        return report.Refused.All(book => book.IsConflict)
            ? new ConflictException(message)
            : new RefusalException(message);
    }
}
