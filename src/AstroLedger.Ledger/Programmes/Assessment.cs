namespace AstroLedger.Ledger;

/// <summary>How a programme's sessions stand against its standard. It is derived from a station's result, and never stored.</summary>
internal sealed class Assessment
{
    private readonly Programme programme;

    private Assessment(Programme programme, Station station, StationResult? result, IReadOnlyList<SessionCard> cards)
    {
        (this.programme, Station, Cards) = (programme, station, cards);
        var signals = cards.ToDictionary(card => card.Id, card => card.Signals.Count);
        var sessions = (result?.Sessions ?? []).Where(outcome => programme.Sessions.Contains(outcome.Id)).ToList();
        var marks = sessions.SelectMany(outcome => outcome.Result?.Azimuths ?? []).Select(one => Reduction.Quantities.Azimuth(one.Mark))
            .ToList();
        var wanted = programme.Quantities.SelectMany(one => one == Standard.Azimuth && marks.Count > 0 ? marks : [station.NameNow(one)]);
        string[] Waived(string quantity) =>
            [.. programme.Waivers.Where(one => Names.Same(station.NameNow(one.Quantity), quantity)).Select(one => one.Rule)];
        Quantities = [.. wanted.DistinctBy(Names.Key).Select(one => new Tally(one, programme.Standard, Waived(one)).Of(sessions, signals))];
        Requirements = [.. Quantities.SelectMany(one => one.Requirements)];
    }

    public Station Station { get; }

    /// <summary>Of the programme's own sessions, as they now stand.</summary>
    public IReadOnlyList<SessionCard> Cards { get; }

    /// <summary>Null before the station's first result, and in a trial.</summary>
    public StationReduction? Kept { get; private init; }

    public IReadOnlyList<QuantityAssessment> Quantities { get; }

    public IReadOnlyList<Requirement> Requirements { get; }

    /// <summary>Empty where the standard is met.</summary>
    public IReadOnlyList<string> Missing => [.. Requirements.Where(one => one.Missing is not null).Select(Said)];

    public static async Task<Assessment> LoadAsync(IQuerySession db, Programme programme)
    {
        var kept = await StationReduction.LatestAsync(db, programme.Station);
        var (station, cards) = await CircumstancesAsync(db, programme);
        return new(programme, station, kept?.Result, cards) { Kept = kept };
    }

    /// <summary>Of a result that is not kept.</summary>
    public static async Task<Assessment> TryAsync(IQuerySession db, Programme programme, StationResult result)
    {
        var (station, cards) = await CircumstancesAsync(db, programme);
        return new(programme, station, result, cards);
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
        Quantities.FirstOrDefault(one => Names.Same(one.Quantity, Station.NameNow(approved.Quantity)))?.Degrees is { } degrees
            ? (Angle.FromDegrees(degrees) - approved.Angle()).Signed().Arcseconds
            : null;

    private static async Task<(Station, IReadOnlyList<SessionCard>)> CircumstancesAsync(IQuerySession db, Programme programme)
    {
        var sessions = programme.Sessions.ToArray();
        var cards = sessions.Length == 0 ? [] : await SessionCard.WhereAsync(db, session => session.Id.IsOneOf(sessions));
        return ((await db.LoadAsync<Station>(programme.Station))!, cards);
    }

    private string Said(Requirement one) => Quantities.Count > 1 ? $"{one.Quantity}: {one.Missing}" : one.Missing!;
}
