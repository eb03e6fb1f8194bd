using System.Text.Json;
using AstroLedger.Ledger.Attachments;
using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Computation;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reports.Printing;

namespace AstroLedger.Ledger.Audit.Exports;

/// <summary>Writes all that a station's values rest on to one file, for an auditor without the ledger.</summary>
public static class Dossier
{
    /// <summary>A larger ephemeris or IERS series is only named by its hash, since its publisher has it.</summary>
    private const int LargestPublishedFileBytes = 8 << 20;

    /// <param name="station">Its name, or the id of a session that stands alone.</param>
    /// <returns>The name that the station now has.</returns>
    public static async Task<string> WriteAsync(
        CheckpointSigner signer, string station, Stream output, CancellationToken cancel = default)
    {
        await using var lookUp = signer.Store.QuerySession();
        var subject = await Subjects.RequireAsync(lookUp, station);

        await using var made = await signer.MakeAsync("export", cancel);
        var snapshot = made.Snapshot;
        var db = snapshot.Db;
        var present = (await Sources.FindAsync(db, [subject]))[0];
        var history = (await KeptResult.OutlinesAsync(db, subject)).Select(kept => kept.Inputs).ToList();
        var streams = await FindStreamsAsync(db, present, history);
        var engines = history.Select(inputs => inputs.Engine);
        var proofs = await DossierProofs.GatherAsync(signer.Store, made.Checkpoint, subject, streams, engines, cancel);

        using var writer = new ExportWriter(output);
        await writer.WriteCheckpointsAsync(proofs.Checkpoints.ToAsyncEnumerable());
        await writer.WriteHeadsAsync(proofs.Heads.ToAsyncEnumerable());
        await writer.WriteEventsAsync(snapshot.EventsAsync([.. streams]));
        await writer.WriteResultsAsync(snapshot.ResultsAsync(subject));

        var ledger = await ReplayAsync<LedgerConstants>(snapshot, LedgerConstants.Stream);
        var setNames = history.Select(inputs => inputs.Constants.Name).Union([ledger.Adopted]);
        var sets = setNames.Select(ledger.Named).ToList();
        var (included, leftOut) = await ChooseFilesAsync(snapshot, streams, sets);
        await writer.WriteFilesAsync(snapshot.FilesAsync([.. included.Keys]), included);
        writer.Write("constants.json", JsonSerializer.SerializeToUtf8Bytes(sets, AuditJson.Indented));

        var approvals = await ListApprovalsAsync(snapshot, subject);
        writer.Write("approvals.json", JsonSerializer.SerializeToUtf8Bytes(approvals, AuditJson.Indented));

        var name = present.Station?.Name ?? $"{subject}";
        if (history.Count > 0)
        {
            var sheet = await ComputationSheets.ForNameAsync(db, name);
            writer.Write("computation-sheet.pdf", SheetPdf.Write(sheet).Content);
        }

        writer.WriteManifest(signer.Key, name, leftOut, await DueReductions.IsBehindAsync(db, subject));
        return name;
    }

    /// <summary>The sources of all the subject's results, past and present, and the records filed with them.</summary>
    private static async Task<HashSet<Guid>> FindStreamsAsync(
        IQuerySession db, Sources present, List<ReductionInputs> history)
    {
        var sources = history.SelectMany(inputs => inputs.Sources()).Concat(present.List()).ToList();
        var subject = present.Subject;

        // An auditor must also see the sessions that do not count, since they are open or were withdrawn.
        var filedHere = await SessionCard.WhereAsync(db, session => session.Card.Subject == subject);
        var sessions = sources.Where(source => source.Kind == SourceKind.Session)
            .Select(source => source.Stream)
            .Union(filedHere.Select(card => card.Id))
            .ToList();

        var absorbed = await db.Query<Station>()
            .Where(station => station.MergedInto == subject)
            .Select(station => station.Id)
            .ToListAsync();
        Guid[] stations = [subject, .. absorbed];
        var programmes = await db.Query<Programme>()
            .Where(programme => programme.Station.IsOneOf(stations))
            .Select(programme => programme.Id)
            .ToListAsync();
        var scans = await db.QueryAsync<Guid>(
            """
            select (data ->> 'scan')::uuid from ledger.mt_events where stream_id = any(?) and type = 'session-typed'
            """,
            [sessions.ToArray()]);
        return
        [
            .. sources.Select(source => source.Stream),
            .. sessions,
            .. sessions.Select(SessionAttachments.IdOf),
            .. scans,
            .. stations,
            .. programmes,
            ResultRepairs.IdOf(subject),
        ];
    }

    /// <summary>No check of the dossier reads this list, so it is made from the events themselves.</summary>
    private static async Task<List<ApprovedValue>> ListApprovalsAsync(Snapshot snapshot, Guid subject)
    {
        var approvals = new List<ApprovedValue>();
        foreach (var listed in await Programme.AtAsync(snapshot.Db, [subject]))
        {
            var programme = await ReplayAsync<Programme>(snapshot, listed.Id);
            approvals.AddRange(ApprovedValue.List(programme, await ReplayAsync<Station>(snapshot, subject)));
        }

        return approvals;
    }

    private static async Task<T> ReplayAsync<T>(Snapshot snapshot, Guid stream)
        where T : Aggregate, new()
    {
        var events = await snapshot.EventsAsync([stream]).Select(stored => stored.Read()).ToListAsync();
        return Aggregate.Fold<T>(stream, null, events);
    }

    /// <returns>
    /// The names of the files that go in, by hash, and the files that are left out. Those are shipped with the program,
    /// or large and published, or belong to constants that no result of this subject used.
    /// </returns>
    private static async Task<(Dictionary<string, string> Included, List<SourceFile> LeftOut)> ChooseFilesAsync(
        Snapshot snapshot, HashSet<Guid> streams, List<ConstantsSet> sets)
    {
        var namedByRecords = new List<SourceFile>();
        var namedByLedger = new List<SourceFile>();
        await foreach (var stored in snapshot.EventsAsync([.. streams]))
        {
            var named = stored.Stream == LedgerConstants.Stream ? namedByLedger : namedByRecords;
            named.AddRange(stored.Files());
        }

        var usedParts = sets.SelectMany(set => set.Parts.Files()).ToList();
        var tooLarge = await snapshot.Db.QueryAsync<string>(
            "select hash from ledger.blobs where hash = any(?) and octet_length(content) > ?",
            usedParts.Where(part => part.Kind.IsPublished).Select(part => part.File.Sha256).ToArray(),
            LargestPublishedFileBytes);
        var usedFiles = usedParts.ConvertAll(part => part.File);

        var included = namedByRecords
            .Concat(usedFiles.Where(file => !BuiltInConstants.IsShipped(file) && !tooLarge.Contains(file.Sha256)))
            .DistinctBy(file => file.Sha256)
            .ToDictionary(file => file.Sha256, file => file.Name);
        var leftOut = namedByLedger.Concat(usedFiles).ExceptBy(included.Keys, file => file.Sha256).ToList();
        return (included, leftOut);
    }
}
