namespace AstroLedger.Ledger;

/// <summary>Begins a programme. Its station is established if it is new.</summary>
public sealed record CreateProgramme(string Name, string Station, string Standard)
{
    /// <summary>
    /// <c>latitude</c>, <c>longitude</c>, <c>azimuth</c> or <c>azimuth:MARK</c>; by default all that the standard covers.
    /// </summary>
    public IReadOnlyList<string>? Quantities { get; init; }

    public string? Project { get; init; }

    /// <inheritdoc cref="Programme.Observers"/>
    public IReadOnlyList<string>? Observers { get; init; }

    /// <summary>By default the standard's number of days from now.</summary>
    public string? Deadline { get; init; }
}

[StoredAs("programme-created")]
internal sealed record ProgrammeCreated(
    string Name,
    Guid Station,
    Standard Standard,
    IReadOnlyList<string> Quantities,
    string? Project,
    IReadOnlyList<string> Observers,
    DateOnly? Deadline) : LedgerEvent<Programme>
{
    public override Programme ApplyTo(Programme before) => before with
    {
        Name = Name,
        Station = Station,
        Standard = Standard,
        Quantities = Quantities,
        Project = Project,
        Observers = Observers,
        Deadline = Deadline,
    };

    public override string Describe() => $"created under {Standard.Name}, version {Standard.Version}";
}

public static class CreateProgrammeHandler
{
    public static async Task Handle(CreateProgramme command, IDocumentSession db, TimeProvider time)
    {
        var (name, standard) = (Given.Name(command.Name), await Standard.LoadAsync(db, command.Standard));
        await db.LockRegisterAsync();
        if (await db.LoadAsync<Programme>(Programme.IdOf(name)) is { } taken)
        {
            throw new ConflictException($"There is already a programme '{taken.Name}'. Choose another name.");
        }

        var station = await Register.FindAsync(db, Given.Name(command.Station)) ?? Register.Establish(db, Given.Name(command.Station));
        var today = DateOnly.FromDateTime(time.GetUtcNow().UtcDateTime);
        db.Events.StartStream<Programme>(Programme.IdOf(name), new ProgrammeCreated(
            name,
            station.Id,
            standard,
            QuantitiesOf(command.Quantities, standard),
            command.Project is null ? null : Given.Name(command.Project),
            await Account.NamesAsync(db, command.Observers),
            command.Deadline is { } date ? Given.Date("deadline", date) : standard.DeadlineDays is { } days ? today.AddDays(days) : null));
    }

    private static List<string> QuantitiesOf(IReadOnlyList<string>? given, Standard standard)
    {
        List<string> covered = [.. Standard.Kinds.Where(standard.Limits.ContainsKey)];
        string Read(string text) => text.Split(':', 2, StringSplitOptions.TrimEntries) switch
        {
            [var kind] when covered.Contains(Names.Key(kind)) => Names.Key(kind),
            [var kind, var mark] when Names.Same(kind, Standard.Azimuth) && covered.Contains(Standard.Azimuth) =>
                Quantities.Azimuth(Given.Name(mark)),
            _ => throw new RefusalException(
                $"The standard {standard.Name} has no limits for '{Spelling.Quotable(text)}'. It covers: {string.Join(", ", covered)}."),
        };
        return given is null or [] ? covered : [.. Given.NameList(given).Select(Read)];
    }
}
