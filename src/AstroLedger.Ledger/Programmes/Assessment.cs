namespace AstroLedger.Ledger;

/// <summary>How a programme's sessions stand against its standard. It is derived from a station's result, and never stored.</summary>
internal sealed class Assessment
{
    private readonly Programme programme;

    /// <param name="signals">How many time signals each session has.</param>
    private Assessment(Programme programme, Station station, StationResult? result, IReadOnlyDictionary<Guid, int> signals)
    {
        (this.programme, Station) = (programme, station);
        var sessions = (result?.Sessions ?? []).Where(outcome => programme.Sessions.Contains(outcome.Id)).ToList();
        var marks = sessions.SelectMany(outcome => outcome.Result?.Azimuths ?? []).Select(one => Reduction.Quantities.Azimuth(one.Mark))
            .ToList();
        var wanted = programme.Quantities.SelectMany(one => one == Standard.Azimuth && marks.Count > 0 ? marks : [NameNow(one)]);
        Quantities =
        [
            .. wanted.DistinctBy(Names.Key).Select(quantity => new Tally(
                quantity,
                programme.Standard,
                [.. programme.Waivers.Where(one => Names.Same(NameNow(one.Quantity), quantity)).Select(one => one.Rule)])
                    .Of(sessions, signals)),
        ];
        Requirements = [.. Quantities.SelectMany(one => one.Requirements)];
    }

    public Station Station { get; }

    /// <summary>Null before the station's first result, and in a trial.</summary>
    public StationReduction? Kept { get; private init; }

    public IReadOnlyList<QuantityAssessment> Quantities { get; }

    public IReadOnlyList<Requirement> Requirements { get; }

    /// <summary>Empty where the standard is met.</summary>
    public IReadOnlyList<string> Missing => [.. Requirements.Where(one => one.Missing is not null).Select(Said)];

    public static async Task<Assessment> LoadAsync(IQuerySession db, Programme programme)
    {
        var kept = await StationReduction.LatestAsync(db, programme.Station);
        var (station, signals) = await CircumstancesAsync(db, programme);
        return new(programme, station, kept?.Result, signals) { Kept = kept };
    }

    /// <summary>Of a result that is not kept.</summary>
    public static async Task<Assessment> TryAsync(IQuerySession db, Programme programme, StationResult result)
    {
        var (station, signals) = await CircumstancesAsync(db, programme);
        return new(programme, station, result, signals);
    }

    public void RequireMet()
    {
        if (Missing.Count > 0)
        {
            throw new ConflictException($"Programme {programme.Name} does not meet its standard. It needs: {string.Join("; ", Missing)}.");
        }
    }

    /// <summary>Why the programme's approval no longer holds; null where it does.</summary>
    public string? WhyStale()
    {
        var causes = (
            from approved in programme.Approval!.Values
            let moved = ShiftOf(approved)
            where !(Math.Abs(moved ?? double.NaN) <= programme.Standard.LimitOf(approved.Quantity, Limit.Tolerance))
            select $"{approved.Quantity} {(moved is null ? "has lost its value" : $"has moved by {moved:+0.000;-0.000}″")}").ToList();
        return causes.Count > 0 ? string.Join("; ", causes)
            : Missing.Count > 0 ? $"the standard is no longer met: {string.Join("; ", Missing)}"
            : null;
    }

    /// <summary>The present value less the approved one, in seconds of arc.</summary>
    public double? ShiftOf(ExactValue approved) =>
        Quantities.FirstOrDefault(one => Names.Same(one.Quantity, NameNow(approved.Quantity)))?.Degrees is { } degrees
            ? (Angle.FromDegrees(degrees) - approved.Angle()).Signed().Arcseconds
            : null;

    private static async Task<(Station, Dictionary<Guid, int>)> CircumstancesAsync(IQuerySession db, Programme programme)
    {
        var sessions = programme.Sessions.ToArray();
        var cards = sessions.Length == 0 ? [] : await SessionCard.WhereAsync(db, session => session.Id.IsOneOf(sessions));
        return ((await db.LoadAsync<Station>(programme.Station))!, cards.ToDictionary(card => card.Id, card => card.Signals.Count));
    }

    private string NameNow(string quantity) => Station.NameNow(quantity);

    private string Said(Requirement one) => Quantities.Count > 1 ? $"{one.Quantity}: {one.Missing}" : one.Missing!;
}

/// <summary>One quantity of a programme: the plain mean of the sets that count, and how it stands against the standard.</summary>
/// <param name="SigmaArcsec">The standard error, from the scatter of those sets.</param>
/// <param name="TotalSigmaArcsec">With the errors that scatter cannot show.</param>
/// <param name="Counted">How many of <paramref name="Sets"/> count.</param>
public sealed record QuantityAssessment(
    string Quantity,
    double? Degrees,
    double? SigmaArcsec,
    double TotalSigmaArcsec,
    int Counted,
    IReadOnlyList<ProgrammeNight> Nights,
    IReadOnlyList<ProgrammeSet> Sets)
{
    internal IReadOnlyList<Requirement> Requirements { get; init; } = [];
}

/// <param name="Night">The date on which it began, at local noon.</param>
/// <param name="IsFull">Whether it has the sets that the standard asks of a night.</param>
/// <param name="DifferenceArcsec">The mean of its sets that count, less the programme's value.</param>
/// <param name="Failed">Why none of its sets counts.</param>
public sealed record ProgrammeNight(DateOnly Night, int Observed, int Counted, bool IsFull, double? DifferenceArcsec, string? Failed);

/// <param name="ResidualArcsec">Its value less the programme's.</param>
/// <param name="LeftOut">Why it does not count.</param>
public sealed record ProgrammeSet(
    Guid Session,
    string Set,
    DateOnly Night,
    double Degrees,
    double? ResidualArcsec,
    Side? Side,
    IReadOnlyList<int> Lines,
    string? LeftOut);

/// <param name="Rule">
/// One of <c>sets</c>, <c>faces</c>, <c>clock</c>, <c>sides</c>, <c>standard-error</c> and <c>night-agreement</c>.
/// </param>
/// <param name="Missing">What to do about it; null where it is met or waived, or where more sets come first.</param>
public sealed record Requirement(string Quantity, string Rule, bool Met, bool Waived, string Asks, string Has, string? Missing)
{
    [System.Text.Json.Serialization.JsonPropertyOrder(-1)]
    public string Name => $"{Quantity} {Rule}";
}
