using JasperFx.Events.Projections;
using Microsoft.Extensions.DependencyInjection;

namespace AstroLedger.Ledger;

/// <summary>The tables and services of programmes and standards.</summary>
internal sealed class ProgrammePart : LedgerPart
{
    public override string Sql => "create table if not exists ledger.programmes_due (id bigserial primary key, programme uuid not null);";

    public override void Configure(StoreOptions options)
    {
        options.Projections.Add(new StateProjection<Programme>(), ProjectionLifecycle.Inline);
        options.Projections.Add(new StateProjection<StandardEdits>(), ProjectionLifecycle.Inline);
        options.Schema.For<Programme>().DocumentAlias("programme").Duplicate(one => one.Station).Duplicate(one => one.State);
        options.Schema.For<StandardEdits>().DocumentAlias("standard");
        options.Schema.For<ProgrammeSaga>().DocumentAlias("programme_saga").Duplicate(saga => saga.Alarm!);
    }

    public override void AddServices(IServiceCollection services) => services.AddSingleton<IFollowUp, ProgrammesDue>();
}
