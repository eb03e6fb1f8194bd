using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Audit.Exports;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Operating;
using AstroLedger.Sky;
using static AstroLedger.Ledger.Tests.Audit.ExportedZip;
using static AstroLedger.Testing.TestDatabases;

namespace AstroLedger.Ledger.Tests.Audit;

public sealed class ExportTests(SignedLedger signed)
{
    private const string Everything = """
        select concat(
            (select json_agg((stream_id, version, seq_id, type, data) order by seq_id) from mt_events),
            (select json_agg((id, version) order by id) from mt_streams),
            (select json_agg((id, subject, number, data) order by id) from mt_doc_reduction),
            (select json_agg(one order by hash) from blobs one),
            (select json_agg(one order by number) from checkpoints one),
            (select json_agg(one order by checkpoint, place) from checkpoint_heads one),
            (select json_agg(one order by id) from mt_doc_password one),
            (select json_agg(data order by id) from mt_doc_session))
        """;

    [Fact]
    public async Task A_restored_ledger_has_the_same_rows_is_guarded_as_before_and_takes_no_second_backup()
    {
        using var ledger = await signed.CopyAsync();
        await ledger.SqlAsync("insert into cookie_keys (xml) values ('<a/>'), ('<b/>')");
        var backup = await ledger.ExportAsync();
        var connection = await NewAsync();
        using var restored = new LedgerCopy(connection, signed.Key("elsewhere"));
        await restored.Signer().MakeAsync(Cancel);

        Assert.True((await RestoreAsync(restored, backup)).Sound);

        Assert.Equal(await ledger.SqlAsync(Everything), await restored.SqlAsync(Everything));
        Assert.Empty(
            (await restored.VerifyAsync(new() { Keys = [signed.Key().Fingerprint()], Since = signed.Lodged })).Flaws);
        Assert.Equal(3L, await restored.SqlAsync("insert into cookie_keys (xml) values ('<c/>') returning id"));
        await Assert.ThrowsAsync<Npgsql.PostgresException>(() => SqlAsync(connection, "delete from ledger.mt_events"));
        await Assert.ThrowsAsync<ConflictException>(() => RestoreAsync(restored, backup));
    }

    [Fact]
    public async Task A_backup_that_is_well_signed_and_cannot_be_loaded_leaves_the_ledger_as_it_was()
    {
        using var ledger = await signed.CopyAsync();
        await ledger.SqlAsync(
            "alter table cookie_keys alter xml drop not null; insert into cookie_keys (xml) values (null)");
        var backup = await ledger.ExportAsync();
        using var target = new LedgerCopy(await NewAsync(), null);
        var before = await target.SqlAsync(Everything);

        Assert.Contains(
            "cannot be loaded",
            (await Assert.ThrowsAsync<RefusalException>(() => RestoreAsync(target, backup))).Message);
        Assert.Equal(before, await target.SqlAsync(Everything));
    }

    [Fact]
    public async Task A_dossier_has_all_of_one_station_and_nothing_of_others_or_of_accounts()
    {
        using var ledger = await signed.CopyAsync();
        var dossier = await ledger.ExportAsync(SignedLedger.Pillar);

        var found = await VerifyAsync(dossier, new() { Keys = [signed.Key().Fingerprint()], Since = signed.Lodged });

        Assert.Empty(found.Flaws);
        Assert.Equal(
            (SignedLedger.Pillar, 4, 3, 3, 0),
            (found.Station, found.Streams, found.Files, found.Results, found.Unsigned));
        var entries = Unpack(dossier);
        Assert.Equal(
            SignedLedger.Scan,
            entries.Single(entry => entry.Key.EndsWith("-page-14.jpg", StringComparison.Ordinal)).Value);
        Assert.All(entries.Values, content => Assert.DoesNotMatch("Elsewhere|chief", Encoding.UTF8.GetString(content)));
        await Assert.ThrowsAsync<RefusalException>(() => RestoreAsync(ledger, dossier));
    }

    [Theory]
    [InlineData(null, "events.jsonl", "13:56:12.5", "13:56:12.6", "event 4 (contact-timed, line 26): it was altered")]
    [InlineData(
        null,
        "tables/mt_doc_password.jsonl",
        "AQAA",
        "AQAB",
        "mt_doc_password.jsonl: it is not what the manifest was signed for")]
    [InlineData(
        null, "manifest.json", "\"release\": \"", "\"release\": \"1", "manifest.json: its signature does not fit")]
    [InlineData(null, "events.jsonl", "\"version\":4,", "\"version\":,", "of events.jsonl is damaged")]
    [InlineData(
        "Pillar 10",
        "heads.jsonl",
        "\"version\":21",
        "\"version\":20",
        "its proof does not lead to the root of checkpoint 3")]
    [InlineData(
        "Pillar 10",
        "results.jsonl",
        "true, false",
        "true, true",
        "result 3: it does not follow from its readings")]
    [InlineData("Pillar 10", "old-delta-t.csv", "1760,15", "1760,16", "old-delta-t.csv of ledger constants")]
    public async Task A_change_to_an_exported_file_is_named_and_nothing_of_it_restored(
        string? station, string entry, string from, string to, string flaw)
    {
        using var ledger = await signed.CopyAsync();
        var entries = Unpack(await ledger.ExportAsync(station));
        var name = entries.Keys.Single(key => key.EndsWith(entry, StringComparison.Ordinal));
        entries[name] = Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(entries[name]).Replace(from, to));

        Assert.Contains(flaw, string.Join('\n', (await VerifyAsync(Pack(entries))).Flaws));
        if (station is null)
        {
            using var target = new LedgerCopy(await NewAsync(), null);
            Assert.False((await RestoreAsync(target, Pack(entries))).Sound);
            Assert.Equal(1L, await target.SqlAsync("select count(*) from mt_events"));
        }
    }

    [Fact]
    public async Task Whatever_is_done_to_an_exported_file_it_is_refused_or_found_flawed_or_says_the_same()
    {
        using var ledger = await signed.CopyAsync();
        byte[][] files = [await ledger.ExportAsync(), await ledger.ExportAsync(SignedLedger.Pillar)];
        string[] replacements =
            ["", "null", "[]", "{}", "-1", "1e999", "\"\"", "\"\\ud800\"", "\n", "[null]", "99999999999"];
        var random = new Random(1984);
        for (var i = 0; i < 400; i++)
        {
            var file = files[i % 2].ToArray();
            var entries = Unpack(file);
            var (name, content) = entries.ElementAt(random.Next(entries.Count));
            var values = Regex.Matches(Encoding.Latin1.GetString(content), "(?<=: ?)(\"[^\"]*\"|[-.0-9]+|\\[])");
            if (i % 3 > 0 && values.Count > 0 && values[random.Next(values.Count)] is var value)
            {
                var replacement = replacements.Except([value.Value]).ElementAt(random.Next(replacements.Length - 1));
                entries[name] = Encoding.Latin1.GetBytes(value.Result($"$`{replacement}$'"));
                Assert.False(await PassesAsync(Pack(entries)), $"{name}: {replacement} for {value}");
                continue;
            }

            // Most of the archive's structure is in its last kilobytes.
            file[^random.Next(1, i % 2 == 0 ? 1500 : file.Length)] ^= (byte)(1 << random.Next(8));
            if (await PassesAsync(file))
            {
                Assert.Equal(entries.Values, Unpack(file).Values);
            }
        }
    }

    [Fact]
    public async Task Damage_to_the_spacing_of_the_manifest_is_found()
    {
        using var ledger = await signed.CopyAsync();
        var file = Pack(Unpack(await ledger.ExportAsync()), CompressionLevel.NoCompression);
        Assert.True(await PassesAsync(file));

        file[file.AsSpan().LastIndexOf("  \"statement\": "u8)] = (byte)'\t';

        Assert.False(await PassesAsync(file));
    }

    [Fact]
    public async Task A_file_beyond_a_limit_or_of_a_newer_format_is_refused_with_the_cause()
    {
        using var ledger = await signed.CopyAsync();
        var backup = await ledger.ExportAsync();
        var noise = new byte[1 << 20];
        new Random(1).NextBytes(noise);
        var newer = Encoding.UTF8
            .GetString(Unpack(backup)["manifest.json"])
            .Replace("\"version\": 2", "\"version\": 3, \"more\": 1");
        var line = new byte[ExportLimits.LineBytes + 1];

        Assert.Contains("more than 200 times its size", await RefusalAsync(("events.jsonl", line)));
        Assert.Contains(
            "a line of events.jsonl is longer than 64 MB",
            await RefusalAsync(("events.jsonl", line), ("ballast", noise)));
        Assert.Contains(
            "format 3, and this program knows formats up to 2",
            await RefusalAsync(("manifest.json", Encoding.UTF8.GetBytes(newer))));

        async Task<string> RefusalAsync(params (string Name, byte[] Content)[] changes)
        {
            var entries = Unpack(backup);
            Array.ForEach(changes, change => entries[change.Name] = change.Content);
            return (await Assert.ThrowsAsync<RefusalException>(
                () => VerifyAsync(Pack(entries, CompressionLevel.Optimal)))).Message;
        }
    }

    private static async Task<bool> PassesAsync(byte[] file)
    {
        try
        {
            return (await VerifyAsync(file, new() { Depth = VerificationDepth.Hashes })).Sound;
        }
        catch (RefusalException)
        {
            return false;
        }
    }

    private static async Task<Verification> VerifyAsync(byte[] content, VerificationOptions demands = null)
    {
        using var file = new ExportFile(new MemoryStream(content), "export.zip");
        return await Verifier.VerifyFileAsync(file, demands ?? new(), Cancel);
    }

    private static async Task<Verification> RestoreAsync(LedgerCopy target, byte[] content)
    {
        using var file = new ExportFile(new MemoryStream(content), "export.zip");
        return await Restore.RunAsync(target.Store, file, new(), Cancel);
    }
}
