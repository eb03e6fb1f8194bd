namespace AstroLedger.Reduction.Adjustment;

/// <summary>All that the blunder test is given to judge by.</summary>
/// <param name="Readings">The equations of the readings that are tested.</param>
internal sealed record Evidence(IReadOnlyList<Unknown> Unknowns, List<ObservationEquation> Readings)
{
    /// <summary>
    /// Groups of readings that one mistake would move alike, such as two contacts timed on one reading of the circle.
    /// Each holds indices of readings of one set and kind.
    /// </summary>
    public IReadOnlyList<int[]> Groups { get; init; } = [];

    /// <summary>
    /// For each set, the readings of its horizontal circle in their order. They are listed only on demand, since a
    /// sound session needs none.
    /// </summary>
    public Lazy<List<CirclePart[]>>? Circles { get; init; }

    /// <summary>
    /// Equations for what is expected of the instrument, such as a small collimation. They help to tell which of two
    /// readings is wrong, and are given up where the readings agree against them.
    /// </summary>
    public IReadOnlyList<ObservationEquation> Expectations { get; init; } = [];

    /// <summary>How many degrees of freedom the sigmas are worth, beside those of the readings' own scatter.</summary>
    public int SigmaDegreesOfFreedom { get; init; }

    /// <summary>A misfit that is no greater than this is never called far out, however small the sigmas are.</summary>
    public double Tolerance { get; init; }

    /// <summary>First each reading alone, in order, and then each group.</summary>
    public List<Suspect> ListSuspects()
    {
        ObservationEquation MeanOf(int[] group) =>
            ObservationEquation.Mean(Array.ConvertAll(group, index => Readings[index]));
        var suspects = new List<Suspect>(Readings.Count + Groups.Count);
        Readings.ForEach(reading => suspects.Add(new Suspect([suspects.Count], reading)));
        suspects.AddRange(Groups.Select(group => new Suspect(group, MeanOf(group))));
        return suspects;
    }

    public Evidence Without(ObservationEquation expectation) =>
        this with { Expectations = [.. Expectations.Where(other => other != expectation)] };

    /// <summary>The same readings, with those after each shift made a set of their own.</summary>
    public Evidence SplitAt(List<CircleShift> shifts)
    {
        List<ObservationEquation> readings = [.. Readings];
        var set = readings.Max(reading => reading.Set);
        foreach (var shift in shifts)
        {
            set++;
            Array.ForEach(shift.After, part => readings[part.Reading] = readings[part.Reading] with { Set = set });
        }

        var circles = Circles!.Value.SelectMany(parts => parts.GroupBy(part => readings[part.Reading].Set));
        return this with
        {
            Readings = readings,
            Groups = [.. Groups.Where(group => readings[group[0]].Set == readings[group[^1]].Set)],
            Circles = new([.. circles.Select(parts => parts.ToArray())]),
        };
    }

    /// <summary>Whether the other sets determine all the shared unknowns that the whole of the readings do.</summary>
    public bool CanSpare(HashSet<int> sets)
    {
        var ofOthers = new LeastSquaresFit(Unknowns, Readings.FindAll(reading => !sets.Contains(reading.Set)));
        return ofOthers.SharedRank == new LeastSquaresFit(Unknowns, Readings).SharedRank;
    }
}

/// <summary>One reading, or one group of readings, that may hold a blunder.</summary>
/// <param name="Members">Indices into <see cref="Evidence.Readings"/>.</param>
/// <param name="Mean">The mean of their equations, whose residual a blunder would show in.</param>
internal sealed record Suspect(int[] Members, ObservationEquation Mean)
{
    /// <summary>Set where the blunder would be a shift of the circle. The members lie on one side of it.</summary>
    public CircleShift? Shift { get; init; }

    /// <summary>How far a member moves for a blunder of unit size.</summary>
    public double ShareOf(int member) => Shift?.Shares[member] ?? 1;
}

/// <summary>Readings that contradict the rest.</summary>
/// <param name="Suspects">Any one of these may hold the blunder, and the test cannot tell which.</param>
/// <param name="CanBeLeftOut">Whether the other readings are enough to overrule them all.</param>
/// <param name="Error">How far out the first suspect would be, in the unit of the equations.</param>
internal sealed record Conflict(IReadOnlyList<Suspect> Suspects, bool CanBeLeftOut, double Error)
{
    /// <inheritdoc cref="Removal.MayBeTheInstrument"/>
    public bool MayBeTheInstrument { get; init; }

    /// <summary>Whether no one reading or group can be left out for it, but only a whole set.</summary>
    public bool CostsItsSet => Suspects.Count > 1 || Suspects[0].Shift is not null;

    /// <summary>The set that all its suspects are in; null where they are in several.</summary>
    public int? Set => Suspects.Select(suspect => suspect.Mean.Set).Distinct().ToList() is [var only] ? only : null;
}
