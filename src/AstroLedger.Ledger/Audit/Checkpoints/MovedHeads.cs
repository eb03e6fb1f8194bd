using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Storage;
using Npgsql;

namespace AstroLedger.Ledger.Audit.Checkpoints;

/// <summary>The list of the streams, and of the subjects' results, that have grown since the last checkpoint.</summary>
/// <remarks>
/// Triggers add a row in the transaction that causes it, and a checkpoint removes only the rows that its snapshot saw.
/// So a commit that comes late is left for the next one. The list only says where to look: nothing is signed or
/// verified on its word.
/// </remarks>
internal static class MovedHeads
{
    public const string TableName = "moved_heads";

    public const string Sql = $"""
        create table if not exists ledger.moved_heads (
            number bigserial primary key,
            kind text not null,
            id uuid not null);

        create or replace function ledger.note_moved_stream() returns trigger language plpgsql as $$
        begin
            insert into ledger.moved_heads (kind, id) values ('{Head.OfStream}', new.id);
            return null;
        end $$;

        create or replace function ledger.note_moved_results() returns trigger language plpgsql as $$
        begin
            insert into ledger.moved_heads (kind, id) values ('{Head.OfResults}', new.subject);
            return null;
        end $$;

        create or replace trigger moved after insert or update on ledger.mt_streams
            for each row execute function ledger.note_moved_stream();
        create or replace trigger moved after insert on ledger.mt_doc_reduction
            for each row execute function ledger.note_moved_results();
        """;

    private const int RowsInStatement = 10_000;

    /// <summary>Removes the rows that a snapshot has, if the transaction commits.</summary>
    public static async Task RemoveAsync(NpgsqlTransaction transaction, Snapshot snapshot)
    {
        var seen = snapshot.RowsAsync("select number from ledger.moved_heads", row => row.GetInt64(0));
        await foreach (var numbers in seen.Chunk(RowsInStatement))
        {
            await transaction.RunAsync("delete from ledger.moved_heads where number = any($1)", numbers);
        }
    }
}
