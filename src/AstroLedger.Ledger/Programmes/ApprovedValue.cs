using AstroLedger.Ledger.Stations;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Ledger.Programmes;

/// <summary>A line in the register of approved values.</summary>
/// <param name="Stale">Whether it has moved or been returned since, and awaits another review.</param>
/// <param name="Waived">The requirements that the programme did without.</param>
public sealed record ApprovedValue(
    string Station,
    Quantity Quantity,
    double Degrees,
    double? SigmaArcsec,
    double TotalSigmaArcsec,
    int Sets,
    ConstantsName Constants,
    string Programme,
    string Standard,
    string ApprovedBy,
    DateTimeOffset ApprovedAt,
    bool Stale,
    IReadOnlyList<string> Waived)
{
    /// <summary>The programme's present value less this one. Only a programme's own view has it.</summary>
    public double? ShiftArcsec { get; init; }

    /// <summary>What whoever uses the value should know.</summary>
    public string? Remark
    {
        get
        {
            var remarks = DescribeWaivers().ToList();
            if (Stale)
            {
                remarks.Insert(0, "stale");
            }

            return remarks.Count == 0 ? null : string.Join("; ", remarks);
        }
    }

    /// <summary>Each waiver in words.</summary>
    public IEnumerable<string> DescribeWaivers() =>
        Waived.Select(name => $"{RequirementName.Parse(name).InWords} waived");

    /// <summary>The register, by station and then by date of approval.</summary>
    public static async Task<IReadOnlyList<ApprovedValue>> ListAsync(
        IQuerySession db, string? project = null, string? station = null)
    {
        var programmes = await ProgrammeListing.FindAsync(db, project, station);
        var approved = programmes.FindAll(programme => programme.Approval is not null);
        var stations = await db.LoadManyAsync<Station>(approved.Select(programme => programme.Station).Distinct());
        var stationsById = stations.ToDictionary(found => found.Id);
        var values = approved
            .SelectMany(programme => List(programme, stationsById[programme.Station]))
            .OrderBy(value => value.Station, StringComparer.OrdinalIgnoreCase)
            .ThenBy(value => value.ApprovedAt);
        return [.. values];
    }

    /// <summary>The values of a programme's approval; none before the first.</summary>
    /// <param name="present">Gives each value its <see cref="ShiftArcsec"/>.</param>
    internal static IEnumerable<ApprovedValue> List(Programme programme, Station station, Assessment? present = null)
    {
        if (programme.Approval is not { } approval)
        {
            return [];
        }

        return approval.Values.Select(value => new ApprovedValue(
            station.Name,
            station.WithMarkName(value.Quantity),
            value.Degrees,
            value.SigmaArcsec,
            value.TotalSigmaArcsec,
            value.Sets,
            approval.Inputs.Constants,
            programme.Name,
            Standard: $"{programme.Standard.Name}, version {programme.Standard.Version}",
            ApprovedBy: approval.Stamp.Author,
            ApprovedAt: approval.Stamp.At,
            Stale: programme.State != ProgrammeState.Approved,
            approval.Waived)
        {
            ShiftArcsec = present?.ShiftArcsecSince(value),
        });
    }
}
