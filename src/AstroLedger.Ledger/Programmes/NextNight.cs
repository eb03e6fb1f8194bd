namespace AstroLedger.Ledger;

/// <summary>Plans a programme's next night from what it still lacks.</summary>
public static class NextNight
{
    /// <param name="quantity">By default the first that lacks anything.</param>
    /// <param name="method">By default that of its latest session for the quantity, or the usual one.</param>
    /// <param name="written">What was given for each of <see cref="PlanParameters.All"/>. The rest comes from the programme.</param>
    public static async Task<Plan> PlanAsync(
        IQuerySession db, string name, string? quantity, string? method, Func<string, string?> written, DateTimeOffset now)
    {
        var programme = await Programme.RequireAsync(db, name);
        programme.RequireState("planned", [.. Enum.GetValues<ProgrammeState>().Except([ProgrammeState.Cancelled])]);
        var assessment = await Assessment.LoadAsync(db, programme);
        var wanted = Wanted(assessment, quantity);
        var sets = new Requirements(wanted, programme.Standard, [.. wanted.Requirements.Where(one => one.Waived).Select(one => one.Rule)])
            .SetsToObserve();
        if (sets == 0 && written("sets") is null && written("accuracy") is null)
        {
            throw new ConflictException(
                $"Programme {programme.Name} lacks nothing for its {wanted.Quantity}. To plan more, say how many sets.");
        }

        var latest = wanted.Sets is [.., var set] ? (await db.LoadAsync<Session>(set.Session))!.Book : null;
        var site = await SiteOfAsync(db, assessment);
        var tonight = Math.Clamp(sets, 1, (int)programme.Standard.LimitOf(wanted.Quantity, Limit.SetsANight)!);
        var mark = Standard.MarkOf(wanted.Quantity);
        var known = new Dictionary<string, string?>
        {
            ["latitude"] = site?.Latitude.Degrees.ToString("0.0######"),
            ["longitude"] = site?.Longitude.Degrees.ToString("0.0######"),
            ["date"] = $"{Calendar.Night(Instants.DayOf(now) + 0.25, site?.Longitude ?? Angle.Zero):O}",
            ["sets"] = written("accuracy") is null ? $"{tonight}" : null,
            ["sets-per-night"] = written("accuracy") is null ? written("sets") ?? $"{tonight}" : null,
            ["station"] = assessment.Station.Name,
            ["mark"] = mark,
            ["mark-azimuth"] = mark is null ? null : wanted.Degrees?.ToString("0.0####"),
            ["instrument"] = latest?.Text(Fields.Instrument),
        };
        var usual = Standard.KindOf(wanted.Quantity) == Standard.Azimuth ? "azimuth by hour angle" : wanted.Quantity;
        return Planner.Plan(
            method ?? latest?.Text(Fields.Method) ?? usual,
            new Inquiry(parameter => written(parameter) ?? known.GetValueOrDefault(parameter)),
            await LedgerConstants.NamedAsync(db, LedgerConstants.CurrentAlias));
    }

    private static QuantityAssessment Wanted(Assessment assessment, string? quantity) =>
        assessment.Quantities.OrderBy(one => one.Requirements.All(rule => rule.Missing is null))
            .FirstOrDefault(
                one => quantity is null || Names.Same(one.Quantity, quantity) || Names.Same(Standard.KindOf(one.Quantity), quantity))
        ?? throw new RefusalException($"Its quantities are: {string.Join(", ", assessment.Quantities.Select(one => one.Quantity))}.");

    /// <summary>Null for a station that has no position yet. The planner then asks for one.</summary>
    private static async Task<Site?> SiteOfAsync(IQuerySession db, Assessment assessment) =>
        assessment.Station.Fixed?.ToSite()
        ?? (await CurrentResults.OfAsync(db, [assessment.Station.Name])).SingleOrDefault()?.Position;
}
