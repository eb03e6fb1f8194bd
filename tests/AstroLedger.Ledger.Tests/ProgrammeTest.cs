using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Ledger.Tests;

/// <summary>A test of a first-order azimuth at the simulated Laplace station.</summary>
public abstract class ProgrammeTest : LedgerTest
{
    protected const string Name = "North line";
    protected const string Chief = "Supervisor B";

    protected static readonly string Night1 = Campaign("azimuth-polaris-night-1");
    protected static readonly string Night2 = Campaign("azimuth-polaris-night-2");

    protected Task CreateAsync(string standard = "first-order-azimuth") =>
        SendAsync(new CreateProgramme(Name, Laplace, standard));

    protected async Task<Guid> ObserveAsync(string book) => (await ImportAsync(book, new() { Programme = Name })).Id;

    /// <returns>The first night's session.</returns>
    protected async Task<Guid> ObserveBothNightsAsync()
    {
        await CreateAsync();
        var first = await ObserveAsync(Night1);
        await ObserveAsync(Night2);
        return first;
    }

    protected Task ReviewAsync(object command, string by = Chief) =>
        Dispatcher.SendAsync(command, new Request(by), Cancel);

    protected async Task ApproveAsync(string by = Chief) =>
        await ReviewAsync(new ApproveProgramme(Name, (await ShowAsync()).Version), by);

    protected Task<ProgrammeView> ShowAsync() => ProgrammeView.LoadAsync(Db, Name);

    protected async Task<ProgrammeState> StateAsync() => (await ShowAsync()).State;

    protected async Task<IEnumerable<string>> WaitingAsync(string person) =>
        (await ProgrammeListing.WaitingForAsync(Db, person)).Select(programme => programme.Name);

    /// <summary>A book with the horizontal readings on its mark changed, in some sets, by so many seconds.</summary>
    protected static string WithMarkOff(string book, double arcsec, Func<int, bool> inSet)
    {
        string Moved(string line)
        {
            var cells = line.Split(',');
            if (cells is [_, "Beacon", _, _, _, ..] && inSet(int.Parse(cells[0])))
            {
                cells[4] = $"{AngleText.Parse(cells[4]).Degrees + arcsec / 3600:0.00000000}";
            }

            return string.Join(',', cells);
        }

        return string.Join('\n', book.Split('\n').Select(Moved));
    }

    protected static string FirstSets(string book, int sets) =>
        string.Join(
            '\n', book.Split('\n').Where(line => !(int.TryParse(line.Split(',')[0], out var set) && set > sets)));
}
