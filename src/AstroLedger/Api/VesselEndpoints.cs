using AstroLedger.Ledger;
using Marten;
using Wolverine.Http;

namespace AstroLedger.Api;

[Tags("Vessels")]
public static class VesselEndpoints
{
    [WolverineGet("/api/vessels")]
    public static Task<IReadOnlyList<EquipmentListing>> Vessels(IQuerySession db) => VesselView.ListAsync(db);

    [WolverineGet("/api/vessels/{name}")]
    public static Task<VesselView> Vessel(string name, IQuerySession db) => VesselView.LoadAsync(db, name.Decoded());
}
