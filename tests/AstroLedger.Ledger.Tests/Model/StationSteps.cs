using System.Text;
using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Coordinates;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Stations;

namespace AstroLedger.Ledger.Tests.Model;

/// <summary>The commands to stations, and to the journal and the constants that their values rest on.</summary>
internal sealed class StationSteps(Random random, LedgerState ledger) : StepMaker(random, ledger)
{
    public override Func<Step>[] Kinds =>
    [
        () => OnStation(Rename),
        () => OnStation(Identify),
        () => OnStation(Describe),
        () => OnStation(RenameMark),
        () => OnStation(Fix),
        () => OnStation(Release),
        () => OnStation(Place),
        () => OnStation(Unplace),
        () => OnStation(LinkMark),
        () => OnStation(Load),
        () => OnStation(Merge),
        () => WithAny(Ledger.Stations.Where(station => station.MergedInto is not null), Separate),
        LogSignal,
        Reset,
        () => new Step(new StrikeJournalLine(ModelBooks.Chronometer, 1 + Number(Ledger.Chronometer.LastLine), Reason)),
        AddConstants,
        Adopt,
    ];

    private IEnumerable<Station> Standing => Ledger.Stations.Where(station => station.MergedInto is null);

    private object StrikeNextLine =>
        new StrikeJournalLine(ModelBooks.Chronometer, Ledger.Chronometer.LastLine + 1, Reason);

    /// <summary>The command that gives a station the fixed position that it has now, or none.</summary>
    private static object AsItIs(Station station) => station.Fixed is { } position
        ? new FixPosition(station.Name, position.Latitude.Written, position.Longitude.Written, null, Reason, true)
        : new ReleasePosition(station.Name, Reason);

    private static Step Release(Station station) => new(new ReleasePosition(station.Name, Reason), AsItIs(station));

    /// <summary>The command that gives a station the geodetic coordinates that it has now, or none.</summary>
    private static StationCommand AsItIsPlaced(Station station) => station.Geodetic switch
    {
        { } position => At(station, $"{position.LatitudeDegrees}") with { AllowDistant = true },
        null => new RemoveCoordinates(station.Name, Reason),
    };

    private static SetCoordinates At(Station station, string latitude) =>
        new(station.Name, Reason) { Latitude = latitude, Longitude = "98.1847", Datum = "WGS 84" };

    private static Step Unplace(Station station) =>
        new(new RemoveCoordinates(station.Name, Reason), AsItIsPlaced(station));

    private static Step Separate(Station station) => new(new SeparateStation(station.Name, Reason));

    private Step OnStation(Func<Station, Step> make) => WithAny(Standing, make);

    private Step Rename(Station station)
    {
        var name = $"Station {Number(4)}";
        return new Step(new RenameStation(station.Name, name, Reason), new RenameStation(name, station.Name, Reason));
    }

    private Step Identify(Station station) => new(
        new IdentifyStation(station.Name, Any("A-1", "A-2", "A-3", ""), Reason),
        new IdentifyStation(station.Name, station.Identifier, Reason));

    private Step Describe(Station station) => new(
        new DescribeStation(station.Name, Any("A bolt", "A pillar", ""), Reason),
        new DescribeStation(station.Name, station.Description, Reason));

    private Step RenameMark(Station station)
    {
        var was = station.MarkNames is [var renamed, ..] ? renamed.Now : "Beacon";
        var name = Any("Spire", "Mast");
        object inverse = was == "Beacon"
            ? new RestoreMark(station.Name, was, Reason)
            : new RenameMark(station.Name, name, was, Reason);
        return new Step(new RenameMark(station.Name, was, name, Reason), inverse);
    }

    private Step Fix(Station station)
    {
        var latitude = $"49 14 {20 + Number(3)} {Any("N", "N", "N", "S")}";
        return new Step(new FixPosition(station.Name, latitude, "98 11 05 E", null, Reason), AsItIs(station));
    }

    private Step Place(Station station) =>
        new(At(station, $"{Any("", "", "", "-")}49.23{7 + Number(3)}"), AsItIsPlaced(station));

    private Step Load(Station station)
    {
        var table = $"station,lat,lon,datum\n{station.Name},49.23{7 + Number(3)},98.1847,WGS 84";
        var command = new LoadCoordinates(new("gnss.csv", Encoding.UTF8.GetBytes(table)), Reason);
        return new Step(command, AsItIsPlaced(station));
    }

    private Step LinkMark(Station station) => new(
        new SetCoordinates(station.Name, Reason) { Mark = "Beacon", MarkStation = Any(Standing).Name },
        station.MarkLocations is null ? new RemoveCoordinates(station.Name, Reason, "Beacon") : null);

    private Step Merge(Station station)
    {
        var inverse = new SeparateStation(station.Name, Reason);
        var others = Standing.Where(other => other != station);
        return WithAny(others, into => new Step(new MergeStations(station.Name, into.Name, Reason), inverse));
    }

    private Step LogSignal()
    {
        var hour = 17 + Number(6);
        var clock = $"{hour}:01:26.{Number(3)}";
        return new Step(new LogSignal(ModelBooks.Chronometer, "2005-04-14", clock, $"{hour}:00:00"), StrikeNextLine);
    }

    private Step Reset() =>
        new(new ResetChronometer(ModelBooks.Chronometer, $"2005-04-14T{16 + Number(8)}:30Z", Reason), StrikeNextLine);

    private Step AddConstants()
    {
        var number = Number(3);
        var corrections = $"kind,subject,from,to,value\nclock,*,2005-01-01,2005-12-31,+0.{number + 1}s";
        return new Step(new AddConstants($"set-{number}", "default")
        {
            Corrections = new("corrections.csv", Encoding.UTF8.GetBytes(corrections)),
        });
    }

    private Step Adopt() => new(
        new AdoptConstants(Any("default", "as-recorded", "iau1976", "set-0", "set-1"), Reason),
        new AdoptConstants(Ledger.AdoptedConstants, Reason));
}
