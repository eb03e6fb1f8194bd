namespace AstroLedger.Ledger.Tests;

public sealed class StationSearchTests : LedgerTest
{
    [Fact]
    public async Task The_list_of_stations_follows_every_change_of_name_and_position_and_a_rebuild()
    {
        var (early, late) = (await OpenAsync("Pillar 10", 10, "1984-06-08"), await OpenAsync("Pillar 10", 11, "1985-06-08"));
        await OpenAsync("pillar 9", 20, "1984-06-08");
        await OpenAsync("Pillar", 30, "1984-06-08");
        Assert.Equal([("Pillar", 30), ("pillar 9", 20), ("Pillar 10", 11)], await ListAsync());

        await SendAsync(new AmendHeader(late, "latitude", "12 N", "Misread"));
        await SendAsync(new RenameStation("Pillar", "Quay", "Rebuilt"));
        Assert.Equal([("pillar 9", 20), ("Pillar 10", 12), ("Quay", 30)], await ListAsync());

        await SendAsync(new MoveSession(late, "Pillar 9", "Filed wrongly"));
        Assert.Equal([("pillar 9", 12), ("Pillar 10", 10), ("Quay", 30)], await ListAsync());

        await SendAsync(new WithdrawSession(early, "Never observed"));
        await SendAsync(new MergeStations("Quay", "Pillar 9", "One place"));
        Assert.Equal([("pillar 9", 12), ("Pillar 10", null)], await ListAsync());

        await Rebuild.RunAsync(Store, Cancel);
        Assert.Equal([("pillar 9", 12), ("Pillar 10", null)], await ListAsync());
        Assert.Equal([("pillar 9", 12)], await ListAsync("quay"));
    }

    private async Task<Guid> OpenAsync(string station, int latitude, string date)
    {
        HeaderEntry[] header = [new("method", "latitude"), new("latitude", $"{latitude} N"), new("longitude", "30 E"), new("date", date)];
        return (await Clerk.SendAsync(new OpenSession(header, station), new Request(Author, $"{Guid.NewGuid()}"), Cancel)).First.Stream;
    }

    private async Task<(string, int?)[]> ListAsync(string text = null) =>
    [
        .. (await new StationSearch(text).PageAsync(Db)).Items
            .Select(station => (station.Name, station.Site is { } site ? (int?)Math.Round(site.Latitude.Degrees) : null)),
    ];
}
