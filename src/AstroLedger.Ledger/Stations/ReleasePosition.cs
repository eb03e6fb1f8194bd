using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Stations;

/// <summary>Undoes <see cref="FixPosition"/>.</summary>
[StoredAs("ReleasePosition")]
public sealed record ReleasePosition(string Station, string Reason) : StationCommand(Station);

[StoredAs("position-released")]
internal sealed record PositionReleased(string Reason) : LedgerEvent<Station>, IHasReason
{
    public override Station ApplyTo(Station before) => before with { Fixed = null };

    public override string Describe() => "position released";
}

public static class ReleasePositionHandler
{
    public static Task<Station> LoadAsync(ReleasePosition command, IDocumentSession db) =>
        StationDirectory.LockAsync(db, command.Station);

    public static NewEvents Handle(ReleasePosition command, Station station)
    {
        var reason = UserInput.Reason(command.Reason);
        if (station.Fixed is null)
        {
            return NewEvents.None;
        }

        command.RequireVersionOf(station);
        return NewEvents.For(station, new PositionReleased(reason));
    }
}
