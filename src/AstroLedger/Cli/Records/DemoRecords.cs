using AstroLedger.FieldBooks;
using AstroLedger.Ledger;
using AstroLedger.Reduction;
using Marten;

namespace AstroLedger.Cli;

/// <summary>
/// What the demo's ledger holds: the sample books, a set of constants to try, and a programme in each state. Whatever is there
/// already is left as it is, so the demo can be run again after it has been worked in.
/// </summary>
internal sealed class DemoRecords(Clerk clerk, IQuerySession db, CancellationToken cancel)
{
    private const string Supervisor = "Demo supervisor";
    private const string LateSignals = "late-signals";

    public static List<(string Name, Func<byte[]> Read)> Books(string folder = "") =>
        ImportSources.Of([Path.Combine(AppContext.BaseDirectory, "samples", folder)]).Books;

    /// <param name="folder">One of the samples' folders; by default all of them.</param>
    public async Task RecordBooksAsync(string folder = "")
    {
        if ((await clerk.ImportAsync(Books(folder), new ImportOptions(), new Request(Samples.Author), cancel)).Refused is [var first, ..])
        {
            throw new CheckFailedException(first.Message);
        }
    }

    public async Task RecordAsync()
    {
        await RecordBooksAsync();
        if ((await ConstantsView.ListAsync(db)).All(set => set.Name != LateSignals))
        {
            await SendAsync(new AddConstants(LateSignals, BuiltInConstants.DefaultAlias)
            {
                Description = "An invented example: every time signal from 1962 to 2005 half a second late",
                Corrections = new NamedFile(
                    "late-signals.csv", "kind,subject,from,to,value\nclock,*,1962-01-01,2005-12-31,+0.5s\n"u8.ToArray()),
            });
        }

        if (await ProgrammeListing.ListAsync(db) is [])
        {
            await RecordProgrammesAsync();
        }
    }

    private async Task RecordProgrammesAsync()
    {
        await BeginAsync("Laplace 1", "laplace-station", "Position and azimuth");
        await BeginAsync("Plateau", "sun-azimuth-10");

        var (summit, _) = await BeginAsync("Summit", "first-order-azimuth", deadline: "2005-06-30");
        await SendAsync(new LoseNight(summit, "2005-05-02", "Cloud from dusk to dawn"));

        var (coast, _) = await BeginAsync("Coast", "third-order-class-2-azimuth");
        await ApproveAsync(coast);

        var (atoll, atollSessions) = await BeginAsync("Atoll", "sun-azimuth-30");
        await SendAsync(new CommentOnProgramme(atoll, "Was the tripod shaded during this set?", atollSessions[0], "1"), Supervisor);
        await SendAsync(new ReturnProgramme(atoll, "Check the first set against the paper book"), Supervisor);

        var (oasis, oasisSessions) = await BeginAsync("Oasis", "third-order-azimuth");
        await SendAsync(new AmendCell(oasisSessions[0], 36, "face", "L", "Booked under the wrong face"));
        await ApproveAsync(oasis);
        await SendAsync(new RejectSight(oasisSessions[0], 36, "The paper book notes a gust at this pointing"));
    }

    /// <summary>Creates a programme at a simulated station, with all the sessions that it has.</summary>
    private async Task<(string Name, Guid[] Sessions)> BeginAsync(
        string place, string standard, string what = "Azimuth", string? deadline = null)
    {
        var (name, station) = ($"{what} at {place} (simulated)", $"{place} (simulated)");
        var request = new Request(Samples.Author);
        await clerk.RecordAsync(
            new CreateProgramme(name, station, standard) { Project = "Simulated network", Deadline = deadline }, request, cancel);
        Guid[] sessions = [.. (await SessionListing.ListAsync(db, station)).Select(session => session.Id)];
        foreach (var session in sessions)
        {
            await clerk.RecordAsync(new EnrolSession(name, session), request, cancel);
        }

        await clerk.SettleAsync(request, cancel);
        return (name, sessions);
    }

    private async Task ApproveAsync(string programme) =>
        await SendAsync(new ApproveProgramme(programme, (await ProgrammeView.LoadAsync(db, programme)).Version), Supervisor);

    private Task<Receipt?> SendAsync(object command, string author = Samples.Author) =>
        clerk.SendAsync(command, new Request(author), cancel);
}
