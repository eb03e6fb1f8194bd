namespace AstroLedger.Ledger;

/// <summary>One version of what an organisation asks of a programme. It never changes: an edit makes the next version.</summary>
/// <param name="RestsOn">Where its figures come from.</param>
/// <param name="Limits">For each of <see cref="Kinds"/> that it covers, the value of each <see cref="Limit"/> that it sets.</param>
/// <param name="DeadlineDays">From a programme's creation to when it should be approved.</param>
/// <param name="ReminderDays">How long before the deadline its people are reminded.</param>
public sealed record Standard(
    string Name,
    int Version,
    string RestsOn,
    IReadOnlyDictionary<string, IReadOnlyDictionary<string, string>> Limits,
    int? DeadlineDays,
    int? ReminderDays)
{
    internal const string Azimuth = "azimuth";

    public static IReadOnlyList<string> Kinds { get; } = [Quantities.Latitude, Quantities.Longitude, Azimuth];

    /// <summary>The latest version of each, in order of name.</summary>
    public static async Task<IReadOnlyList<Standard>> ListAsync(IQuerySession db) =>
    [
        .. (await db.Query<StandardEdits>().ToListAsync()).Select(edits => edits.Versions[^1].Standard).Concat(BuiltInStandards.All)
            .DistinctBy(standard => Names.Key(standard.Name)).OrderBy(standard => Names.Key(standard.Name), StringComparer.Ordinal),
    ];

    /// <param name="version">By default the latest.</param>
    public static async Task<Standard> LoadAsync(IQuerySession db, string name, int? version = null)
    {
        var versions = VersionsOf(name, await db.LoadAsync<StandardEdits>(StandardEdits.IdOf(name)));
        if (versions is not [.., var last])
        {
            var known = string.Join(", ", (await ListAsync(db)).Select(one => one.Name));
            throw new NotFoundException($"There is no standard '{Spelling.Quotable(name)}'. They are: {known}.");
        }

        return versions.Find(one => one.Version == (version ?? last.Version))
            ?? throw new NotFoundException($"The standard {last.Name} has versions 1 to {last.Version}.");
    }

    /// <summary>Null where it sets no such limit.</summary>
    /// <param name="quantity">A kind, or the azimuth of one mark.</param>
    public double? LimitOf(string quantity, Limit limit) =>
        Limits.GetValueOrDefault(KindOf(quantity))?.GetValueOrDefault(limit.Name) is { } text ? double.Parse(text) : null;

    internal static string KindOf(string quantity) => quantity.Split(':')[0];

    internal static string? MarkOf(string quantity) => quantity.Split(':', 2).ElementAtOrDefault(1);

    internal static List<Standard> VersionsOf(string name, StandardEdits? edits) =>
    [
        .. BuiltInStandards.All.Where(standard => Names.Same(standard.Name, name)),
        .. (edits?.Versions ?? []).Select(edit => edit.Standard),
    ];
}

/// <summary>The versions of a standard that were made in this ledger.</summary>
internal sealed record StandardEdits : StreamState
{
    public IReadOnlyList<StandardDefined> Versions { get; init; } = [];

    public static Guid IdOf(string name) => IdOf("standard", name);
}
