using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Constants;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Stations;

/// <summary>Renames a mark in all of a station's results. Given another mark's name, the two become one.</summary>
[StoredAs("RenameMark")]
public sealed record RenameMark(string Station, string Mark, string Name, string Reason) : StationCommand(Station);

[StoredAs("mark-renamed")]
internal sealed record MarkRenamed(string Was, string Name, string Reason) : LedgerEvent<Station>, IHasReason
{
    public override Station ApplyTo(Station before)
    {
        var markNames = before.MarkNames
            .Select(mark => Names.Same(mark.Now, Was) ? mark with { Now = Name } : mark)
            .Append(new MarkName(Was, Name))
            .DistinctBy(mark => Names.Key(mark.Written));
        return before with { MarkNames = [.. markNames] };
    }

    public override string Describe() => $"mark {Was} renamed to {Name}";
}

public static class RenameMarkHandler
{
    public static async Task<(Station, IReadOnlyList<Session>, ReductionConstants)> LoadAsync(
        RenameMark command, IDocumentSession db)
    {
        var station = await StationDirectory.LockAsync(db, command.Station);
        return (station, await Session.AtStationAsync(db, station.Id), await LedgerConstants.AdoptedAsync(db));
    }

    public static NewEvents Handle(
        RenameMark command, Station station, IReadOnlyList<Session> sessions, ReductionConstants constants)
    {
        var name = UserInput.Name(command.Name);
        var marksBySession = sessions
            .Where(session => !session.IsWithdrawn)
            .ToDictionary(session => session.Id, session => station.WithMarkNames(session.Book).MarkNames().ToList());
        var reason = UserInput.Reason(command.Reason);
        List<string> allMarks = [.. marksBySession.Values.SelectMany(marks => marks)];
        var isRepeat = station.MarkNames.Any(mark => Names.Same(mark.Written, command.Mark) && mark.Now == name)
            && !allMarks.Exists(mark => Names.Same(mark, command.Mark));
        var was = isRepeat ? name : RequireMark(station, command.Mark, allMarks);
        if (was == name)
        {
            return NewEvents.None;
        }

        command.RequireVersionOf(station);
        foreach (var (id, marks) in marksBySession)
        {
            if (marks.Count(mark => Names.Same(mark, was) || Names.Same(mark, name)) > 1)
            {
                var message = $"Session {Session.ShortId(id)} sights both '{was}' and '{name}', so they are two marks.";
                throw new ConflictException(message) { Field = "name" };
            }
        }

        if (station.LocationOf(name) is { } other && station.LocationOf(was)?.IsSamePlaceAs(other) == false)
        {
            var message = $"'{was}' and '{name}' have different coordinates. Remove those of one first.";
            throw new ConflictException(message) { Field = "name" };
        }

        if (constants.Sky.Find(name) is not null)
        {
            var message = $"'{name}' is a body in the sky, and its sights would be taken for the mark's. "
                + "Choose another name.";
            throw new RefusalException(message) { Field = "name" };
        }

        return NewEvents.For(station, new MarkRenamed(was, name, reason));
    }

    /// <summary>The mark as the station spells it.</summary>
    internal static string RequireMark(Station station, string wanted, List<string> marks)
    {
        if (marks.Find(mark => Names.Same(mark, wanted)) is { } found)
        {
            return found;
        }

        var message = $"{station.Name} has no mark '{Spelling.Quotable(wanted)}'.{Spelling.Suggest(wanted, marks)}";
        throw new NotFoundException(message) { Field = "mark" };
    }
}
