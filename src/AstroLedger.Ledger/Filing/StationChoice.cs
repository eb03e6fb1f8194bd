using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Stations;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Filing;

/// <summary>Which station a book is to be filed under: the one that its header names, or that the user chose.</summary>
/// <param name="Chosen">The station that the user says is meant, which settles any doubt.</param>
public sealed record StationChoice(BookSummary Book, string? Chosen)
{
    /// <summary>Whether the book may lie far from its station. By default, choosing the station allows that.</summary>
    public bool AllowsDistance { get; init; } = Chosen is not null;

    /// <summary>Whether the book is recorded already, so that only a flag can override the distance.</summary>
    internal bool IsRecorded { get; init; }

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
    internal Station? Resolve(Station? namesake, IEnumerable<Session> sessions, NewEvents events)
    {
        if (namesake is null)
        {
            return Name() is { } name ? Station.Establish(name, events) : null;
        }

        if (!AllowsDistance)
        {
            RequireNear(namesake, sessions);
        }

        return namesake;
    }

    private void RequireNear(Station station, IEnumerable<Session> sessions)
    {
        var positions = DistanceGuard.PositionsOf(station, sessions);
        if (DistanceGuard.Excess([DistanceGuard.Locate(Book.Book)], positions) is not { } distance)
        {
            return;
        }

        if (IsRecorded)
        {
            throw DistanceGuard.Refusal($"The session lies {distance} from {station.Name}");
        }

        var message = $"this position is {distance} from the station '{station.Name}' that the ledger has. "
            + "Say which station is meant: that one, or another under a new name.";
        throw new ConflictException(message) { Field = "station" };
    }
}
