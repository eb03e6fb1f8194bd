using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Filing;

/// <summary>
/// Makes two stations one: the sessions, programmes and names of the first go to the second, and so do its fixed
/// position and its geodetic coordinates if the second has none. <see cref="SeparateStation"/> undoes it.
/// </summary>
/// <param name="AllowDistant">Whether the two may lie over 10′ apart.</param>
[StoredAs("MergeStations")]
public sealed record MergeStations(string Station, string Into, string Reason, bool AllowDistant = false)
    : StationCommand(Station);

/// <summary>The station that is to go, with all that moves from it.</summary>
public sealed record MergeSource(Station Station, IReadOnlyList<Session> Sessions, IReadOnlyList<Programme> Programmes);

/// <summary>The station that is to stay.</summary>
public sealed record MergeTarget(Station Station, IReadOnlyList<Session> Sessions);

public static class MergeStationsHandler
{
    public static async Task<(MergeSource, MergeTarget)> LoadAsync(MergeStations command, IDocumentSession db)
    {
        var station = await StationDirectory.LockAsync(db, command.Station);
        var into = await StationDirectory.RequireAsync(db, command.Into, "into");
        var programmes = new List<Programme>();
        foreach (var programme in await Programme.AtAsync(db, [station.Id]))
        {
            programmes.Add(await Programme.LockAsync(db, programme.Name));
        }

        var source = new MergeSource(station, await Session.AtStationAsync(db, station.Id), programmes);
        return (source, new MergeTarget(into, await Session.AtStationAsync(db, into.Id)));
    }

    public static NewEvents Handle(MergeStations command, MergeSource source, MergeTarget target)
    {
        var reason = UserInput.Reason(command.Reason);
        var station = source.Station;
        var into = target.Station;
        if (station.Id == into.Id)
        {
            // The first name is one that the station has taken over or given up, so the merger is a repeat.
            if (!Names.Same(command.Station, into.Name))
            {
                return NewEvents.None;
            }

            var names = $"'{Spelling.Quotable(command.Station)}' and '{Spelling.Quotable(command.Into)}'";
            throw new ConflictException($"{names} are one station.") { Field = "into" };
        }

        command.RequireVersionOf(station);
        if (!command.AllowDistant)
        {
            RequireNear(source, target);
        }

        SharedSights.RequireNone(source.Sessions, target.Sessions);
        var isFixedSetAside = into.Fixed is not null && station.Fixed?.SaysTheSameAs(into.Fixed) == false;
        var isGeodeticSetAside =
            station.Geodetic is not null && !StoredJson.AreSame(station.Geodetic, into.Geodetic ?? station.Geodetic);
        var absorbed = new StationAbsorbed(station.Id, station.Name, station.Keys, station.MarkNames, reason)
        {
            Fixed = station.Fixed,
            Identifier = station.Identifier,
            IsFixedSetAside = isFixedSetAside ? true : null,
            Geodetic = station.Geodetic,
            IsGeodeticSetAside = isGeodeticSetAside ? true : null,
            MarkLocations = station.MarkLocations,
        };
        var events = new NewEvents().Add(station, new StationMerged(into.Id, into.Name, reason)).Add(into, absorbed);
        foreach (var session in source.Sessions)
        {
            events.Add(session, new SessionMoved(into.Id, into.Name, reason));
        }

        foreach (var programme in source.Programmes)
        {
            events.Add(programme, new ProgrammeMoved(into.Id, into.Name));
        }

        return events;
    }

    private static void RequireNear(MergeSource source, MergeTarget target)
    {
        var arriving = DistanceGuard.PositionsOf(source.Station, source.Sessions);
        if (DistanceGuard.Excess(arriving, DistanceGuard.PositionsOf(target.Station, target.Sessions)) is { } distance)
        {
            throw DistanceGuard.Refusal($"{source.Station.Name} lies {distance} from {target.Station.Name}");
        }
    }
}
