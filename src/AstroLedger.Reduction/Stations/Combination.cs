using static AstroLedger.Reduction.Figures;

namespace AstroLedger.Reduction;

/// <summary>One session's value of a quantity, as a station sees it.</summary>
/// <param name="ExpectedArcsec">What the least believable scatter of its pointings would give.</param>
/// <param name="IsLastResort">It has a finding of the grade of an error, or its readings are lost.</param>
internal sealed record Contributor(Guid Session, DateOnly? Night, Estimate Value, double ExpectedArcsec, bool IsLastResort);

/// <summary>A station's value: the mean of its sessions, each weighted by the inverse square of its own total error.</summary>
internal static class Combination
{
    /// <summary>Sets may agree by luck, so a session's scatter is pooled with this many degrees of freedom of the station's.</summary>
    private const int PriorDegreesOfFreedom = 4;

    public static Estimate? Of(IReadOnlyList<Contributor> sessions)
    {
        if (sessions.Count < 2)
        {
            return sessions is [var only] ? only.Value with { Sessions = [new(only.Session, only.Night, 1, 0)] } : null;
        }

        var weights = Weights(sessions);
        var origin = sessions[weights.IndexOf(weights.Max())].Value.Angle;
        var offsets = sessions.Select(session => (session.Value.Angle - origin).Signed().Arcseconds).ToList();
        var mean = offsets.Zip(weights, (offset, weight) => offset * weight).Sum();
        var used = sessions.Select((session, i) => new Share(session.Value, session.Night, weights[i], offsets[i] - mean))
            .Where(part => part.Weight > 0).ToList();

        // Scatter is independent from session to session; the other errors are taken as shared, so they do not average out.
        var within = Math.Sqrt(used.Sum(part => part.Variance));
        var between = used.Count > 1 ? Math.Sqrt(used.Sum(part => part.Weight * part.Off * part.Off) / (used.Count - 1)) : 0;
        var allScatter = used.All(part => part.Value.SigmaArcsec is not null);
        var hasSigma = allScatter || used.Count > 1;
        var shared = used.SelectMany(part => part.Value.Budget.Skip(1).Select(item => item with { Arcsec = item.Arcsec * part.Weight }))
            .GroupBy(item => item.Source, (source, items) => new BudgetItem(source, items.Sum(item => item.Arcsec)))
            .Where(item => item.Arcsec >= ErrorBudget.NegligibleArcsec);
        List<BudgetItem> budget = [new(hasSigma ? ErrorBudget.Scatter : ErrorBudget.Instrument, Math.Max(within, between)), .. shared];
        var nights = used.GroupBy(part => part.Night)
            .Select(night => night.Sum(part => part.Weight * part.Off) / night.Sum(part => part.Weight)).ToList();
        return new Estimate
        {
            Degrees = (origin + FromArcseconds(mean)).Degrees,
            SigmaArcsec = hasSigma ? Math.Max(within, between) : null,
            DegreesOfFreedom = allScatter && within >= between ? Satterthwaite(used) : used.Count - 1,
            TotalSigmaArcsec = ErrorBudget.Total(budget),
            Budget = budget,
            BetweenNightsArcsec = nights.Count > 1 ? nights.Max() - nights.Min() : null,
            Sessions = [.. sessions.Select((one, i) => new Contribution(one.Session, one.Night, weights[i], offsets[i] - mean))],
        };
    }

    /// <summary>Sessions that differ from the station's value by more than their errors allow, and those with no weight.</summary>
    public static IEnumerable<Finding> Check(string quantity, IReadOnlyList<Contributor> sessions, Estimate value)
    {
        foreach (var (session, share) in sessions.Zip(value.Sessions!))
        {
            string Differs() => $"In {Codes.QuantityName(quantity)}, the session of {session.Night:O} is "
                + $"{Size(share.DifferenceArcsec)} from the station's value";
            if (share.Weight == 0)
            {
                yield return Finding.Note("session-not-used", [],
                    $"{Differs()}. It has no weight: it has an error among its findings, or its readings are lost.");
            }
            else if (Math.Abs(share.DifferenceArcsec) > 4 * double.Hypot(session.Value.TotalSigmaArcsec, 2 * session.ExpectedArcsec))
            {
                yield return Finding.Warning("sessions-disagree", [], $"{Differs()}, more than four times its error.");
            }
        }
    }

    private static List<double> Weights(IReadOnlyList<Contributor> sessions)
    {
        static double Squares(Contributor session) => session.Value.DegreesOfFreedom * Math.Pow(session.Value.SigmaArcsec ?? 0, 2);
        var counted = sessions.Where(session => !session.IsLastResort || sessions.All(other => other.IsLastResort)).ToList();

        // How many times the expected variance the station's sessions show.
        var degreesOfFreedom = Math.Max(1, counted.Sum(session => session.Value.DegreesOfFreedom));
        var typical = Math.Max(1, counted.Sum(session => Squares(session) / Math.Pow(session.ExpectedArcsec, 2)) / degreesOfFreedom);
        double Weight(Contributor session)
        {
            var prior = PriorDegreesOfFreedom * typical * Math.Pow(session.ExpectedArcsec, 2);
            var pooled = (Squares(session) + prior) / (session.Value.DegreesOfFreedom + PriorDegreesOfFreedom);
            return 1 / (pooled + session.Value.Budget.Skip(1).Sum(item => item.Arcsec * item.Arcsec));
        }

        var sum = counted.Sum(Weight);
        return [.. sessions.Select(session => counted.Contains(session) ? Weight(session) / sum : 0)];
    }

    private static int Satterthwaite(List<Share> parts)
    {
        var total = parts.Sum(part => part.Variance);
        return total > 0 && parts.All(part => part.Value.DegreesOfFreedom > 0)
            ? (int)Math.Round(total * total / parts.Sum(part => part.Variance * part.Variance / part.Value.DegreesOfFreedom))
            : parts.Sum(part => part.Value.DegreesOfFreedom);
    }

    /// <param name="Off">From the station's value, in seconds of arc.</param>
    private sealed record Share(Estimate Value, DateOnly? Night, double Weight, double Off)
    {
        /// <summary>What its scatter adds to the variance of the mean.</summary>
        public double Variance => Math.Pow(Weight * Value.Budget[0].Arcsec, 2);
    }
}
