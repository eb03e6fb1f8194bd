namespace AstroLedger.Ledger;

/// <summary>A chronometer's journal: every signal that it was compared with, in a session or outside one.</summary>
/// <param name="Sessions">Those that name it.</param>
public sealed record ChronometerView(
    string Name, IReadOnlyList<SignalView> Signals, IReadOnlyList<ResetView> Resets, IReadOnlyList<Guid> Sessions)
{
    public static async Task<ChronometerView> LoadAsync(IQuerySession db, string name)
    {
        var key = Given.Key(name);
        var own = await db.LoadAsync<Chronometer>(Chronometer.IdOf(name));
        var cards = (await SessionCard.WhereAsync(db, session => session.Card.Chronometer == key))
            .Where(card => card.State != SessionState.Withdrawn).ToList();
        var journal = Journals.Of(cards.Select(card => card.JournalPage()).Append(own?.JournalPage()).OfType<JournalPage>(), key)
            ?? throw new NotFoundException($"There is no chronometer '{Spelling.Quotable(name)}'."
                + Spelling.Suggest(name, (await ListAsync(db)).Select(other => other.Name)));
        SignalView View(JournalEntry entry, double? rate) => new(
            Instants.Of(entry.Signal.Day), entry.Signal.Keeps, Math.Round(entry.Signal.CorrectionSeconds, 7), rate,
            entry.Source == own?.Id ? null : entry.Source, entry.Signal.Line);
        return new(
            own?.Name ?? (await db.LoadAsync<Session>(cards[0].Id))!.Book.Text(Fields.Chronometer)!,
            [.. journal.Entries.Zip(journal.DailyRates(await LedgerConstants.NamedAsync(db, LedgerConstants.CurrentAlias)), View)],
            [.. (own?.Resets ?? []).OrderBy(reset => reset.At).Select(reset => new ResetView(reset.At, reset.Reason, reset.Line))],
            [.. cards.Select(card => card.Id)]);
    }

    public static async Task<IReadOnlyList<EquipmentListing>> ListAsync(IQuerySession db) => EquipmentListing.Summed(
    [
        .. (await db.Query<Chronometer>().Select(record => record.Name).ToListAsync()).Select(name => new EquipmentListing(name, 0)),
        .. await EquipmentListing.NamedUnderAsync(db, Fields.Chronometer),
    ]);
}

/// <param name="At">At Greenwich, to the second.</param>
/// <param name="CorrectionSeconds">Reading + correction = true time.</param>
/// <param name="RateSecondsPerDay">Since the last signal that is far enough before it, and not across a reset.</param>
/// <param name="Session">The session that it stands in; null in the chronometer's own record.</param>
public sealed record SignalView(
    DateTimeOffset At, string Keeps, double CorrectionSeconds, double? RateSecondsPerDay, Guid? Session, int Line);

public sealed record ResetView(DateTimeOffset At, string Reason, int Line);
