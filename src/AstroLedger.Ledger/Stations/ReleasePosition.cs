using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Stations;

/// <summary>Undoes <see cref="FixPosition"/>.</summary>
[StoredAs("ReleasePosition")]
public sealed record ReleasePosition(string Station, string Reason);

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
        if (station.Fixed is null)
        {
            throw new ConflictException($"The position of {station.Name} is not fixed.");
        }

        return NewEvents.For(station, new PositionReleased(UserInput.Reason(command.Reason)));
    }
}
