using System.Text.Json;
using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Ledger.Audit.Checks;

/// <summary>
/// Derives each approval that is in force from the readings that it names. A result that was altered for the review,
/// and put right afterwards, leaves no other trace.
/// </summary>
/// <remarks>
/// Another engine's values cannot be computed again. An approval of those must be covered by a checkpoint from the
/// time of that engine, or else follow from the kept result that it names.
/// </remarks>
internal sealed class ApprovalCheck(IRecords records, IReadOnlyList<Head> heads, Verification report)
{
    private readonly ILookup<Guid, Head> headsOfOtherEngines =
        heads.Where(head => head.Kind == Head.OfStream && head.Engine != Reducer.Engine).ToLookup(head => head.Id);

    public async Task RunAsync(ChainCheck chain)
    {
        var ofOtherEngines = new List<Programme>();
        foreach (var (id, version) in chain.Milestones.Approvals)
        {
            var now = await ReplayAsync(id, chain.LastVersions[id]);
            if (now.State != ProgrammeState.Approved)
            {
                continue;
            }

            var approved = await ReplayAsync(id, version);
            var engine = approved.Approval!.Inputs.Engine;
            if (engine == Reducer.Engine)
            {
                await CheckAsync(approved, sources => sources.Reduce());
            }
            else if (!headsOfOtherEngines[id].Any(head => head.Engine == engine && head.Version >= version))
            {
                ofOtherEngines.Add(approved);
            }
        }

        if (ofOtherEngines.Count > 0)
        {
            await CheckAgainstKeptResultsAsync(ofOtherEngines);
        }
    }

    private static StationResult ReadResult(byte[]? stored, ProgrammeApproved approval)
    {
        var kept = stored is null ? null : JsonSerializer.Deserialize<KeptResult>(stored, StoredJson.Options);
        return kept?.Inputs.Engine == approval.Inputs.Engine && kept.Inputs.HasSameSourcesButConstants(approval.Inputs)
            ? kept.Result
            : throw new InvalidDataException($"Result {approval.Result} is not of the sources and engine it names.");
    }

    private Task<Programme> ReplayAsync(Guid id, long version) =>
        Aggregate.ReplayAsync<Programme>(records.History, new StreamVersion(id, version));

    private async Task CheckAgainstKeptResultsAsync(List<Programme> programmes)
    {
        static (Guid, long) ResultOf(Programme programme) => (programme.Station, programme.Approval!.Result);

        var wanted = programmes.Select(ResultOf).ToHashSet();
        var found = new Dictionary<(Guid, long), byte[]>();
        await foreach (var stored in records.ResultsAsync())
        {
            if (wanted.Contains((stored.Subject, stored.Number)))
            {
                found[(stored.Subject, stored.Number)] = stored.Data.ToArray();
            }
        }

        foreach (var programme in programmes)
        {
            var stored = found.GetValueOrDefault(ResultOf(programme));
            await CheckAsync(programme, _ => ReadResult(stored, programme.Approval!));
        }
    }

    /// <param name="programme">As it stood when it was approved.</param>
    private async Task CheckAsync(Programme programme, Func<StationRecords, StationResult> findResult)
    {
        var place = $"programme {programme.Name}, event {programme.Version}";
        string? problem;
        try
        {
            var sources = await StationRecords.ReplayAsync(records.History, programme.Approval!.Inputs);
            var cards = sources.Sessions.Select(session => session.Card)
                .Where(card => programme.Sessions.Contains(card.Id));
            var cause = new Assessment(programme, sources.Station!, findResult(sources), [.. cards]).WhyStale();
            problem = cause is null ? null : $"its approval does not follow from its readings, by which {cause}";
        }
        catch (ProjUnavailableException lack)
        {
            report.Omit(place, lack);
            return;
        }
        catch (Exception fault) when (ResultCheck.IsFaultOfRecord(fault))
        {
            problem = $"its approval cannot be computed again. {fault.Message}";
        }

        if (problem is not null)
        {
            report.Add(FlawKind.Derived, new Flaw(place, problem, programme.Id, programme.Version));
        }
    }
}
