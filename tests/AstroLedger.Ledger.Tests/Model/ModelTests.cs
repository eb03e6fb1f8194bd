using System.Text;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Attachments;
using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Imports;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Operating;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Standards;
using AstroLedger.Ledger.Streams;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Tests.Model;

/// <summary>
/// Sends seeded random sequences of every command to a ledger, each by another person, and checks after each what must
/// always hold. A failure's output lists the commands that led to it.
/// </summary>
public sealed class ModelTests : LedgerTest
{
    private const double ShareUndone = 0.6;
    private const double ShareRepeated = 0.5;
    private const int ExtraRounds = 20;

    /// <summary>An import, the saga or a sign-in sends the first four, and the last needs a damaged ledger.</summary>
    private static readonly string[] NotSentByHand =
        ["ImportBook", "ImportBooks", "AdvanceProgramme", "FollowProvider", "RepairResults"];

    private readonly HashSet<string> done = [];
    private LedgerState ledger;
    private int people;

    [Fact]
    public async Task Whatever_is_sent_the_results_follow_the_record_and_each_answer_is_true()
    {
        await RunAsync(seed: 1, rounds: 2);

        var commands = typeof(Request).Assembly.GetTypes()
            .Where(type => type.IsDefined(typeof(StoredAsAttribute), inherit: false))
            .Where(type => !type.IsSubclassOf(typeof(LedgerEvent)))
            .Select(type => type.Name);
        Assert.Empty(commands.Except(done).Except(NotSentByHand));
    }

    [Theory(Explicit = true), InlineData(2), InlineData(3), InlineData(4), InlineData(5), InlineData(6)]
    public Task So_it_stays_through_a_long_sequence(int seed) => RunAsync(seed, rounds: 10);

    /// <summary>
    /// In each round, every kind of command is tried once, in a random order. Extra rounds then try only the commands
    /// that have never been carried out.
    /// </summary>
    private async Task RunAsync(int seed, int rounds)
    {
        var random = new Random(seed);
        await BeginAsync();
        for (var round = 0; round < rounds + ExtraRounds; round++)
        {
            var order = Enumerable.Range(0, KindsOfStep(random).Count).ToArray();
            random.Shuffle(order);
            foreach (var kind in order)
            {
                if (KindsOfStep(random)[kind]() is { } step && (round < rounds || !IsEverDone(step)))
                {
                    await TakeAsync(step, random);
                }
            }
        }

        await TypeScansAsync(random);
        Assert.Empty((await Verifier.VerifyLedgerAsync(Store, new(), Cancel)).Flaws);
        await Rebuild.RunAsync(Store, Cancel);
        Assert.Equal(LedgerState.Json(ledger), LedgerState.Json(await LedgerState.LoadAsync(Db)));
    }

    /// <summary>Each step of typing needs the one before, so these are taken in order.</summary>
    private async Task TypeScansAsync(Random random)
    {
        foreach (var (person, command) in ScanSteps.Beginning)
        {
            await Dispatcher.SendAsync(command, new Request(person), Cancel);
        }

        ledger = await LedgerState.LoadAsync(Db);
        foreach (var step in ScanSteps.InOrder)
        {
            await TakeAsync(step, random);
        }
    }

    private bool IsEverDone(Step step) =>
        done.Contains(step.Command.GetType().Name) && done.Contains((step.Inverse ?? step.Command).GetType().Name);

    private List<Func<Step>> KindsOfStep(Random random) =>
    [
        .. new SessionSteps(random, ledger).Kinds,
        .. new StationSteps(random, ledger).Kinds,
        .. new OfficeSteps(random, ledger).Kinds,
    ];

    private async Task BeginAsync()
    {
        IReadOnlyDictionary<string, string> limits = new Dictionary<string, string>
        {
            [Limit.SetsANight.Name] = "2",
            [Limit.Nights.Name] = "1",
            [Limit.Tolerance.Name] = "0.1",
        };
        string[] quantities = ["latitude", "longitude", "azimuth"];
        await SendAsync(new DefineStandard(ModelBooks.Standard, "For short books")
        {
            RestsOn = "No document",
            Limits = quantities.ToDictionary(quantity => quantity, _ => limits),
        });
        await SendAsync(new LogSignal(ModelBooks.Chronometer, "2005-04-14", "18:01:26.92", "18:00:00", "UTC"));
        await SendAsync(new LogSignal(ModelBooks.Chronometer, "2005-04-14", "21:01:26.52", "21:00:00"));
        await SendAsync(new CreateProgramme(ModelBooks.Programme, ModelBooks.Station, ModelBooks.Standard));
        foreach (var book in ModelBooks.OfProgramme)
        {
            await ImportAsync(book, new() { Programme = ModelBooks.Programme });
        }

        await SendAsync(new CreateProgramme(ModelBooks.ShortProgramme, "Laplace 2", "first-order-azimuth"));
        await ImportAsync(ModelBooks.Neighbour, new() { Programme = ModelBooks.ShortProgramme });
        var first = (await LedgerState.LoadAsync(Db)).Sessions[0];
        await SendAsync(new AttachFile(first.Id, SessionSteps.CoverName, SessionSteps.Cover));
        ledger = await LedgerState.LoadAsync(Db);
    }

    private async Task TakeAsync(Step step, Random random)
    {
        var valuesBefore = ledger.Values();
        if (!await SendAndCheckAsync(step.Command))
        {
            return;
        }

        // The first of its kind is always undone, so that a short run sends every inverse.
        var isUndone = random.NextDouble() < ShareUndone;
        if (step.Inverse is { } inverse && (isUndone || !done.Contains(inverse.GetType().Name)))
        {
            Assert.True(await SendAndCheckAsync(inverse), "The inverse was not carried out.");
            Assert.Equal(valuesBefore, ledger.Values());
        }
        else if (random.NextDouble() < ShareRepeated && step.Command is not IssueToken)
        {
            // A token is drawn anew for each request, so nobody can send that command twice.
            await SendAndCheckAsync(step.Command);
        }
    }

    /// <returns>Whether the answer was "done".</returns>
    private async Task<bool> SendAndCheckAsync(object command)
    {
        var person = $"Person {++people}";
        var before = ledger;
        Clock.Advance(TimeSpan.FromMinutes(1));
        var answer = await AnswerAsync(command, new Request(person));
        TestContext.Current.TestOutputHelper.WriteLine($"{person}: {Describe(command)}: {answer}");
        ledger = await LedgerState.LoadAsync(Db);

        var isDone = answer == nameof(CommandOutcome.Done);
        Assert.Equal(isDone, ledger.Events > before.Events);
        if (!isDone)
        {
            Assert.Equal(before.Values(), ledger.Values());
            return false;
        }

        done.Add(command.GetType().Name);
        await AssertResultsAreFreshAsync();
        await AssertCannotApproveAsync(person, ProgrammesMovedBy(command, before));
        return true;
    }

    private static string Describe(object command) =>
        command is ImportStep import ? $"import of {import.Book.Split('\n')[1]}" : $"{command}";

    /// <returns>The name of its outcome, or the message of its refusal.</returns>
    private async Task<string> AnswerAsync(object command, Request request)
    {
        try
        {
            switch (command)
            {
                case ImportStep import:
                    return await AnswerImportAsync(import.Book, request);
                case AdoptConstants adoption:
                    await Dispatcher.AdoptAsync(Db, adoption, request, wait: true, Cancel);
                    break;
                default:
                    await Dispatcher.SendAsync(command, request, Cancel);
                    break;
            }

            return $"{request.Outcome}";
        }
        catch (RefusalException refusal)
        {
            return refusal.Message;
        }
    }

    private async Task<string> AnswerImportAsync(string book, Request request)
    {
        var report = await Dispatcher.ImportAsync(
            [("book.csv", () => Encoding.UTF8.GetBytes(book))], new(), request, Cancel);
        if (report.Refused is [var refusal])
        {
            return refusal.Message;
        }

        var isUnchanged = Assert.Single(report.Sessions).Outcome == ImportOutcome.Unchanged;
        return $"{(isUnchanged ? CommandOutcome.Unchanged : CommandOutcome.Done)}";
    }

    private async Task AssertResultsAreFreshAsync()
    {
        foreach (var records in await StationRecords.LoadAsync(Db, [.. ledger.Results.Keys]))
        {
            var kept = ledger.Results[records.Subject];
            if (kept is not null || records.Sessions.Count > 0)
            {
                Assert.Equal(LedgerState.Json(records.Reduce()), LedgerState.Json(kept?.Result));
            }
        }

        Assert.DoesNotContain(ledger.Programmes, programme => programme.Behind);
    }

    /// <summary>Whoever moves a programme's value contributes to it, unless by an adoption or by managing it.</summary>
    private IEnumerable<ProgrammeView> ProgrammesMovedBy(object command, LedgerState before)
    {
        if (command is AdoptConstants || command.GetType().Namespace == typeof(Programme).Namespace)
        {
            return [];
        }

        var earlierValues = before.Programmes.SelectMany(LedgerState.ProgrammeValues).ToList();
        return ledger.Programmes.Where(programme => LedgerState.ProgrammeValues(programme).Except(earlierValues).Any());
    }

    private async Task AssertCannotApproveAsync(string person, IEnumerable<ProgrammeView> programmes)
    {
        foreach (var programme in programmes)
        {
            var approval = new ApproveProgramme(programme.Name, programme.Version);
            await Assert.ThrowsAsync<ForbiddenException>(
                () => Dispatcher.SendAsync(approval, new Request(person), Cancel));
        }
    }
}
