namespace AstroLedger.Ledger;

/// <summary>Whether a kept result is what its readings give: its values and their errors, and each set's and sight's part.</summary>
/// <remarks>The wording of findings is left out, which a release may improve without a new engine.</remarks>
internal static class Agreement
{
    /// <summary>The last bits may differ from one machine or release to another.</summary>
    private const double ToleranceArcsec = 0.001;

    private const double Circle = 360 * 3600;

    /// <returns>It in words; null where the two agree.</returns>
    public static string? FirstDifference(StationResult kept, StationResult computed)
    {
        var (own, again) = (Of(kept), Of(computed));
        foreach (var (a, b) in own.Zip(again))
        {
            var apart = Math.Abs(Math.IEEERemainder(a.Arcsec - b.Arcsec, Circle));
            if (a.Name != b.Name)
            {
                return $"it has {a.Name} where they give {b.Name}";
            }

            if (!(apart <= ToleranceArcsec) && !a.Arcsec.Equals(b.Arcsec))
            {
                return $"{a.Name} is {apart:0.0000}″ off";
            }
        }

        return own.Count == again.Count ? null
            : own.Count < again.Count ? $"it lacks {again[own.Count].Name}"
            : $"they do not give {own[again.Count].Name}";
    }

    private static List<(string Name, double Arcsec)> Of(StationResult result) =>
    [
        .. result.Occupations.SelectMany(visit => Of(visit.Values(), "")).Concat(result.Sessions.SelectMany(Of))
            .Where(figure => figure.Arcsec is not null).Select(figure => (figure.Name, figure.Arcsec!.Value)),
    ];

    private static IEnumerable<(string Name, double? Arcsec)> Of(SessionOutcome outcome)
    {
        var of = $" of session {Session.Short(outcome.Id)}";
        return outcome.Result is not { } result ? [($"no result{of}", 0)] :
        [
            .. Of(result.Values(), of),
            ($"the clock's correction to local time{of}", 15 * result.ClockToLocalMeanSeconds),
            .. result.Sets.Select(set => ($"{Use(set.Used)} set {set.Set}{of}", (double?)(3600 * set.Degrees))),
            .. result.Sights.Select(sight => ($"{Use(sight.Used)} line {sight.Line}{of}", (double?)(sight.ResidualArcsec ?? 0))),
        ];
    }

    private static IEnumerable<(string Name, double? Arcsec)> Of(IEnumerable<(string Quantity, Estimate Value)> values, string of) =>
        values.SelectMany(one => new (string, double?)[]
        {
            ($"the {one.Quantity}{of}", 3600 * one.Value.Degrees),
            ($"the standard error of the {one.Quantity}{of}", one.Value.SigmaArcsec),
            ($"the total error of the {one.Quantity}{of}", one.Value.TotalSigmaArcsec),
            ($"the geodetic {one.Quantity}{of}", 3600 * (one.Value as MarkAzimuth)?.GeodeticDegrees),
            ($"the grid {one.Quantity}{of}", 3600 * (one.Value as MarkAzimuth)?.GridDegrees),
        });

    private static string Use(bool used) => used ? "the used" : "the unused";
}
