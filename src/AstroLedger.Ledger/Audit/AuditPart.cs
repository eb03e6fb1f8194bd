using Microsoft.Extensions.DependencyInjection;

namespace AstroLedger.Ledger;

/// <summary>The tables and services of checkpoints.</summary>
internal sealed class AuditPart : LedgerPart
{
    /// <remarks>A milestone's debt is committed with it, so a late commit or a killed process cannot lose it.</remarks>
    public override string Sql => $"""
        create table if not exists ledger.checkpoints (number bigint primary key, data jsonb not null);
        create table if not exists ledger.checkpoint_heads (
            checkpoint bigint not null, place integer not null, kind text not null, id uuid not null, version bigint not null,
            hash text not null);
        create unique index if not exists checkpoint_heads_place on ledger.checkpoint_heads (place, checkpoint desc);
        create table if not exists ledger.checkpoints_owed (event bigint primary key, type text not null);

        create or replace trigger append_only before update or delete or truncate on ledger.checkpoints
            for each statement execute function ledger.refuse('checkpoints are kept for ever');
        create or replace trigger append_only before update or delete or truncate on ledger.checkpoint_heads
            for each statement execute function ledger.refuse('checkpoints are kept for ever');

        create or replace function ledger.owe_checkpoint() returns trigger language plpgsql as $$
        begin
            if new.type in ({Milestones}) then
                insert into ledger.checkpoints_owed values (new.seq_id, new.type);
            end if;
            return new;
        end $$;
        create or replace trigger milestone before insert on ledger.mt_events for each row execute function ledger.owe_checkpoint();
        """;

    private static string Milestones =>
        string.Join(", ", LedgerEvent.Types.Where(typeof(IMilestone).IsAssignableFrom).Select(type => $"'{LedgerEvent.StoredName(type)}'"));

    public override void AddServices(IServiceCollection services) => services
        .AddSingleton<Notary>()
        .AddSingleton<DueCheckpoints>()
        .AddSingleton<IFollowUp>(provider => provider.GetRequiredService<DueCheckpoints>());
}
