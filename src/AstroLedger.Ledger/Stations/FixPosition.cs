using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky.Places;

namespace AstroLedger.Ledger.Stations;

/// <summary>
/// Declares a station's astronomic position known. Its sessions are then reduced at that position, and not at the one
/// that their occupation determines.
/// </summary>
/// <param name="Height">It is only kept on record. Each session is reduced at the height in its own book.</param>
/// <param name="AllowDistant">Whether it may lie over 10′ from where the station's books put it.</param>
[StoredAs("FixPosition")]
public sealed record FixPosition(
    string Station, string Latitude, string Longitude, string? Height, string Reason, bool AllowDistant = false)
    : StationCommand(Station);

public sealed record FixedPosition(Reading Latitude, Reading Longitude, Reading? Height)
{
    internal Site ToSite()
    {
        var heightMetres = Height is null ? 0 : Fields.Height.Value(Height);
        return new Site(Fields.Latitude.Value(Latitude), Fields.Longitude.Value(Longitude), heightMetres);
    }

    internal bool SaysTheSameAs(FixedPosition? other) =>
        ToSite() == other?.ToSite() && (Height is null) == (other.Height is null);

    internal string Describe() => $"{Latitude.Written}, {Longitude.Written}";
}

[StoredAs("position-fixed")]
internal sealed record PositionFixed(FixedPosition Position, string Reason) : LedgerEvent<Station>, IHasReason
{
    public override Station ApplyTo(Station before) => before with { Fixed = Position };

    public override string Describe() => $"position fixed at {Position.Describe()}";
}

public static class FixPositionHandler
{
    public static async Task<(Station, IReadOnlyList<Session>)> LoadAsync(FixPosition command, IDocumentSession db)
    {
        var station = await StationDirectory.LockAsync(db, command.Station);
        return (station, await Session.AtStationAsync(db, station.Id));
    }

    public static NewEvents Handle(FixPosition command, Station station, IReadOnlyList<Session> sessions)
    {
        var reason = UserInput.Reason(command.Reason);
        var position = new FixedPosition(
            Fields.Latitude.Read(command.Latitude),
            Fields.Longitude.Read(command.Longitude),
            WrittenValues.ReadValue(Fields.Height, command.Height));
        if (position.SaysTheSameAs(station.Fixed))
        {
            return NewEvents.None;
        }

        command.RequireVersionOf(station);
        if (!command.AllowDistant)
        {
            RequireNear(position, station, [.. DistanceGuard.BooksOf(sessions)]);
        }

        return NewEvents.For(station, new PositionFixed(position, reason));
    }

    /// <summary>A header's guess may be poor, so a position is also accepted near what the books determine.</summary>
    private static void RequireNear(FixedPosition position, Station station, List<FieldBook> books)
    {
        PartialPosition[] declared = [new(position.ToSite())];
        var booked = books.ConvertAll(DistanceGuard.Locate);
        if (DistanceGuard.Excess(declared, booked) is not null
            && DistanceGuard.Excess(declared, [.. booked, .. books.Select(DistanceGuard.Determine)]) is { } distance)
        {
            throw DistanceGuard.Refusal($"{position.Describe()} lies {distance} from the books of {station.Name}");
        }
    }
}
