namespace AstroLedger.Ledger;

/// <summary>
/// Declares a station's astronomic position known. Its sessions are then reduced at it, and not at their occupation's own.
/// </summary>
public sealed record FixPosition(string Station, string Latitude, string Longitude, string? Height, string Reason);

public sealed record ReleasePosition(string Station, string Reason);

public sealed record FixedPosition(Reading Latitude, Reading Longitude, Reading? Height)
{
    internal Site ToSite() =>
        new(Fields.Latitude.Value(Latitude), Fields.Longitude.Value(Longitude), Height is null ? 0 : Fields.Height.Value(Height));
}

[StoredAs("position-fixed")]
internal sealed record PositionFixed(FixedPosition Position, string Reason) : LedgerEvent<Station>, IHasReason
{
    public override Station ApplyTo(Station before) => before with { Fixed = Position };

    public override string Describe() => $"position fixed at {Position.Latitude.Written}, {Position.Longitude.Written}";
}

[StoredAs("position-released")]
internal sealed record PositionReleased(string Reason) : LedgerEvent<Station>, IHasReason
{
    public override Station ApplyTo(Station before) => before with { Fixed = null };

    public override string Describe() => "position released";
}

public static class FixPositionHandler
{
    public static async Task Handle(FixPosition command, IDocumentSession db)
    {
        var (station, append) = await Register.OpenAsync(db, command.Station);
        var position = new FixedPosition(
            Fields.Latitude.Read(command.Latitude), Fields.Longitude.Read(command.Longitude), Written.Value(Fields.Height, command.Height));
        append(position == station.Fixed
            ? throw new ConflictException($"{station.Name} is already fixed there.")
            : new PositionFixed(position, Given.Reason(command.Reason)));
    }

    public static async Task Handle(ReleasePosition command, IDocumentSession db)
    {
        var (station, append) = await Register.OpenAsync(db, command.Station);
        append(station.Fixed is null
            ? throw new ConflictException($"The position of {station.Name} is not fixed.")
            : new PositionReleased(Given.Reason(command.Reason)));
    }
}
