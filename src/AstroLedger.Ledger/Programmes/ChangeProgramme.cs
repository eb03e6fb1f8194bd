using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Ledger.Programmes;

/// <summary>
/// Gives a programme another deadline, project, observers or quantities. Whatever is null stays as it is, and an empty
/// text takes the deadline or the project away.
/// </summary>
[StoredAs("ChangeProgramme")]
public sealed record ChangeProgramme(
    string Programme, string Reason, string? Deadline, string? Project, IReadOnlyList<string>? Observers)
{
    /// <inheritdoc cref="CreateProgramme.Quantities"/>
    public IReadOnlyList<string>? Quantities { get; init; }

    /// <summary>The version that its author saw. What somebody has changed since is then not replaced.</summary>
    public long? ExpectedVersion { get; init; }
}

[StoredAs("quantities-changed")]
internal sealed record QuantitiesChanged(IReadOnlyList<Quantity> Quantities, string Reason)
    : LedgerEvent<Programme>, IHasReason
{
    public override Programme ApplyTo(Programme before) => before with { Quantities = Quantities };

    public override string Describe() => $"now for {string.Join(", ", Quantities.Select(quantity => quantity.Label))}";
}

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
    public static async Task<(Programme, Seen<Programme>, IReadOnlyList<Account>)> LoadAsync(
        ChangeProgramme command, IDocumentSession db)
    {
        var programme = await Programme.LockAsync(db, command.Programme);
        return (programme, await programme.AsSeenAsync(db, command.ExpectedVersion), await Account.AllAsync(db));
    }

    public static NewEvents Handle(
        ChangeProgramme command, Programme programme, Seen<Programme> seen, IReadOnlyList<Account> accounts)
    {
        var reason = UserInput.Reason(command.Reason);
        LedgerEvent<Programme>?[] changes =
            [ChangeTerms(command, programme, accounts, reason), ChangeQuantities(command, programme, reason)];
        var events = changes.OfType<LedgerEvent<Programme>>().ToList();
        new ConcurrentEdit<Programme>(seen.State, programme, Aggregate.Fold(programme.Id, programme, events))
            .Check("deadline", "deadline", state => state.Deadline?.ToString("O"))
            .Check("project", "project", state => state.Project)
            .Check("observers", "observers", state => string.Join(", ", state.Observers))
            .Check("quantities", "quantities", state => string.Join(", ", state.Quantities));
        return NewEvents.For(programme, events);
    }

    private static QuantitiesChanged? ChangeQuantities(ChangeProgramme command, Programme programme, string reason)
    {
        var quantities = command.Quantities is null
            ? programme.Quantities
            : ProgrammeQuantities.Read(command.Quantities, programme.Standard);
        if (quantities.SequenceEqual(programme.Quantities))
        {
            return null;
        }

        if (programme.State == ProgrammeState.Approved)
        {
            var message = $"Programme {programme.Name} is approved, and keeps its quantities unless it is returned.";
            throw new ConflictException(message) { Field = "quantities" };
        }

        return new QuantitiesChanged(quantities, reason);
    }

    private static ProgrammeChanged? ChangeTerms(
        ChangeProgramme command, Programme programme, IReadOnlyList<Account> accounts, string reason)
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
        var isSame = deadline == programme.Deadline
            && project == programme.Project
            && observers.SequenceEqual(programme.Observers);
        return isSame ? null : new ProgrammeChanged(deadline, project, observers, reason);
    }
}
