using AstroLedger.Cli;
using AstroLedger.Cli.Records;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Coordinates;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Imports;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Reduction.Constants;
using Marten;

namespace AstroLedger.Hosting;

/// <summary>
/// What the demo's ledger holds: the sample books, a geoid profile, constants to try, and a programme in each state.
/// Whatever is there already is left as it is, so the demo can be run again after someone has worked in it.
/// </summary>
internal sealed class DemoRecords(CommandDispatcher dispatcher, IQuerySession db, CancellationToken cancel)
{
    private const string Supervisor = "Demo supervisor";
    private const string LateSignals = "late-signals";
    private const string ValleyGeoid = "valley-geoid";

    /// <summary>The line of the Oasis sample in which the face is booked wrongly.</summary>
    private const int WrongFaceLine = 36;

    /// <param name="folder">One of the samples' folders. By default it is all of them.</param>
    public static List<(string Name, Func<byte[]> Read)> ReadSamples(string folder = "") =>
        new ImportPaths([Path.Combine(AppContext.BaseDirectory, "samples", folder)]).Gathered.Books;

    /// <inheritdoc cref="ReadSamples"/>
    public async Task RecordBooksAsync(string folder = "")
    {
        var request = new Request(SampleBooks.Author);
        var report = await dispatcher.ImportAsync(ReadSamples(folder), new ImportOptions(), request, cancel);
        if (report.ToRefusal() is { } refusal)
        {
            throw new CheckFailedException(refusal.Message);
        }
    }

    public async Task RecordAllAsync()
    {
        await RecordBooksAsync();

        var sets = await ConstantsView.ListAsync(db);
        if (sets.All(set => set.Name != LateSignals))
        {
            await RecordConstantsAsync();
        }

        if (sets.All(set => set.Name != ValleyGeoid))
        {
            await RecordProfileAsync();
        }

        var programmes = await ProgrammeListing.ListAsync(db);
        if (programmes.Count == 0)
        {
            await RecordProgrammesAsync();
        }
    }

    private static NamedFile ReadProfileSample(string name) =>
        InputFile.ReadNamed(Path.Combine(AppContext.BaseDirectory, "samples", "profile", name));

    private async Task RecordProfileAsync()
    {
        var coordinates = new LoadCoordinates(ReadProfileSample("gnss.txt"), "A simulated GNSS campaign");
        await coordinates.SendAsync(dispatcher, new Request(SampleBooks.Author), cancel);

        var geoid = ReadProfileSample("simulated-geoid.gtx");
        await SendAsync(new AddConstants(ValleyGeoid, BuiltInConstants.DefaultAlias)
        {
            Description = "An invented example: a simulated geoid model round the simulated valley",
            Files = [new ConstantsFile(FileKind.Geoids.Name, geoid.Name, geoid.Content)],
            Choices = new Dictionary<string, string?> { ["geoid-sigma"] = "1.5" },
        });
    }

    private async Task RecordConstantsAsync()
    {
        var corrections = "kind,subject,from,to,value\nclock,*,1962-01-01,2005-12-31,+0.5s\n"u8.ToArray();
        await SendAsync(new AddConstants(LateSignals, BuiltInConstants.DefaultAlias)
        {
            Description = "An invented example: every time signal from 1962 to 2005 half a second late",
            Corrections = new NamedFile("late-signals.csv", corrections),
        });
    }

    private async Task RecordProgrammesAsync()
    {
        await BeginAsync("Laplace 1", "laplace-station", aim: "Position and azimuth");
        await BeginAsync("Plateau", "sun-azimuth-10");

        var overdue = await BeginAsync("Summit", "first-order-azimuth", deadline: "2005-06-30");
        await SendAsync(new LoseNight(overdue.Name, "2005-05-02", "Cloud from dusk to dawn"));

        var approved = await BeginAsync("Coast", "third-order-class-2-azimuth");
        await ApproveAsync(approved.Name);

        var returned = await BeginAsync("Atoll", "sun-azimuth-30");
        const string Question = "Was the tripod shaded during this set?";
        await SendAsync(new CommentOnProgramme(returned.Name, Question, returned.Sessions[0], Set: "1"), Supervisor);
        await SendAsync(new ReturnProgramme(returned.Name, "Check the first set against the paper book"), Supervisor);

        var stale = await BeginAsync("Oasis", "third-order-azimuth");
        var sessionId = stale.Sessions[0];
        await SendAsync(new AmendCell(sessionId, WrongFaceLine, "face", "L", "Booked under the wrong face"));
        await ApproveAsync(stale.Name);
        await SendAsync(new RejectSight(sessionId, WrongFaceLine, "The paper book notes a gust at this pointing"));
    }

    /// <summary>Creates a programme at a simulated station, with all the sessions that the station has.</summary>
    private async Task<(string Name, Guid[] Sessions)> BeginAsync(
        string place, string standard, string aim = "Azimuth", string? deadline = null)
    {
        var station = $"{place} (simulated)";
        var name = $"{aim} at {station}";
        var request = new Request(SampleBooks.Author);
        var create = new CreateProgramme(name, station, standard)
        {
            Project = "Simulated network",
            Deadline = deadline,
        };
        await dispatcher.RecordAsync(create, request, cancel);

        var sessions = await SessionListing.ListAsync(db, station);
        foreach (var session in sessions)
        {
            await dispatcher.RecordAsync(new EnrolSession(name, session.Id), request, cancel);
        }

        await dispatcher.WaitForResultsAsync(request, cancel);
        return (name, [.. sessions.Select(session => session.Id)]);
    }

    private async Task ApproveAsync(string name)
    {
        var programme = await ProgrammeView.LoadAsync(db, name);
        await SendAsync(new ApproveProgramme(name, programme.Version), Supervisor);
    }

    private Task<Receipt?> SendAsync(object command, string author = SampleBooks.Author) =>
        dispatcher.SendAsync(command, new Request(author), cancel);
}
