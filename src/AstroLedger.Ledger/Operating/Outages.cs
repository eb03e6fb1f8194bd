using System.Data.Common;
using Microsoft.Extensions.DependencyInjection;
using Wolverine;
using Wolverine.ErrorHandling;

namespace AstroLedger.Ledger;

/// <summary>A queued message that meets a database which is away or full is not at fault. It waits its turn, and is not parked.</summary>
/// <remarks>A command that somebody is waiting for is not tried again: they are told.</remarks>
internal sealed class Outages : LedgerPart
{
    public override void AddServices(IServiceCollection services) => services.ConfigureWolverine(options =>
        options.OnException(IsOutage).ScheduleRetryIndefinitely(TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(10)));

    private static bool IsOutage(Exception? fault) =>
        fault is DbException { IsTransient: true } || (fault is not null && IsOutage(fault.InnerException));
}
