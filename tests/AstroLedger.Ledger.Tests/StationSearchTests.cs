using System.Text;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Imports;
using AstroLedger.Ledger.Operating;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;

namespace AstroLedger.Ledger.Tests;

public sealed class StationSearchTests : LedgerTest
{
    [Fact]
    public async Task The_list_of_stations_follows_every_change_of_name_and_position_and_a_rebuild()
    {
        var early = await OpenAsync("Pillar 10", 10, "1984-06-08");
        var late = await OpenAsync("Pillar 10", 11, "1985-06-08");
        await OpenAsync("pillar 9", 20, "1984-06-08");
        await OpenAsync("Pillar", 30, "1984-06-08");
        Assert.Equal([("Pillar", 30), ("pillar 9", 20), ("Pillar 10", 11)], await ListAsync());

        await SendAsync(new AmendHeader(late, "latitude", "12 N", "Misread"));
        await SendAsync(new RenameStation("Pillar", "Quay", "Rebuilt"));
        Assert.Equal([("pillar 9", 20), ("Pillar 10", 12), ("Quay", 30)], await ListAsync());

        await SendAsync(new MoveSession(late, "Pillar 9", "Filed wrongly", AllowDistant: true));
        Assert.Equal([("pillar 9", 12), ("Pillar 10", 10), ("Quay", 30)], await ListAsync());

        await SendAsync(new WithdrawSession(early, "Never observed"));
        await SendAsync(new MergeStations("Quay", "Pillar 9", "One place", AllowDistant: true));
        Assert.Equal([("pillar 9", 12), ("Pillar 10", null)], await ListAsync());

        await Rebuild.RunAsync(Store, Cancel);
        Assert.Equal([("pillar 9", 12), ("Pillar 10", null)], await ListAsync());
        Assert.Equal([("pillar 9", 12)], await ListAsync("quay"));
    }

    [Fact]
    public async Task Unreduced_stations_are_listed_in_order_and_counted_past_the_last_page()
    {
        (string, Func<byte[]>) At(string name) =>
            ($"{name}.csv", () => Encoding.UTF8.GetBytes(Latitude.Replace(Pillar, name)));
        await Dispatcher.RecordBooksAsync([At("Trig 10"), At("Trig 9")], new(), new Request(Author), Cancel);

        Assert.Equal(
            [("Trig 9", 1, true), ("Trig 10", 1, true)],
            (await StationListing.ListAsync(Db))
                .Select(station => (station.Name, station.SessionCount, station.Behind)));
        var pastTheEnd = await new StationSearch().PageAsync(Db, 2);
        Assert.Equal((0, 2), (pastTheEnd.Items.Count, pastTheEnd.Total));
    }

    private async Task<Guid> OpenAsync(string station, int latitude, string date)
    {
        HeaderEntry[] header =
            [new("method", "latitude"), new("latitude", $"{latitude} N"), new("longitude", "30 E"), new("date", date)];
        var request = new Request(Author, idempotencyKey: $"{Guid.NewGuid()}");
        var receipt = await Dispatcher.SendAsync(new OpenSession(header, station), request, Cancel);
        return receipt.First.Stream;
    }

    private async Task<(string, int?)[]> ListAsync(string text = null) =>
    [
        .. (await new StationSearch(text).PageAsync(Db)).Items
            .Select(
                station => (station.Name, station.Site is { } site ? (int?)Math.Round(site.Latitude.Degrees) : null)),
    ];
}
