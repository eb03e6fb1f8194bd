namespace AstroLedger.Ledger;

/// <summary>Gives a programme another deadline, project or observers. An empty text takes the deadline or the project away.</summary>
public sealed record ChangeProgramme(string Programme, string Reason, string? Deadline, string? Project, IReadOnlyList<string>? Observers);

[StoredAs("programme-changed")]
internal sealed record ProgrammeChanged(DateOnly? Deadline, string? Project, IReadOnlyList<string> Observers, string Reason)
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

    public override string Describe() => $"deadline {Deadline?.ToString("O") ?? "none"}, project {Project ?? "none"}, "
        + $"observers {string.Join(", ", Observers.DefaultIfEmpty("any"))}";
}

/// <summary>The programme's station was merged into another.</summary>
[StoredAs("programme-moved")]
internal sealed record ProgrammeMoved(Guid Station, string Name) : LedgerEvent<Programme>
{
    public override Programme ApplyTo(Programme before) => before with { Station = Station };

    public override string Describe() => $"its station was merged into {Name}";
}

public static class ChangeProgrammeHandler
{
    public static async Task Handle(ChangeProgramme command, IDocumentSession db)
    {
        var (programme, append) = await Programme.OpenAsync(db, command.Programme);
        var changed = new ProgrammeChanged(
            command.Deadline switch { null => programme.Deadline, "" => null, var date => Given.Date("deadline", date) },
            command.Project switch { null => programme.Project, "" => null, var name => Given.Name(name) },
            command.Observers is null ? programme.Observers : await Account.NamesAsync(db, command.Observers),
            Given.Reason(command.Reason));
        append((changed.Deadline, changed.Project) == (programme.Deadline, programme.Project)
            && changed.Observers.SequenceEqual(programme.Observers)
            ? throw new ConflictException($"That would change nothing in programme {programme.Name}.")
            : changed);
    }
}
