using System.ComponentModel;
using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Results;
using Marten;
using Wolverine.Http;

namespace AstroLedger.Api;

[Tags("Stations")]
[StrictQuery]
public static class ProfileEndpoints
{
    [WolverineGet("/api/profile"), RequireRole(Role.Reader)]
    public static Task<ProfileView> LevelProfile(
        [Description("Each station, in the order of the line. A loop ends with its first.")] string[]? station,
        string? constants,
        IQuerySession db) => ProfileView.LoadAsync(db, station ?? [], constants);
}
