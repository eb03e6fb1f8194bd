using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Stations;
using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Lists;

/// <summary>The conditions that the rows of a list must meet, and the values that they name.</summary>
internal sealed class ListSelection
{
    public List<string> Conditions { get; } = ["true"];

    public List<(string Name, object? Value)> Values { get; } = [];

    public async Task AddStationAsync(IQuerySession db, string name)
    {
        Conditions.Add("station.id = @station");
        Values.Add(("station", (await StationDirectory.RequireAsync(db, name)).Id));
    }

    public async Task AddProjectAsync(IQuerySession db, string name)
    {
        var projects = await db.QueryAsync<string>(
            "select distinct data ->> 'project' from ledger.mt_doc_programme where data ->> 'project' is not null");
        var spellings = projects.Where(project => Names.Same(project, name)).ToArray();
        if (spellings.Length == 0)
        {
            var message = $"There is no project '{Spelling.Quotable(name)}'.{Spelling.Suggest(name, projects)}";
            throw new NotFoundException(message) { Field = "project" };
        }

        Conditions.Add("programme.data ->> 'project' = any(@projects)");
        Values.Add(("projects", spellings));
    }
}
