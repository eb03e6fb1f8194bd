namespace AstroLedger.Ledger;

/// <summary>Makes the next version of a standard, or the first of a new one. What it does not name stays as it was.</summary>
public sealed record DefineStandard(string Name, string Reason)
{
    /// <summary>In place of a number: there is no such limit, deadline or reminder.</summary>
    public const string None = "none";

    /// <summary>Another standard, to start from.</summary>
    public string? Base { get; init; }

    public string? RestsOn { get; init; }

    /// <inheritdoc cref="Standard.Limits"/>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, string>>? Limits { get; init; }

    public string? DeadlineDays { get; init; }

    public string? ReminderDays { get; init; }
}

[StoredAs("standard-defined")]
internal sealed record StandardDefined(Standard Standard, string Reason) : LedgerEvent<StandardEdits>, IHasReason
{
    public override StandardEdits ApplyTo(StandardEdits before) => before with { Versions = [.. before.Versions, this] };

    public override string Describe() => $"standard {Standard.Name}, version {Standard.Version}";
}

public static class DefineStandardHandler
{
    private static readonly Limit[] Needed = [Limit.SetsANight, Limit.Nights, Limit.Tolerance];

    public static async Task Handle(DefineStandard command, IDocumentSession db)
    {
        var (name, reason) = (Given.Name(command.Name), Given.Reason(command.Reason));
        var stream = await db.Events.FetchForWriting<StandardEdits>(StandardEdits.IdOf(name));
        var last = Standard.VersionsOf(name, stream.Aggregate).LastOrDefault();
        var basis = command.Base is null ? last : await Standard.LoadAsync(db, command.Base);
        var next = new Standard(
            last?.Name ?? name,
            last?.Version ?? 0,
            command.RestsOn is null && basis is not null ? basis.RestsOn : Given.Text("note of what it rests on", command.RestsOn, 2000),
            Merged(basis, command),
            Days("deadline-days", command.DeadlineDays, basis?.DeadlineDays),
            Days("reminder-days", command.ReminderDays, basis?.ReminderDays));
        if (!LedgerStore.Same(next, last))
        {
            // Figures that were changed no longer rest on the old source alone.
            var isEdited = command.RestsOn is null && !LedgerStore.Same(next.Limits, basis!.Limits);
            var restsOn = isEdited ? $"Version {basis!.Version} of {basis.Name}, edited: {reason}" : next.RestsOn;
            stream.AppendOne(new StandardDefined(next with { Version = next.Version + 1, RestsOn = restsOn }, reason));
        }
    }

    private static Dictionary<string, IReadOnlyDictionary<string, string>> Merged(Standard? basis, DefineStandard command)
    {
        var all = basis?.Limits.ToDictionary() ?? [];
        foreach (var (named, changes) in command.Limits ?? new Dictionary<string, IReadOnlyDictionary<string, string>>())
        {
            var kind = Standard.Kinds.FirstOrDefault(one => Names.Same(one, named))
                ?? throw new RefusalException($"'{Spelling.Quotable(named)}' is not one of: {string.Join(", ", Standard.Kinds)}.");
            var limits = all.Remove(kind, out var before) ? before.ToDictionary() : [];
            foreach (var (limit, text) in changes?.Select(change => (Limit.Named(change.Key), change.Value ?? "")) ?? [])
            {
                limits.Remove(limit.Name);
                if (!Names.Same(text, DefineStandard.None))
                {
                    limits[limit.Name] = limit.Read(text);
                }
            }

            if (limits.Count > 0)
            {
                all[kind] = Array.Find(Needed, limit => !limits.ContainsKey(limit.Name)) is { } lacking
                    ? throw new RefusalException($"The {kind} needs the limit {lacking.Name}. {lacking.Help}")
                    : limits;
            }
        }

        return all.Count > 0 ? all : throw new RefusalException("A standard needs limits for a latitude, a longitude or an azimuth.");
    }

    private static int? Days(string name, string? given, int? before) => given is null ? before
        : Names.Same(given, DefineStandard.None) ? null
        : int.Parse(new Limit(name, "", false, 1, 3650).Read(given));
}
