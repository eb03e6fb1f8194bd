using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Clocks;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Ledger.Equipment;

/// <summary>A chronometer's journal: every signal that it was compared with, in a session or outside one.</summary>
/// <param name="Sessions">Those that name it.</param>
public sealed record ChronometerView(
    string Name, IReadOnlyList<SignalView> Signals, IReadOnlyList<ResetView> Resets, IReadOnlyList<Guid> Sessions)
{
    /// <summary>Clock readings are exact to 100 ns, so further digits are only the noise of arithmetic.</summary>
    private const int CorrectionDecimals = 7;

    /// <summary>The same sessions, each with its method, time and station.</summary>
    public IReadOnlyList<SessionListing> SessionListings { get; init; } = [];

    /// <summary>The warnings on its journal.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    public static async Task<ChronometerView> LoadAsync(IQuerySession db, string name)
    {
        var (chronometer, cards) = await Journals.LoadRecordsAsync(db, name);
        var journal = Journals.Assemble(chronometer, cards)
            ?? throw EquipmentListing.NotFound("chronometer", name, await ListAsync(db));
        var stations = await StationDirectory.NamesOfAsync(db, [.. cards.Select(card => card.Subject).Distinct()]);
        var dailyRates = journal.DailyRates(await LedgerConstants.AdoptedAsync(db));
        var resets = (chronometer?.Resets ?? []).OrderBy(reset => reset.At);
        return new ChronometerView(
            chronometer?.Name ?? (await Session.RequireAsync(db, cards[0].Id)).Book.Text(Fields.Chronometer)!,
            [.. journal.Entries.Zip(dailyRates, Describe)],
            [.. resets.Select(reset => new ResetView(reset.At, reset.Reason, reset.Line))],
            [.. cards.Select(card => card.Id)])
        {
            SessionListings =
                cards.ConvertAll(card => new SessionListing(card, stations.GetValueOrDefault(card.Subject))),
            Findings = SignalFindings.Check(chronometer, journal, await ClockInSession.ListAsync(db, name)),
        };

        SignalView Describe(JournalEntry entry, double? rateSecondsPerDay) => new(
            Instants.FromMjd(entry.Signal.Day),
            entry.Signal.Keeps,
            Math.Round(entry.Signal.CorrectionSeconds, CorrectionDecimals),
            rateSecondsPerDay,
            Session: entry.Source == chronometer?.Id ? null : entry.Source,
            entry.Signal.Line);
    }

    /// <summary>The chronometers that have a record of their own, or that a session names.</summary>
    public static Task<IReadOnlyList<EquipmentListing>> ListAsync(IQuerySession db) => SearchAsync(db, part: "");

    /// <param name="part">What their names must hold, as <see cref="Names.Key"/> writes it.</param>
    internal static async Task<IReadOnlyList<EquipmentListing>> SearchAsync(IQuerySession db, string part)
    {
        var names = await db.Query<Chronometer>().Select(chronometer => chronometer.Name).ToListAsync();
        var recorded = names.Where(name => Names.Key(name).Contains(part, StringComparison.Ordinal));
        var named = await EquipmentListing.NamedUnderAsync(db, Fields.Chronometer, part);
        return EquipmentListing.Merge(recorded.Select(name => new EquipmentListing(name, 0)).Concat(named));
    }
}

/// <param name="At">At Greenwich, to the second.</param>
/// <param name="CorrectionSeconds">Reading + correction = true time.</param>
/// <param name="RateSecondsPerDay">Since the last signal that is far enough before it, and not across a reset.</param>
/// <param name="Session">The session that it stands in; null in the chronometer's own record.</param>
public sealed record SignalView(
    DateTimeOffset At, string Keeps, double CorrectionSeconds, double? RateSecondsPerDay, Guid? Session, int Line);

public sealed record ResetView(DateTimeOffset At, string Reason, int Line);
