using System.Text;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reports.Computation;
using AstroLedger.Reports.Datasheets;

namespace AstroLedger.Ledger.Computation;

/// <summary>Makes datasheets from a kept result and the sources that it names, so that its hash finds it all.</summary>
public static class Datasheets
{
    /// <param name="name">Any name that the station has had, its identifier, or its id.</param>
    public static async Task<ComputationSheet> ForStationAsync(IQuerySession db, string name)
    {
        var station = await ComputationSheets.FindStationAsync(db, name, asOf: null);
        var history = new StoredHistory(db);
        var subject = await KeptResult.LatestAsync(db, station.Id) is { } kept
            ? await WithResultAsync(history, kept, await LoadDigestAsync(db, kept))
            : await WithoutResultAsync(history, station.ToStreamVersion());

        var approvals =
            from programme in await Programme.AtAsync(db, [station.Id])
            where programme.Approval is not null
            orderby programme.Approval!.Stamp.At
            select DescribeApproval(programme, station);
        var isBehind = await DueReductions.IsBehindAsync(db, station.Id);
        return DatasheetComposer.Compose(subject with { Approvals = [.. approvals], IsBehind = isBehind });
    }

    internal static async Task<DatasheetStation> WithResultAsync(IHistory history, KeptResult kept, string digest)
    {
        var records = await StationRecords.ReplayAsync(history, kept.Inputs);
        return Describe(records.Station!, digest) with
        {
            OwnFields = SessionCard.OwnFieldsOf(records.Sessions.Select(session => session.Card)),
            Geodetic = kept.Result.Geodetic ?? records.Station!.Geodetic,
            Kept = new DatasheetResult(kept.Number, kept.At, kept.Inputs.Engine, kept.Inputs.Constants, kept.Result),
        };
    }

    internal static async Task<DatasheetStation> WithoutResultAsync(IHistory history, StreamVersion upTo)
    {
        var events = await history.EventsAsync(upTo);
        return Describe(Aggregate.Fold<Station>(upTo.Stream, null, events), events[^1].Stamp.Hash!);
    }

    /// <param name="programme">One that has an approval.</param>
    internal static DatasheetApproval DescribeApproval(Programme programme, Station station)
    {
        var approval = programme.Approval!;
        var values = ApprovedValue.List(programme, station).ToList();
        return new DatasheetApproval(
            programme.Name,
            string.Join("; ", values.Take(1).SelectMany(value => value.DescribeWaivers().Prepend(value.Standard))),
            approval.Stamp.Author,
            approval.Stamp.At,
            programme.State == ProgrammeState.Approved ? ApprovalStanding.Stands : ApprovalStanding.Stale,
            values.ConvertAll(value => new ApprovedFigure(value.Quantity, value.Degrees, value.TotalSigmaArcsec)));
    }

    private static DatasheetStation Describe(Station station, string hash) => new(station.Id, station.Name, hash)
    {
        Identifier = station.Identifier,
        Description = station.Description,
        Geodetic = station.Geodetic,
        HasOwnCoordinates = station.Geodetic is not null,
        FixedPosition = station.Fixed?.ToSite(),
    };

    /// <summary>The result is hashed as it is stored, since another release may have spelt it otherwise.</summary>
    private static async Task<string> LoadDigestAsync(IQuerySession db, KeptResult kept)
    {
        const string Query = "select data::text from ledger.mt_doc_reduction where id = ?";
        var stored = await db.QueryAsync<string>(Query, kept.Id);
        return KeptResult.Digest(Encoding.UTF8.GetBytes(stored[0]));
    }
}
