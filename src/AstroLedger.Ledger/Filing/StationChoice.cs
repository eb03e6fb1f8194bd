using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Stations;
using AstroLedger.Sky;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Ledger.Filing;

/// <summary>Which station a book is to be filed under: the one that its header names, or that the user chose.</summary>
/// <param name="Chosen">The station that the user says is meant, which settles any doubt.</param>
public sealed record StationChoice(BookSummary Book, string? Chosen)
{
    /// <summary>Two places may have one name. A book further than this from its namesake is not filed there.</summary>
    private static readonly Angle SamePlace = Angle.FromArcminutes(10);

    /// <summary>The station's name; null for a book that stands alone.</summary>
    internal string? Name()
    {
        if (Chosen is null)
        {
            return Book.IsUnderWay ? null : Book.Station;
        }

        if (Book.IsUnderWay)
        {
            throw new RefusalException("A session under way belongs to no station.") { Field = "station" };
        }

        return UserInput.Name(Chosen, "station");
    }

    /// <summary>Takes the stations' lock, and finds the station of that name, if the ledger has one.</summary>
    internal async Task<Station?> LockNamesakeAsync(IDocumentSession db)
    {
        await db.LockDirectoryAsync();
        return Name() is { } name ? await StationDirectory.FindAsync(db, name) : null;
    }

    /// <summary>The book's station, which is established if it is new; null for a book that stands alone.</summary>
    /// <param name="namesake">The station of that name, if the ledger has one.</param>
    /// <param name="sessions">The namesake's sessions, which tell where it is.</param>
    internal Station? Resolve(Station? namesake, IEnumerable<SessionCard> sessions, NewEvents events)
    {
        if (namesake is null)
        {
            return Name() is { } name ? Station.Establish(name, events) : null;
        }

        if (Chosen is null)
        {
            RequireNear(namesake, sessions);
        }

        return namesake;
    }

    private void RequireNear(Station station, IEnumerable<SessionCard> sessions)
    {
        var distancesRadians = sessions
            .Where(card => !card.IsWithdrawn && card.Position is not null)
            .Select(card => Book.Position?.DistanceTo(card.Position!.Value).Radians);
        if (distancesRadians.Any(radians => radians <= SamePlace.Radians) || distancesRadians.Min() is not { } least)
        {
            return;
        }

        var distance = AngleFormat.Size(new Angle(least));
        var message = $"this position is {distance} from the station '{station.Name}' that the ledger has. "
            + $"Say which is meant: --station \"{station.Name}\" for that one, "
            + "or --station with a new name for another.";
        throw new ConflictException(message) { Field = "station" };
    }
}
