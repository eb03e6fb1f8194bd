using AstroLedger.Testing;

namespace AstroLedger.Tests.Faults;

/// <summary>
/// Rounds of work, each an import, live booking, an amendment and an adoption at once. They follow from their numbers.
/// </summary>
internal sealed class Workload(Client client)
{
    private const int RoundsInSession = 4;

    private static readonly string[] Samples = ["latitude", "longitude", "azimuth-hour-angle", "azimuth-altitude"];
    private string mended;
    private string live;

    public int Rounds { get; private set; }

    public string NextBook => Client.Book($"Station {Rounds / Samples.Length}", Samples[Rounds % Samples.Length]);

    public string NextConstants => Rounds % 2 == 0 ? "iau1976" : "default";

    /// <summary>
    /// What two ledgers with the same records have in common, whatever their ids: counts of events, and values.
    /// </summary>
    public static async Task<(string Events, double[] Degrees)> OutcomeAsync(string connection) => (
        (string)await TestDatabases.SqlAsync(connection, """
            select string_agg(type || ' ' || count, ', ' order by type) from (
                select type, count(*) from ledger.mt_events where type !~ 'account|password|token' group by type) counts
            """),
        (double[])await TestDatabases.SqlAsync(connection, """
            select array_agg(degrees::float8 order by station.data ->> 'name', place)
            from ledger.mt_doc_station station,
                lateral (select data from ledger.mt_doc_reduction
                    where subject = station.id order by number desc limit 1) kept,
                jsonb_path_query(kept.data, 'strict $.result.occupations.**.degrees', silent => true)
                    with ordinality found (degrees, place)
            """));

    public async Task BeginAsync() => mended = await client.ImportAsync(Client.Book("Mended"));

    public Task RoundAsync()
    {
        var book = NextBook;
        var constants = NextConstants;
        var round = Rounds++;
        var value = $"117 39 {40 + round / 10.0:0.0}";
        var amendment = new { line = 26 + round % 2, column = "vertical", value, reason = "Misread" };
        return Task.WhenAll(
            client.ImportAsync(book),
            BookAsync(round),
            client.SendAsync($"{mended}/amend", amendment, $"amend {round}"),
            client.SendAsync($"/api/constants/{constants}/adopt", new { reason = "To compare" }, $"adopt {round}"));
    }

    /// <summary>Each round books two of a session's eight sights.</summary>
    private async Task BookAsync(int round)
    {
        var (session, pair) = Math.DivRem(round, RoundsInSession);
        if (pair == 0)
        {
            live = await client.OpenAsync($"Live {session}");
        }

        await client.BookAsync(live, 2 * pair);
        await client.BookAsync(live, 2 * pair + 1);
        if (pair == RoundsInSession - 1)
        {
            await client.SendAsync($"{live}/close", new { }, $"close {round}");
        }
    }
}
