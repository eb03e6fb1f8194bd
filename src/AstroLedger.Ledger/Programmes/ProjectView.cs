using AstroLedger.Reduction;

namespace AstroLedger.Ledger.Programmes;

/// <summary>The programmes that name one project.</summary>
/// <param name="States">How many are in each state. A state that none is in is left out.</param>
public sealed record ProjectView(
    string Name,
    IReadOnlyDictionary<ProgrammeState, int> States,
    int Overdue,
    IReadOnlyList<ProgrammeListing> Programmes)
{
    /// <summary>In order of name.</summary>
    public static async Task<IReadOnlyList<ProjectView>> ListAsync(IQuerySession db)
    {
        var projects = (await ProgrammeListing.ListAsync(db))
            .Where(programme => programme.Project is not null)
            .GroupBy(programme => Names.Key(programme.Project!))
            .OrderBy(project => project.Key, StringComparer.Ordinal);
        return [.. projects.Select(project => Summarise([.. project]))];
    }

    public static async Task<ProjectView> LoadAsync(IQuerySession db, string name) =>
        Summarise(await ProgrammeListing.ListAsync(db, name));

    private static ProjectView Summarise(IReadOnlyList<ProgrammeListing> programmes) => new(
        programmes[0].Project!,
        programmes.CountBy(programme => programme.State).OrderBy(count => count.Key).ToDictionary(),
        programmes.Count(programme => programme.Overdue),
        programmes);
}
