namespace AstroLedger.Reduction;

/// <summary>A step with its place in the timetable.</summary>
/// <param name="NorthReading">What the horizontal circle reads towards north in its set.</param>
/// <param name="View">Of the point on which the wires are set; for the mark, its rough direction.</param>
/// <param name="LineOfSight">The zenith distance at which that point is seen.</param>
internal sealed record Entry(int Night, int Set, Step Step, Angle NorthReading, View View, Angle LineOfSight)
{
    public Angle Horizontal(Face face) => (NorthReading + View.Azimuth + (face == Face.Right ? Straight : Zero)).Positive();
}

/// <summary>The sets of a scheme, numbered, with every pointing on a whole second of UTC.</summary>
internal sealed class Timetable(Scheme scheme, int wanted, IReadOnlyList<(Outlook Outlook, List<Round> Rounds)> nights)
{
    public Scheme Scheme => scheme;

    public int Wanted => wanted;

    public IReadOnlyList<(Outlook Outlook, List<Round> Rounds)> Nights => nights;

    public IReadOnlyList<(int Night, Round Round)> Sets { get; } =
        [.. nights.SelectMany((night, i) => night.Rounds.Select(round => (i + 1, round)))];

    /// <summary>In order of time, which for equal altitudes is not that of the sets.</summary>
    public IReadOnlyList<Entry> Entries => field ??=
    [
        .. Sets.SelectMany((set, i) => set.Round.Steps.Select(step => Enter(set.Night, i + 1, step, NorthReading(i))))
            .OrderBy(entry => entry.Step.When.DaysSinceJ2000),
    ];

    public Rehearsal Rehearsal => field ??= new Rehearsal(this);

    /// <summary>The error that a wanted accuracy is held against: the azimuth's if there is one, else the greatest.</summary>
    public ExpectedError Governing => Rehearsal.Errors.MaxBy(error => (error.Quantity == Rehearsal.Azimuth, error.TotalSigmaArcsec))!;

    public Entry Enter(int night, int set, Step step, Angle northReading)
    {
        var sky = scheme.Sky;
        step = step with { When = new Timepiece("UTC", Zero, sky.Constants.Sky).Round(step.When, 1) };
        var view = step.Body is null ? new View(scheme.Request.MarkAzimuth ?? Zero, Right, Zero) : sky.See(step.Body, step.When, step.Limb);
        return new Entry(night, set, step, northReading, view, step.Body is null ? Right : step.Preset ?? sky.Refracted(view));
    }

    public Angle Vertical(Entry entry, Face face) => Theodolite.Setting(entry.LineOfSight, face, scheme.Request.Circle);

    public Angle SextantReading(Entry entry) => Right - entry.LineOfSight + Sextant.SeaDip(scheme.Request.EyeMetres ?? 0);

    /// <summary>
    /// An azimuth's circle is advanced by 180°/n between its n sets, so that the errors of graduation average out. For equal
    /// altitudes it must stay as it is.
    /// </summary>
    private Angle NorthReading(int index) =>
        scheme.Routine.Method is AzimuthMethod and not AzimuthByEqualAltitudes ? FromDegrees(Math.Round(180.0 * index / Sets.Count)) : Zero;
}
