using AstroLedger.Ledger.Storage;

namespace AstroLedger.Ledger.Publishing;

/// <summary>What a <see cref="ProcessorShare"/> knows of the ledger's other processes.</summary>
public interface IOtherProcesses
{
    /// <summary>Whether any process has lately changed a session that is still open.</summary>
    Task<bool> HaveBookedAsync(TimeSpan within);

    /// <summary>Runs work on one of so many cores, which all the processes of this machine share.</summary>
    Task RunOnSharedCoreAsync(int cores, Func<Task> work);
}

/// <summary>The processes meet in the database, so a command on the command line gives way to a server too.</summary>
internal sealed class OtherProcesses(IDocumentStore store) : IOtherProcesses
{
    public async Task<bool> HaveBookedAsync(TimeSpan within)
    {
        const string Query =
            "select exists (select from ledger.mt_doc_session where state = 'Open' and mt_last_modified > now() - ?)";
        await using var db = store.QuerySession();
        return await db.QueryAsync<bool>(Query, within) is [true];
    }

    public async Task RunOnSharedCoreAsync(int cores, Func<Task> work)
    {
        await using var db = store.LightweightSession();
        await db.LockCoreAsync(cores);
        await work();
    }
}
