using System.Text.Json;
using AstroLedger.FieldBooks;

namespace AstroLedger.Ledger;

/// <summary>Writes all that one station's values rest on to one file, for an auditor who has no access to the ledger.</summary>
public static class Dossier
{
    /// <summary>A larger ephemeris or IERS series is named by its hash, and had from its publisher.</summary>
    private const int MostPublishedBytes = 8 << 20;

    /// <param name="station">Its name, or the id of a session that stands alone.</param>
    public static async Task WriteAsync(Notary notary, string station, Stream output, CancellationToken cancel = default)
    {
        await using var before = notary.Store.QuerySession();
        var subject = await Subjects.NamedAsync(before, station);
        await using var made = await notary.SealAsync("export", cancel);
        var now = made.Snapshot;
        var inputs = (await StationReduction.OutlinesAsync(now.Db, subject)).Select(kept => kept.Inputs).ToList();
        var streams = await StreamsAsync(now.Db, subject, inputs);
        var heads = made.Heads.Where(head => head.Kind == Head.OfStream ? streams.Contains(head.Id) : head.Id == subject)
            .Select(head => head with { Proof = [.. made.Tree.Proof(head.Place).Select(Convert.ToHexStringLower)] });

        using var writer = new ExportWriter(output);
        await writer.CheckpointsAsync(new[] { made.Checkpoint }.ToAsyncEnumerable());
        await writer.HeadsAsync(heads.ToAsyncEnumerable());
        await writer.EventsAsync(now.EventsAsync([.. streams]));
        await writer.ResultsAsync(now.ResultsAsync(subject));

        var ledger = await LedgerConstants.LoadAsync(now.Db);
        var sets = inputs.Select(one => one.Constants.Name).Distinct().Select(ledger.Named).ToList();
        var (files, byHash) = await FilesAsync(now, streams, sets);
        await writer.FilesAsync(now.FilesAsync([.. files.Keys]), files);
        writer.Add("constants.json", JsonSerializer.SerializeToUtf8Bytes(sets, AuditJson.Indented));
        var own = await now.Db.LoadAsync<Station>(subject, cancel);
        var approvals = (await Programme.AtAsync(now.Db, [subject])).SelectMany(programme => ApprovedValue.Of(programme, own!));
        writer.Add("approvals.json", JsonSerializer.SerializeToUtf8Bytes(approvals, AuditJson.Indented));
        var name = own?.Name ?? $"{subject}";
        if (inputs.Count > 0)
        {
            writer.Add("computation-sheet.pdf", SheetPdf.Write(await ComputationSheets.NamedAsync(now.Db, name)).Content);
        }

        writer.Sign(notary.Key, name, byHash);
    }

    /// <summary>Whatever any of its results was computed from, and whatever now belongs to it.</summary>
    private static async Task<HashSet<Guid>> StreamsAsync(IQuerySession db, Guid subject, List<ReductionInputs> inputs)
    {
        var sessions = (await SessionCard.WhereAsync(db, session => session.Card.Subject == subject)).Select(card => card.Id)
            .Union(inputs.SelectMany(one => one.Sessions, (_, session) => session.Stream)).ToList();
        Guid[] stations =
            [subject, .. await db.Query<Station>().Where(one => one.MergedInto == subject).Select(one => one.Id).ToListAsync()];
        return
        [
            LedgerConstants.Stream,
            .. stations,
            .. await db.Query<Programme>().Where(one => one.Station.IsOneOf(stations)).Select(one => one.Id).ToListAsync(),
            .. sessions,
            .. sessions.Select(SessionAttachments.IdOf),
            .. inputs.SelectMany(one => one.Journal, (_, source) => source.Stream),
        ];
    }

    /// <returns>The names of the files that go in, by hash; and those that stay out, as published or as no result's constants.</returns>
    private static async Task<(Dictionary<string, string>, List<SourceFile>)> FilesAsync(
        Snapshot now, HashSet<Guid> streams, List<ConstantsSet> sets)
    {
        var named = await now.EventsAsync([.. streams])
            .SelectMany(stored => stored.Files().Select(file => (stored.Stream, File: file)).ToList()).ToListAsync();
        var used = sets.SelectMany(set => set.Parts.Files()).ToList();
        var large = await now.Db.QueryAsync<string>(
            "select hash from ledger.blobs where hash = any(?) and octet_length(content) > ?",
            used.Where(one => one.Kind.IsPublished).Select(one => one.File.Sha256).ToArray(),
            MostPublishedBytes);
        var files = named.Where(one => one.Stream != LedgerConstants.Stream).Select(one => one.File)
            .Concat(used.Select(one => one.File).Where(file => !BuiltInConstants.IsShipped(file) && !large.Contains(file.Sha256)))
            .DistinctBy(file => file.Sha256).ToDictionary(file => file.Sha256, file => file.Name);
        var all = named.Select(one => one.File).Concat(used.Select(one => one.File));
        return (files, [.. all.ExceptBy(files.Keys, file => file.Sha256)]);
    }
}
