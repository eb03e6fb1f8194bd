using AstroLedger.FieldBooks.ReferenceData;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reduction.Stations;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Ledger.Stations;

/// <summary>
/// Keeps two places from becoming one station. Every command that brings a book, a station or a position to a station
/// asks here. If the user overrides it, the station's reduction warns of the distance.
/// </summary>
internal static class DistanceGuard
{
    /// <summary>How far some positions lie from a station, in words; null if they may be the station's own.</summary>
    public static string? Excess(IReadOnlyList<PartialPosition> arriving, IReadOnlyList<PartialPosition> station)
    {
        var separation = PartialPosition.Separation(arriving, station);
        return separation > PartialPosition.SamePlace ? AngleFormat.Size(separation) : null;
    }

    /// <param name="fault">What lies how far from what, as a sentence without its stop.</param>
    public static ConflictException Refusal(string fault) =>
        new($"{fault}, too far for one station. If that is meant, allow the distance.")
        {
            Field = OverrideFields.Distance,
        };

    /// <summary>Where a station is said to be: by its own record, and by each book that is not withdrawn.</summary>
    public static List<PartialPosition> PositionsOf(Station station, IEnumerable<Session> sessions)
    {
        var positions = BooksOf(sessions).Select(Locate).ToList();
        if (station.Fixed is { } known)
        {
            positions.Add(new PartialPosition(known.ToSite()));
        }

        if (station.Geodetic is { } geodetic)
        {
            positions.Add(new PartialPosition(geodetic.Site));
        }

        return positions;
    }

    /// <summary>Where a book says that it was observed. Only a fix that has no guess is reduced to find out.</summary>
    public static PartialPosition Locate(FieldBook book) =>
        BookSummary.BookedPosition(book) is { IsUnknown: false } booked ? booked : Determine(book);

    /// <summary>The coordinates that a book gives alone. Any constants will do, as only minutes matter.</summary>
    public static PartialPosition Determine(FieldBook book)
    {
        try
        {
            var constants = ReferenceLibrary.Shared.Load(BuiltInConstants.Find(BuiltInConstants.DefaultAlias)!);
            var result = Reducer.Reduce(book, constants);
            return new PartialPosition(result.Latitude?.Angle, result.Longitude?.Angle);
        }
        catch (BookException)
        {
            return default;
        }
    }

    public static IEnumerable<FieldBook> BooksOf(IEnumerable<Session> sessions) =>
        sessions.Where(session => !session.IsWithdrawn).Select(session => session.Book);
}
