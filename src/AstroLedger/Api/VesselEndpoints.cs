using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Equipment;
using Marten;
using Wolverine.Http;

namespace AstroLedger.Api;

[Tags("Vessels")]
public static class VesselEndpoints
{
    [WolverineGet("/api/vessels"), RequireRole(Role.Reader)]
    public static Task<IReadOnlyList<EquipmentListing>> List(IQuerySession db) => VesselView.ListAsync(db);

    [WolverineGet("/api/vessels/{name}"), RequireRole(Role.Reader)]
    public static Task<VesselView> Show(string name, IQuerySession db) => VesselView.LoadAsync(db, name);
}
