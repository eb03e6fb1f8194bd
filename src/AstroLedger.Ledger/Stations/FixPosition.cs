using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky.Places;

namespace AstroLedger.Ledger.Stations;

/// <summary>
/// Declares a station's astronomic position known. Its sessions are then reduced at that position, and not at the one
/// that their occupation determines.
/// </summary>
[StoredAs("FixPosition")]
public sealed record FixPosition(string Station, string Latitude, string Longitude, string? Height, string Reason);

public sealed record FixedPosition(Reading Latitude, Reading Longitude, Reading? Height)
{
    internal Site ToSite()
    {
        var heightMetres = Height is null ? 0 : Fields.Height.Value(Height);
        return new Site(Fields.Latitude.Value(Latitude), Fields.Longitude.Value(Longitude), heightMetres);
    }
}

[StoredAs("position-fixed")]
internal sealed record PositionFixed(FixedPosition Position, string Reason) : LedgerEvent<Station>, IHasReason
{
    public override Station ApplyTo(Station before) => before with { Fixed = Position };

    public override string Describe() => $"position fixed at {Position.Latitude.Written}, {Position.Longitude.Written}";
}

public static class FixPositionHandler
{
    public static Task<Station> LoadAsync(FixPosition command, IDocumentSession db) =>
        StationDirectory.LockAsync(db, command.Station);

    public static NewEvents Handle(FixPosition command, Station station)
    {
        var position = new FixedPosition(
            Fields.Latitude.Read(command.Latitude),
            Fields.Longitude.Read(command.Longitude),
            WrittenValues.ReadValue(Fields.Height, command.Height));
        if (position == station.Fixed)
        {
            throw new ConflictException($"{station.Name} is already fixed there.");
        }

        return NewEvents.For(station, new PositionFixed(position, UserInput.Reason(command.Reason)));
    }
}
