using System.Text.Json;
using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.Computation;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reports.Datasheets;
using AstroLedger.Reports.Printing;

namespace AstroLedger.Ledger.Audit.Checks;

public enum DatasheetVerdict
{
    /// <summary>The records hold nothing with its hash.</summary>
    Unknown,

    /// <summary>Its result was found to be wrong, and a repair has set it aside.</summary>
    SetAside,

    /// <summary>It is genuine, and the station has changed since.</summary>
    Superseded,

    Current,
}

/// <summary>What the records say of a datasheet's hash.</summary>
/// <param name="Print">The datasheet as text, made again from the records, with all the station's approvals.</param>
public sealed record DatasheetFinding(DatasheetVerdict Verdict, string? Print = null)
{
    public bool Genuine => Verdict is DatasheetVerdict.Current or DatasheetVerdict.Superseded;
}

/// <summary>Finds the datasheet of a hash, in records that have proved sound.</summary>
internal sealed class DatasheetCheck(IRecords records, ChainCheck chain, Verification report)
{
    private static readonly HashSet<string> StationEvents = [.. Station.EventTypes.Select(LedgerEvent.StoredName)];

    /// <param name="hash">The hash, or its beginning.</param>
    public async Task<DatasheetFinding> RunAsync(string hash)
    {
        if ((await FindResultAsync(hash) ?? await FindStationAsync(hash)) is not var (subject, verdict))
        {
            return new DatasheetFinding(DatasheetVerdict.Unknown);
        }

        var approvals = await ListApprovalsAsync(subject.Id);
        using var print = new StringWriter();
        SheetText.Write(print, DatasheetComposer.Compose(subject with { Approvals = approvals }));
        return new DatasheetFinding(verdict, print.ToString());
    }

    private async Task<(DatasheetStation, DatasheetVerdict)?> FindResultAsync(string hash)
    {
        var (kept, digest) = await records.ResultsAsync()
            .Where(stored => stored.Digest().StartsWith(hash, StringComparison.Ordinal))
            .Select(stored => (Parse(stored), stored.Digest()))
            .FirstOrDefaultAsync();
        if (kept?.Inputs.Station is null)
        {
            return null;
        }

        var isLatest = report.LatestNumbers[kept.Subject] == kept.Number;
        var verdict = isLatest ? DatasheetVerdict.Current : DatasheetVerdict.Superseded;
        var isSetAside = chain.Milestones.IsSetAside(kept.Subject, kept.Number, digest);
        var subject = await Datasheets.WithResultAsync(records.History, kept, digest);
        return (subject, isSetAside ? DatasheetVerdict.SetAside : verdict);

        static KeptResult? Parse(StoredResult stored) =>
            JsonSerializer.Deserialize<KeptResult>(stored.Data.Span, StoredJson.Options);
    }

    /// <summary>A station that had no result gave the hash of its latest event.</summary>
    private async Task<(DatasheetStation, DatasheetVerdict)?> FindStationAsync(string hash)
    {
        var upTo = await records.EventsAsync()
            .Where(stored => StationEvents.Contains(stored.Type))
            .Where(stored => stored.Read().Stamp.Hash!.StartsWith(hash, StringComparison.Ordinal))
            .Select(stored => new StreamVersion(stored.Stream, stored.Version))
            .FirstOrDefaultAsync();
        if (upTo is null)
        {
            return null;
        }

        var isLatest = upTo == EndOf(upTo.Stream) && !report.LatestNumbers.ContainsKey(upTo.Stream);
        var subject = await Datasheets.WithoutResultAsync(records.History, upTo);
        return (subject, isLatest ? DatasheetVerdict.Current : DatasheetVerdict.Superseded);
    }

    /// <summary>Earlier approvals are listed too, since the datasheet in hand may show one of those.</summary>
    private async Task<List<DatasheetApproval>> ListApprovalsAsync(Guid stationId)
    {
        var station = await Aggregate.ReplayAsync<Station>(records.History, EndOf(stationId));
        var approvals = new List<DatasheetApproval>();
        foreach (var id in chain.Milestones.Approvals.Keys)
        {
            var events = await records.History.EventsAsync(EndOf(id));
            var present = Aggregate.Fold<Programme>(id, null, events);
            foreach (var (index, approval) in events.Index().Where(entry => entry.Item is ProgrammeApproved))
            {
                var then = Aggregate.Fold<Programme>(id, null, events.Take(index + 1));
                if (ReferenceEquals(approval, present.Approval) && present.Station == stationId)
                {
                    approvals.Add(Datasheets.DescribeApproval(present, station));
                }
                else if (then.Station == stationId || present.Station == stationId)
                {
                    var earlier = Datasheets.DescribeApproval(then, station);
                    approvals.Add(earlier with { Standing = ApprovalStanding.Superseded });
                }
            }
        }

        return [.. approvals.OrderBy(approval => approval.At)];
    }

    private StreamVersion EndOf(Guid stream) => new(stream, chain.LastVersions[stream]);
}
