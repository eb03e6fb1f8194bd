using System.Text.Json.Nodes;
using Alba;
using AstroLedger.Ledger.Access;
using AstroLedger.Testing;

namespace AstroLedger.Tests.Api;

public sealed class ApiTests(ApiServer server) : IClassFixture<ApiServer>
{
    [Fact]
    public async Task Readings_booked_one_at_a_time_have_a_provisional_result_and_end_where_the_file_does()
    {
        var lines =
            Book("Live").Split('\n', StringSplitOptions.RemoveEmptyEntries).Where(line => line[0] != '#').ToList();
        var header = lines.TakeWhile(line => line[0] != '[').Select(HeaderLine);
        var table = lines.Skip(lines.IndexOf("[sights]") + 1).Select(line => line.Split(',')).ToList();
        var session = $"/api/sessions/{(await PostAsync("/api/sessions", new { header }, 201))["id"]}";

        var booked = new List<JsonNode>();
        foreach (var row in table.Skip(1))
        {
            var cells = table[0].Zip(row).ToDictionary();
            booked.Add(await PostAsync($"{session}/readings", new { cells }, key: $"live-{booked.Count}"));
        }

        Assert.Equal(Enumerable.Range(14, 8), booked.Select(answer => (int)answer["line"]));
        Assert.Equal(Enumerable.Range(1, 8), booked.Select(answer => answer["result"]["sights"].AsArray().Count));
        var open = await GetAsync("/api/stations/Live");
        Assert.Equal((null, "open"), (open["latitude"], (string)open["sessions"][0]["state"]));

        await PostAsync($"{session}/close", null);
        await ImportAsync(Book("From a file"));
        Assert.Equal(await LatitudeAsync("From a file"), await LatitudeAsync("Live"));
        Assert.Equal(await LatitudeAsync("Live"), (double)booked[^1]["result"]["latitude"]["degrees"]);
    }

    [Fact]
    public async Task A_reading_sent_again_is_booked_once_and_its_key_serves_for_no_other()
    {
        string[] lines =
            ["method,azimuth by hour angle", "mark,Hill", "date,1984-06-08", "latitude,57", "longitude,29"];
        var header = lines.Select(HeaderLine);
        var session = $"/api/sessions/{(await PostAsync("/api/sessions", new { header }, 201))["id"]}";
        var reading = new { cells = new { target = "Hill", face = "L", horizontal = "60 21 31.0" } };

        var first = await PostAsync($"{session}/readings", reading, key: "once");
        var again = await PostAsync($"{session}/readings", reading, key: "once");

        Assert.Equal((6, 6), ((int)first["line"], (int)again["line"]));
        Assert.NotEmpty(first["problems"].AsArray());
        await PostAsync($"{session}/readings", new { cells = new { target = "Hill" } }, 409, key: "once");
        await PostAsync($"{session}/readings", reading, 400);
        await PostAsync($"{session}/readings", new { cells = new { horizontal = "60 71 31" } }, 422, key: "unreadable");
        await PostAsync($"{session}/close", null, 422);
        Assert.Single((await GetAsync(session))["rows"].AsArray());
    }

    [Fact]
    public async Task A_session_is_mended_and_the_history_has_each_reason()
    {
        var session = $"/api/sessions/{(await ImportAsync(Book("Mended")))["sessions"][0]["id"]}";
        var version = (long)(await GetAsync(session))["version"];
        var cells = new
        {
            set = "2",
            target = "Sun",
            limb = "upper",
            face = "R",
            clock = "14:11:12.0",
            vertical = "62 17 38.6",
        };

        await PostAsync(
            $"{session}/amend",
            new { line = 26, column = "vertical", value = "117 39 45.8", reason = "1", expectedVersion = version });
        await PostAsync($"{session}/reject", new { line = 27, reason = "Too late", expectedVersion = version }, 409);
        await PostAsync($"{session}/amend", new { key = "temperature", value = "2 C", reason = "2" });
        await PostAsync($"{session}/reject", new { line = 27, reason = "3" });
        await PostAsync($"{session}/reinstate", new { line = 27, reason = "4" });
        await PostAsync($"{session}/strike", new { line = 33, reason = "5" });
        await PostAsync($"{session}/insert", new { cells, after = 32, reason = "6" });
        await PostAsync($"{session}/move", new { station = "Moved", reason = "7" });
        await PostAsync($"{session}/withdraw", new { reason = "8" });

        Assert.Equal([null, "1", "2", "3", "4", "5", "6", "7"], await ReasonsAsync("Mended"));
        Assert.Equal(["7", "8"], await ReasonsAsync("Moved"));
        Assert.Equal("withdrawn", (string)(await GetAsync("/api/sessions?station=Moved"))[0]["state"]);
        var original = await server.Host.Scenario(call => call.Get.Url($"{session}/original"));
        Assert.Equal(Book("Mended"), await original.ReadAsTextAsync());
    }

    [Fact]
    public async Task A_station_is_renamed_fixed_and_merged_whatever_its_name_holds()
    {
        const string Name = "Пункт 1/2 <b>";
        await ImportAsync(Book("First"));
        await ImportAsync(Book("Second", "azimuth-hour-angle"));

        await PostAsync("/api/stations/First/rename", new { name = Name, reason = "1" });
        await PostAsync("/api/stations/Second/rename-mark", new { mark = "Gorushka", name = "Hill", reason = "2" });
        await PostAsync("/api/stations/Second/merge", new { into = Name, reason = "3" });
        var station = $"/api/stations/{Uri.EscapeDataString(Name)}";
        var held = await PostAsync($"{station}/fix", new { latitude = "57 30 N", longitude = "29 36 E", reason = "4" });
        var free = await PostAsync($"{station}/release", new { reason = "5" });

        Assert.Equal(57.5, (double)held["fixedPosition"]["latitudeDegrees"], 1e-9);
        Assert.Equal(
            (Name, "Hill", null), ((string)free["name"], (string)free["azimuths"][0]["mark"], free["fixedPosition"]));
        Assert.Contains(
            (await GetAsync("/api/stations")).AsArray(),
            listed => (string)listed["name"] == Name && (int)listed["sessionCount"] == 2);
    }

    [Fact]
    public async Task Coordinates_are_set_loaded_from_a_table_and_removed()
    {
        const string Station = "/api/stations/Placed";
        await ImportAsync(Book("Placed"));

        var set = await PostAsync(
            $"{Station}/coordinates",
            new { latitude = "57 29 27 N", longitude = "29.6", datum = "ED50", reason = "1" });
        await server.Host.Scenario(http => http.Post
            .Text("station,lat,lon\nPlaced,57 29 25 N,29.6")
            .ToUrl("/api/coordinates")
            .QueryString("reason", "2")
            .QueryString("datum", "EPSG:4258"));
        var loaded = (await GetAsync(Station))["deflection"];
        var removed = await PostAsync($"{Station}/remove-coordinates", new { reason = "3" });

        Assert.Equal(("ED50", "ETRS89"), ((string)set["deflection"]["datum"], (string)loaded["datum"]));
        Assert.Equal(2, (double)loaded["xiArcsec"] - (double)set["deflection"]["xiArcsec"], 1e-5);
        Assert.False((bool)removed["hasOwnCoordinates"]);
    }

    [Fact]
    public async Task Constants_are_tried_and_adopted_and_the_ledger_rebuilt()
    {
        await ImportAsync(Book("Adopting"));
        var tried = await GetAsync("/api/stations/Adopting?constants=iau1976");

        await PostAsync("/api/constants/iau1976/adopt", new { reason = "To compare" });

        Assert.Equal((double)tried["latitude"]["degrees"], await LatitudeAsync("Adopting"));
        Assert.Equal((string)tried["constants"]["hash"], (string)(await GetAsync("/api/constants/current"))["hash"]);
        Assert.Single((await GetAsync("/api/constants")).AsArray(), set => (bool)set["adopted"]);
        Assert.Empty((await PostAsync("/api/rebuild", null))["differing"].AsArray());
    }

    [Fact]
    public async Task Chronometers_and_instruments_have_records()
    {
        await ImportAsync(Book("Equipped").Replace("OT-02 10650", "T3"));

        await PostAsync(
            "/api/chronometers/M1/signals", new { date = "1990-01-01", clock = "11:59:58", signal = "12:00:00" });
        await PostAsync("/api/chronometers/M1/resets", new { at = "1990-01-02T00:00", reason = "Ran down" });
        await PostAsync(
            "/api/chronometers/M1/signals", new { date = "1990-01-03", clock = "11:59:55", signal = "12:00:00" });
        Assert.Null((await GetAsync("/api/chronometers/M1"))["signals"][1]["rateSecondsPerDay"]);
        var journal = await PostAsync("/api/chronometers/M1/strike", new { line = 2, reason = "It did not" });

        Assert.Equal(1.5, (double)journal["signals"][1]["rateSecondsPerDay"], 1e-6);
        Assert.Contains((await GetAsync("/api/chronometers")).AsArray(), listed => (string)listed["name"] == "M1");
        Assert.Contains((await GetAsync("/api/instruments")).AsArray(), listed => (string)listed["name"] == "T3");
        Assert.Equal("Equipped", (string)(await GetAsync("/api/instruments/t3"))["sessions"][0]["station"]);
    }

    [Fact]
    public async Task An_import_is_refused_with_its_place_and_cause()
    {
        await ImportAsync(Book("Refusing"));

        var unreadable = await ImportAsync(Book("Refusing").Replace("39 53.8", "69 53.8"), status: 422);
        Assert.Matches("^night.csv:27: .*69 minutes", (string)unreadable["detail"]);
        var changed = Book("Refusing").Replace("39 53.8", "39 54.8");
        Assert.Contains("changed copy", (string)(await ImportAsync(changed, status: 409))["detail"]);
        Assert.Equal("amended", (string)(await ImportAsync(changed, "&reason=Proof-read"))["sessions"][0]["outcome"]);
        await ImportAsync(changed, "&asNew=perhaps", 400);
    }

    [Fact]
    public async Task An_archive_that_holds_no_book_is_refused()
    {
        // A zip archive without files is its closing record alone.
        var empty = new ByteArrayContent([.. "PK\u0005\u0006"u8, .. new byte[18]]);

        var answer = await new Caller(server.Host, await server.AddAccountAsync("Packer", Role.Observer))
            .SendAsync("POST", "/api/imports?file=books.zip", empty);

        Assert.Equal((422, "books.zip: there is no field book in it."), (answer.Status, (string)answer.Json["detail"]));
    }

    [Theory]
    [InlineData("/api/sessions/00000000/reject", """{"line":1,"reason":"x"}""", 404)]
    [InlineData("/api/sessions/00000000/reject", "{}", 400)]
    [InlineData("/api/sessions/00000000/reject", "null", 400)]
    [InlineData("/api/sessions/00000000/reject", """{"line":1,"reason":null}""", 400)]
    [InlineData("/api/sessions/00000000/reject", """{"line":1,"reason":"x","verison":2}""", 400)]
    [InlineData("/api/sessions/00000000/reject", "{", 400)]
    [InlineData("/api/sessions", """{"header":[null]}""", 422)]
    [InlineData("/api/sessions", """{"header":[{"key":"station","value":"No method"}]}""", 422)]
    [InlineData("/api/stations/Nowhere/merge", """{"into":"\u0000","reason":"x"}""", 404)]
    [InlineData("/api/constants/none/adopt", """{"reason":"x"}""", 404)]
    [InlineData("/api/constants/as-recorded/adopt", """{"reason":""}""", 422)]
    [InlineData("/api/nothing", "{}", 404)]
    public async Task A_bad_request_gets_problem_details(string path, string body, int status)
    {
        var problem = await SendAsync(call => call.Post.Text(body).ToUrl(path).ContentType("application/json"), status);

        Assert.Equal(status, (int)problem["status"]);
    }

    [Fact]
    public async Task The_server_is_healthy_and_the_manual_has_every_route_that_it_describes()
    {
        var health = await server.Host.Scenario(call => call.Get.Url("/health"));
        Assert.Equal("Healthy", await health.ReadAsTextAsync());
        Assert.Matches(@"^\d+$", health.Context.Response.Headers["Earth-Orientation-Age-Days"]);

        var paths = (await GetAsync("/openapi/v1.json"))["paths"].AsObject();
        var manual =
            string.Concat(Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md").Select(File.ReadAllText));
        Assert.All(paths, path => Assert.All(
            path.Value.AsObject(), verb => Assert.Contains($"`{verb.Key.ToUpperInvariant()} {path.Key}`", manual)));
        var booking = paths["/api/sessions/{id}/readings"]["post"];
        Assert.Contains(
            booking["parameters"].AsArray(),
            header => (string)header["name"] == "Idempotency-Key" && (bool)header["required"]);
        Assert.NotNull(paths["/api/imports"]["post"]["requestBody"]);
        Assert.Contains("/Booked", booking["responses"]["200"].ToJsonString());
    }

    private static object HeaderLine(string line) => new { key = line.Split(',')[0], value = line.Split(',')[1] };

    private static string Book(string station, string sample = "latitude") =>
        File.ReadAllText(Path.Combine(Repository.Root, "samples", "pillar-10", $"{sample}.csv"))
            .Replace("Pillar 10", station);

    private async Task<double> LatitudeAsync(string station) =>
        (double)(await GetAsync($"/api/stations/{Uri.EscapeDataString(station)}"))["latitude"]["degrees"];

    private async Task<IEnumerable<string>> ReasonsAsync(string station) =>
        (await GetAsync($"/api/stations/{station}/history"))
            .AsArray()
            .Select(entry => (string)entry["causes"][0]["reason"]);

    private Task<JsonNode> ImportAsync(string book, string query = "", int status = 200) => SendAsync(
        call =>
        {
            call.Post.Text(book).ToUrl("/api/imports");
            call.ConfigureHttpContext(http => http.Request.QueryString = new($"?file=night.csv{query}"));
        },
        status);

    private Task<JsonNode> GetAsync(string path) => SendAsync(call => call.Get.Url(path), 200);

    private Task<JsonNode> PostAsync(string path, object body, int status = 200, string key = null) => SendAsync(
        call =>
        {
            _ = body is null ? call.Post.Url(path) : call.Post.Json(body).ToUrl(path);
            call.ConfigureHttpContext(http => http.Request.Headers["Idempotency-Key"] = key);
        },
        status);

    private async Task<JsonNode> SendAsync(Action<Scenario> request, int status)
    {
        var answer = await server.Host.Scenario(call =>
        {
            request(call);
            call.StatusCodeShouldBe(status);
        });
        var mediaType = status < 400 ? "application/json" : "application/problem+json";
        Assert.StartsWith(mediaType, answer.Context.Response.ContentType);
        return JsonNode.Parse(await answer.ReadAsTextAsync());
    }
}
