using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Standards;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Ledger.Programmes;

/// <summary>Begins a programme. Its station is established if it is new.</summary>
[StoredAs("CreateProgramme")]
public sealed record CreateProgramme(string Name, string Station, string Standard)
{
    /// <summary>
    /// As typed: <c>latitude</c>, <c>longitude</c>, <c>azimuth</c> or <c>azimuth:MARK</c>. By default they are all that
    /// the standard covers.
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
    IReadOnlyList<Quantity> Quantities,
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
    public static async Task<(Standard, Programme?, Station?, IReadOnlyList<Account>)> LoadAsync(
        CreateProgramme command, IDocumentSession db)
    {
        var id = Programme.IdOf(UserInput.Name(command.Name));
        var standard = await Standard.LoadAsync(db, command.Standard);
        await db.LockDirectoryAsync();
        var namesake = await db.LoadAsync<Programme>(id);
        var station = await StationDirectory.FindAsync(db, UserInput.Name(command.Station, "station"));
        return (standard, namesake, station, await Account.AllAsync(db));
    }

    /// <param name="namesake">A programme that has the name already.</param>
    /// <param name="station">Null where it is new.</param>
    public static NewEvents Handle(
        CreateProgramme command,
        Standard standard,
        Programme? namesake,
        Station? station,
        IReadOnlyList<Account> accounts,
        TimeProvider time)
    {
        var name = UserInput.Name(command.Name);
        if (namesake is not null)
        {
            var message = $"There is already a programme '{namesake.Name}'. Choose another name.";
            throw new ConflictException(message) { Field = "name" };
        }

        var events = new NewEvents();
        station ??= Station.Establish(UserInput.Name(command.Station, "station"), events);
        var created = new ProgrammeCreated(
            name,
            station.Id,
            standard,
            ProgrammeQuantities.Read(command.Quantities, standard),
            command.Project is null ? null : UserInput.Name(command.Project, "project"),
            Account.RequireNames(command.Observers, accounts, "observers"),
            ReadDeadline(command.Deadline, standard, time));
        return events.Add(new Programme { Id = Programme.IdOf(name) }, created);
    }

    private static DateOnly? ReadDeadline(string? text, Standard standard, TimeProvider time)
    {
        if (text is not null)
        {
            return UserInput.Date(text, "deadline");
        }

        var today = DateOnly.FromDateTime(time.GetUtcNow().UtcDateTime);
        return standard.DeadlineDays is { } days ? today.AddDays(days) : null;
    }
}
