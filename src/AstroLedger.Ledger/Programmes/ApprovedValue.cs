using AstroLedger.FieldBooks;

namespace AstroLedger.Ledger;

/// <summary>A line in the register of approved values.</summary>
/// <param name="Stale">Whether it has moved or been returned since, and awaits another review.</param>
/// <param name="Waived">The requirements that the programme did without.</param>
public sealed record ApprovedValue(
    string Station,
    string Quantity,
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
    public string? Remark =>
        Stale || Waived.Count > 0
            ? string.Join("; ", [.. Stale ? ["stale"] : (string[])[], .. Waived.Select(name => $"{name} waived")])
            : null;

    /// <summary>The register, by station and then by date of approval.</summary>
    public static async Task<IReadOnlyList<ApprovedValue>> ListAsync(IQuerySession db, string? project = null, string? station = null)
    {
        var programmes = (await ProgrammeListing.FindAsync(db, project, station)).FindAll(one => one.Approval is not null);
        var stations = (await db.LoadManyAsync<Station>(programmes.Select(one => one.Station).Distinct())).ToDictionary(one => one.Id);
        return
        [
            .. programmes.SelectMany(one => Of(one, stations[one.Station]))
                .OrderBy(value => value.Station, StringComparer.OrdinalIgnoreCase).ThenBy(value => value.ApprovedAt),
        ];
    }

    /// <summary>The register, ready to be written out for another program.</summary>
    public static async Task<IReadOnlyList<StationResults>> HandOverAsync(IQuerySession db, string? project = null, string? station = null)
    {
        var register = (await ListAsync(db, project, station)).GroupBy(value => value.Station).ToList();
        if (register.Count == 0)
        {
            throw new NotFoundException("There are no approved values to write yet.");
        }

        var positions = (await CurrentResults.OfAsync(db, [.. register.Select(values => values.Key)]))
            .ToDictionary(one => one.Station, one => one.Position);
        return [.. register.Select(values => new StationResults(
            values.Key, PositionOf(values, positions.GetValueOrDefault(values.Key)), [.. values.Select(value => value.Handed())]))];
    }

    internal static IEnumerable<ApprovedValue> Of(Programme programme, Station station, Assessment? now = null) =>
        from value in programme.Approval?.Values ?? []
        let approval = programme.Approval!
        select new ApprovedValue(
            station.Name,
            station.NameNow(value.Quantity),
            value.Value / 3600e6,
            value.Sigma / 1e6,
            value.TotalSigma / 1e6,
            value.Sets,
            approval.Inputs.Constants,
            programme.Name,
            $"{programme.Standard.Name}, version {programme.Standard.Version}",
            approval.Stamp.Author,
            approval.Stamp.At,
            programme.State != ProgrammeState.Approved,
            approval.Waived)
        { ShiftArcsec = now?.ShiftOf(value) };

    /// <summary>The approved coordinates, where there are any.</summary>
    private static Site? PositionOf(IEnumerable<ApprovedValue> values, Site? current)
    {
        Angle? Approved(string quantity) =>
            values.LastOrDefault(one => one.Quantity == quantity) is { } one ? Angle.FromDegrees(one.Degrees) : null;
        return CurrentResults.Position(Approved(Quantities.Latitude), Approved(Quantities.Longitude), current);
    }

    private HandedValue Handed() => new(Ledger.Standard.KindOf(Quantity), Degrees, SigmaArcsec, TotalSigmaArcsec, Constants)
    {
        Mark = Ledger.Standard.MarkOf(Quantity),
        DegreesOfFreedom = Sets - 1,
        Remark = Remark,
        Programme = Programme,
        ApprovedBy = ApprovedBy,
        ApprovedAt = ApprovedAt,
    };
}
