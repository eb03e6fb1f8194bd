using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Equipment;
using AstroLedger.Web;
using Marten;
using Wolverine.Http;

namespace AstroLedger.Api;

public sealed record LogSignalRequest(
    string Date, string Clock, string Signal, string? Keeps = null, string? Longitude = null);

public sealed record ResetChronometerRequest(string At, string Reason);

public sealed record StrikeJournalLineRequest(int Line, string Reason);

[Tags("Chronometers and instruments")]
public static class EquipmentEndpoints
{
    [WolverineGet("/api/chronometers"), RequireRole(Role.Reader)]
    public static Task<IReadOnlyList<EquipmentListing>> ListChronometers(IQuerySession db) =>
        ChronometerView.ListAsync(db);

    [WolverineGet("/api/chronometers/{name}"), RequireRole(Role.Reader)]
    public static Task<ChronometerView> ShowChronometer(string name, IQuerySession db) =>
        ChronometerView.LoadAsync(db, name);

    [WolverinePost("/api/chronometers/{name}/signals"), RequireRole(Role.Observer)]
    public static async Task<ChronometerView> AddSignal(
        LogSignalRequest body, string name, HttpContext http, IQuerySession db)
    {
        await http.SendAsync(new LogSignal(name, body.Date, body.Clock, body.Signal, body.Keeps, body.Longitude));
        return await ShowChronometer(name, db);
    }

    [WolverinePost("/api/chronometers/{name}/resets"), RequireRole(Role.Observer)]
    public static async Task<ChronometerView> AddReset(
        ResetChronometerRequest body, string name, HttpContext http, IQuerySession db)
    {
        await http.SendAsync(new ResetChronometer(name, body.At, body.Reason));
        return await ShowChronometer(name, db);
    }

    [WolverinePost("/api/chronometers/{name}/strike"), RequireRole(Role.Observer)]
    public static async Task<ChronometerView> Strike(
        StrikeJournalLineRequest body, string name, HttpContext http, IQuerySession db)
    {
        await http.SendAsync(new StrikeJournalLine(name, body.Line, body.Reason));
        return await ShowChronometer(name, db);
    }

    [WolverineGet("/api/instruments"), RequireRole(Role.Reader)]
    public static Task<IReadOnlyList<EquipmentListing>> ListInstruments(IQuerySession db) =>
        InstrumentView.ListAsync(db);

    [WolverineGet("/api/instruments/{name}"), RequireRole(Role.Reader)]
    public static Task<InstrumentView> ShowInstrument(string name, IQuerySession db) =>
        InstrumentView.LoadAsync(db, name);
}
