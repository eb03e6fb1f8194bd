using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Programmes;

/// <summary>
/// Gives a programme another deadline, project or observers. Whatever is null stays as it is, and an empty text takes
/// the deadline or the project away.
/// </summary>
[StoredAs("ChangeProgramme")]
public sealed record ChangeProgramme(
    string Programme, string Reason, string? Deadline, string? Project, IReadOnlyList<string>? Observers);

[StoredAs("programme-changed")]
internal sealed record ProgrammeChanged(
    DateOnly? Deadline, string? Project, IReadOnlyList<string> Observers, string Reason)
    : LedgerEvent<Programme>, IHasReason
{
    public override Programme ApplyTo(Programme before) => before with
    {
        Deadline = Deadline,
        Project = Project,
        Observers = Observers,
        IsReminded = before.IsReminded && Deadline == before.Deadline,
        IsPastDeadline = before.IsPastDeadline && Deadline == before.Deadline,
    };

    public override string Describe()
    {
        var deadline = Deadline?.ToString("O") ?? "none";
        var observers = string.Join(", ", Observers.DefaultIfEmpty("any"));
        return $"deadline {deadline}, project {Project ?? "none"}, observers {observers}";
    }
}

/// <summary>The programme's station was merged into another.</summary>
[StoredAs("programme-moved")]
internal sealed record ProgrammeMoved(Guid Station, string Name) : LedgerEvent<Programme>
{
    /// <summary>True where a merger was undone, and the programme went back with its station.</summary>
    public bool? IsReturn { get; init; }

    public override Programme ApplyTo(Programme before) => before with { Station = Station };

    public override string Describe() =>
        IsReturn == true ? $"its station {Name} was separated again" : $"its station was merged into {Name}";
}

public static class ChangeProgrammeHandler
{
    public static async Task<(Programme, IReadOnlyList<Account>)> LoadAsync(
        ChangeProgramme command, IDocumentSession db)
    {
        return (await Programme.LockAsync(db, command.Programme), await Account.AllAsync(db));
    }

    public static NewEvents Handle(ChangeProgramme command, Programme programme, IReadOnlyList<Account> accounts)
    {
        var deadline = command.Deadline switch
        {
            null => programme.Deadline,
            "" => null,
            var date => UserInput.Date(date, "deadline"),
        };
        var project = command.Project switch
        {
            null => programme.Project,
            "" => null,
            var name => UserInput.Name(name, "project"),
        };
        var observers = command.Observers is null
            ? programme.Observers
            : Account.RequireNames(command.Observers, accounts, "observers");
        var reason = UserInput.Reason(command.Reason);
        var sameObservers = observers.SequenceEqual(programme.Observers);
        if (deadline == programme.Deadline && project == programme.Project && sameObservers)
        {
            throw new ConflictException($"That would change nothing in programme {programme.Name}.");
        }

        return NewEvents.For(programme, new ProgrammeChanged(deadline, project, observers, reason));
    }
}
