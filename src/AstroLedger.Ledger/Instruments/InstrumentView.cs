namespace AstroLedger.Ledger;

/// <summary>An instrument's errors over time, as the current results of its sessions show them.</summary>
public sealed record InstrumentView(string Name, IReadOnlyList<InstrumentUse> Sessions)
{
    public static Task<IReadOnlyList<EquipmentListing>> ListAsync(IQuerySession db) =>
        EquipmentListing.ListAsync(db, Fields.Instrument, []);

    public static async Task<InstrumentView> LoadAsync(IQuerySession db, string name)
    {
        var key = Given.Key(name);
        var cards = (await SessionCard.WhereAsync(db, session => session.Card.Instrument == key))
            .Where(card => card.State != SessionState.Withdrawn).ToList();
        if (cards.Count == 0)
        {
            throw new NotFoundException(
                $"There is no instrument '{Spelling.Quotable(name)}'."
                + Spelling.Suggest(name, (await ListAsync(db)).Select(other => other.Name)));
        }

        var uses = new List<InstrumentUse>();
        foreach (var subject in cards.GroupBy(card => card.Subject))
        {
            var (station, kept) = (await db.LoadAsync<Station>(subject.Key), await StationReduction.LatestAsync(db, subject.Key));
            uses.AddRange(subject.Select(card => new InstrumentUse(
                SessionListing.Of(card, station?.Name),
                kept?.Result.Sessions.FirstOrDefault(outcome => outcome.Id == card.Id)?.Result?.Instrument)));
        }

        return new((await db.LoadAsync<Session>(cards[0].Id))!.Book.Text(Fields.Instrument)!, [.. uses.OrderBy(use => use.Began)]);
    }
}

/// <summary>A session, with the errors that the instrument had in it.</summary>
public sealed record InstrumentUse : SessionListing
{
    internal InstrumentUse(SessionListing listing, InstrumentErrors? errors)
        : base(listing) => (ZenithPlaceArcsec, CollimationArcsec) = (errors?.ZenithPlaceArcsec, errors?.CollimationArcsec);

    public double? ZenithPlaceArcsec { get; }

    public double? CollimationArcsec { get; }
}
