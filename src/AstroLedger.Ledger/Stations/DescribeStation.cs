using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Stations;

/// <summary>Says in words how a station is marked and found, for its datasheet.</summary>
/// <param name="Description">If it is blank, the station is left with none.</param>
[StoredAs("DescribeStation")]
public sealed record DescribeStation(string Station, string? Description, string Reason) : StationCommand(Station);

[StoredAs("station-described")]
internal sealed record StationDescribed(string? Description, string Reason) : LedgerEvent<Station>, IHasReason
{
    public override Station ApplyTo(Station before) => before with { Description = Description };

    public override string Describe() => Description is null ? "description taken away" : "given a description";
}

public static class DescribeStationHandler
{
    public static Task<Station> LoadAsync(DescribeStation command, IDocumentSession db) =>
        StationDirectory.LockAsync(db, command.Station);

    public static NewEvents Handle(DescribeStation command, Station station)
    {
        // A description is one paragraph, though it may be typed or pasted on several lines.
        var description = UserInput.OptionalNote("description", command.Description?.ReplaceLineEndings(" "));
        var reason = UserInput.Reason(command.Reason);
        if (station.Description == description)
        {
            return NewEvents.None;
        }

        command.RequireVersionOf(station);
        return NewEvents.For(station, new StationDescribed(description, reason));
    }
}
