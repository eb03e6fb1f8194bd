namespace AstroLedger.Ledger;

/// <summary>The programmes that name one project.</summary>
/// <param name="States">How many are in each state that any is in.</param>
public sealed record ProjectView(
    string Name, IReadOnlyDictionary<ProgrammeState, int> States, int Overdue, IReadOnlyList<ProgrammeListing> Programmes)
{
    public static async Task<IReadOnlyList<ProjectView>> ListAsync(IQuerySession db) =>
    [
        .. (await ProgrammeListing.ListAsync(db)).Where(one => one.Project is not null).GroupBy(one => Names.Key(one.Project!))
            .OrderBy(project => project.Key, StringComparer.Ordinal).Select(project => Of([.. project])),
    ];

    public static async Task<ProjectView> LoadAsync(IQuerySession db, string name) => Of(await ProgrammeListing.ListAsync(db, name));

    private static ProjectView Of(IReadOnlyList<ProgrammeListing> programmes) => new(
        programmes[0].Project!,
        programmes.CountBy(one => one.State).OrderBy(state => state.Key).ToDictionary(),
        programmes.Count(one => one.Overdue),
        programmes);
}
