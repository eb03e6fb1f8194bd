using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction;

namespace AstroLedger.Ledger.Stations;

/// <summary>Undoes <see cref="RenameMark"/>, also where that made two marks one.</summary>
/// <param name="Mark">As the books write it.</param>
[StoredAs("RestoreMark")]
public sealed record RestoreMark(string Station, string Mark, string Reason) : StationCommand(Station);

/// <param name="Was">What the mark was called until now.</param>
/// <param name="Name">What the books call it.</param>
[StoredAs("mark-restored")]
internal sealed record MarkRestored(string Was, string Name, string Reason) : LedgerEvent<Station>, IHasReason
{
    public override Station ApplyTo(Station before) =>
        before with { MarkNames = [.. before.MarkNames.Where(mark => !Names.Same(mark.Written, Name))] };

    public override string Describe() => $"mark {Name} no longer called {Was}";
}

public static class RestoreMarkHandler
{
    public static async Task<(Station, IReadOnlyList<Session>)> LoadAsync(RestoreMark command, IDocumentSession db)
    {
        var station = await StationDirectory.LockAsync(db, command.Station);
        return (station, await Session.AtStationAsync(db, station.Id));
    }

    public static NewEvents Handle(RestoreMark command, Station station, IReadOnlyList<Session> sessions)
    {
        var reason = UserInput.Reason(command.Reason);
        var standing = sessions.Where(session => !session.IsWithdrawn).ToList();
        if (station.MarkNames.FirstOrDefault(mark => Names.Same(mark.Written, command.Mark)) is not { } renamed)
        {
            RenameMarkHandler.RequireMark(
                station, command.Mark, [.. standing.SelectMany(session => session.Book.MarkNames())]);
            return NewEvents.None;
        }

        command.RequireVersionOf(station);
        var restored = new MarkRestored(renamed.Now, renamed.Written, reason);
        var after = restored.ApplyTo(station);
        foreach (var session in standing)
        {
            if (after.WithMarkNames(session.Book).MarkNames().Count(mark => Names.Same(mark, renamed.Written)) > 1)
            {
                var message = $"Another mark of session {Session.ShortId(session.Id)} is now called "
                    + $"'{renamed.Written}'. Rename that one first.";
                throw new ConflictException(message) { Field = "mark" };
            }
        }

        return NewEvents.For(station, restored);
    }
}
