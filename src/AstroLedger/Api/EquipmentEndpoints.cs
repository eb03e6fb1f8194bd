using AstroLedger.Ledger;
using Marten;
using Wolverine.Http;

namespace AstroLedger.Api;

public sealed record NewSignal(string Date, string Clock, string Signal, string? Keeps = null, string? Longitude = null);

public sealed record NewReset(string At, string Reason);

public sealed record WrongLine(int Line, string Reason);

[Tags("Chronometers and instruments")]
public static class EquipmentEndpoints
{
    [WolverineGet("/api/chronometers")]
    public static Task<IReadOnlyList<EquipmentListing>> Chronometers(IQuerySession db) => ChronometerView.ListAsync(db);

    [WolverineGet("/api/chronometers/{name}")]
    public static Task<ChronometerView> Chronometer(string name, IQuerySession db) => ChronometerView.LoadAsync(db, name.Decoded());

    [WolverinePost("/api/chronometers/{name}/signals")]
    public static Task<ChronometerView> Signal(NewSignal body, string name, HttpContext http, IQuerySession db) =>
        LogAsync(http, db, name, new LogSignal(name.Decoded(), body.Date, body.Clock, body.Signal, body.Keeps, body.Longitude));

    [WolverinePost("/api/chronometers/{name}/resets")]
    public static Task<ChronometerView> Reset(NewReset body, string name, HttpContext http, IQuerySession db) =>
        LogAsync(http, db, name, new ResetChronometer(name.Decoded(), body.At, body.Reason));

    [WolverinePost("/api/chronometers/{name}/strike")]
    public static Task<ChronometerView> Strike(WrongLine body, string name, HttpContext http, IQuerySession db) =>
        LogAsync(http, db, name, new StrikeJournalLine(name.Decoded(), body.Line, body.Reason));

    [WolverineGet("/api/instruments")]
    public static Task<IReadOnlyList<EquipmentListing>> Instruments(IQuerySession db) => InstrumentView.ListAsync(db);

    [WolverineGet("/api/instruments/{name}")]
    public static Task<InstrumentView> Instrument(string name, IQuerySession db) => InstrumentView.LoadAsync(db, name.Decoded());

    private static async Task<ChronometerView> LogAsync(HttpContext http, IQuerySession db, string name, object command)
    {
        await http.SendAsync(command);
        return await Chronometer(name, db);
    }
}
