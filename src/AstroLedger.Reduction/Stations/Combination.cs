namespace AstroLedger.Reduction;

/// <summary>One session's value of a quantity, as a station sees it.</summary>
/// <param name="ExpectedArcsec">What the least believable scatter of its pointings would give.</param>
/// <param name="IsLastResort">It has a finding of the grade of an error, or its readings are lost.</param>
internal sealed record Contributor(Guid Session, DateOnly? Night, Estimate Value, double ExpectedArcsec, bool IsLastResort);

/// <summary>A station's value: the mean of its sessions, each weighted by the inverse square of its own total error.</summary>
internal static class Combination
{
    /// <summary>A few sets may agree by luck, so a session's scatter is pooled with this many degrees of freedom of the station's.</summary>
    private const int PriorDegreesOfFreedom = 4;

    public static Estimate? Of(IReadOnlyList<Contributor> sessions)
    {
        if (sessions.Count == 0)
        {
            return null;
        }

        var weights = Weights(sessions);
        var origin = sessions[weights.IndexOf(weights.Max())].Value.Angle;
        var offsets = sessions.Select(session => (session.Value.Angle - origin).Signed().Arcseconds).ToList();
        var mean = offsets.Zip(weights, (offset, weight) => offset * weight).Sum();
        var used = sessions.Select((session, i) => (session.Value, session.Night, Weight: weights[i], Off: offsets[i] - mean)).Where(one => one.Weight > 0).ToList();

        // Scatter is independent from session to session; the other errors are taken as shared, so they do not average out.
        var own = used.Select(one => (Variance: Math.Pow(one.Weight * one.Value.Budget[0].Arcsec, 2), one.Value.DegreesOfFreedom)).ToList();
        var (within, hasScatter) = (Math.Sqrt(own.Sum(one => one.Variance)), used.All(one => one.Value.SigmaArcsec is not null));
        var between = used.Count > 1 ? Math.Sqrt(used.Sum(one => one.Weight * one.Off * one.Off) / (used.Count - 1)) : 0;
        var byScatter = hasScatter && within >= between;
        List<BudgetItem> budget =
        [
            new(hasScatter || used.Count > 1 ? ErrorBudget.Scatter : ErrorBudget.Instrument, Math.Max(within, between)),
            .. used.SelectMany(one => one.Value.Budget.Skip(1).Select(item => item with { Arcsec = item.Arcsec * one.Weight }))
                .GroupBy(item => item.Source, (source, items) => new BudgetItem(source, items.Sum(item => item.Arcsec))),
        ];
        var nights = used.GroupBy(one => one.Night, (_, night) => night.Sum(one => one.Weight * one.Off) / night.Sum(one => one.Weight)).ToList();
        return new Estimate
        {
            Degrees = (origin + FromArcseconds(mean)).Degrees,
            SigmaArcsec = hasScatter || used.Count > 1 ? Math.Max(within, between) : null,
            DegreesOfFreedom = byScatter ? Satterthwaite(own) : used.Count - 1,
            TotalSigmaArcsec = ErrorBudget.Total(budget),
            Budget = budget,
            BetweenNightsArcsec = nights.Count > 1 ? nights.Max() - nights.Min() : null,
            Sessions = [.. sessions.Select((session, i) => new Contribution(session.Session, session.Night, weights[i], offsets[i] - mean))],
        };
    }

    /// <summary>Sessions that differ from the station's value by more than their errors allow, and those that were given no weight.</summary>
    public static IEnumerable<Finding> Check(string quantity, IReadOnlyList<Contributor> sessions, Estimate value) =>
        from pair in sessions.Zip(value.Sessions!)
        let allowed = 4 * double.Hypot(pair.First.Value.TotalSigmaArcsec, 2 * pair.First.ExpectedArcsec)
        let name = $"In {quantity.Replace("azimuth:", "the azimuth of ")}, the session of {pair.First.Night:O} is {Codes.Size(pair.Second.DifferenceArcsec)} from the station's value"
        where pair.Second.Weight == 0 || Math.Abs(pair.Second.DifferenceArcsec) > allowed
        select pair.Second.Weight == 0
            ? new Finding("session-not-used", Severity.Note, [], $"{name}. It has no weight: it has an error among its findings, or its readings are lost.")
            : new Finding("sessions-disagree", Severity.Warning, [], $"{name}, more than four times its error.");

    private static List<double> Weights(IReadOnlyList<Contributor> sessions)
    {
        var counted = sessions.Where(session => !session.IsLastResort || sessions.All(other => other.IsLastResort)).ToList();
        var degreesOfFreedom = counted.Sum(session => session.Value.DegreesOfFreedom);
        var typical = degreesOfFreedom == 0 ? 1 : Math.Max(
            1, counted.Sum(session => session.Value.DegreesOfFreedom * Math.Pow((session.Value.SigmaArcsec ?? 0) / session.ExpectedArcsec, 2)) / degreesOfFreedom);
        double Variance(Contributor session) => session.Value is { DegreesOfFreedom: var own, SigmaArcsec: var sigma, Budget: var budget }
            ? (own * Math.Pow(sigma ?? 0, 2) + PriorDegreesOfFreedom * typical * Math.Pow(session.ExpectedArcsec, 2)) / (own + PriorDegreesOfFreedom)
                + budget.Skip(1).Sum(item => item.Arcsec * item.Arcsec) + 1e-12
            : 0;
        var sum = counted.Sum(session => 1 / Variance(session));
        return [.. sessions.Select(session => counted.Contains(session) ? 1 / Variance(session) / sum : 0)];
    }

    private static int Satterthwaite(List<(double Variance, int DegreesOfFreedom)> parts) =>
        parts.Sum(part => part.Variance) is > 0 and var total && parts.All(part => part.DegreesOfFreedom > 0)
            ? (int)Math.Round(total * total / parts.Sum(part => part.Variance * part.Variance / part.DegreesOfFreedom))
            : parts.Sum(part => part.DegreesOfFreedom);
}
