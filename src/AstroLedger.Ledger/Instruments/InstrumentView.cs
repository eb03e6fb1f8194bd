namespace AstroLedger.Ledger;

/// <summary>An instrument's errors over time, as the current results of its sessions show them.</summary>
public sealed record InstrumentView(string Name, IReadOnlyList<InstrumentUse> Sessions)
{
    public static async Task<IReadOnlyList<EquipmentListing>> ListAsync(IQuerySession db) =>
        EquipmentListing.Summed(await EquipmentListing.NamedUnderAsync(db, Fields.Instrument));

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

        var subjects = cards.Select(card => card.Subject).Distinct().ToArray();
        var stations = (await db.LoadManyAsync<Station>(subjects)).ToDictionary(station => station.Id, station => station.Name);
        var errors = await StationReduction.InstrumentErrorsAsync(db, subjects);
        InstrumentUse Use(SessionCard card) =>
            new(SessionListing.Of(card, stations.GetValueOrDefault(card.Subject)), errors.GetValueOrDefault(card.Id));
        return new((await db.LoadAsync<Session>(cards[0].Id))!.Book.Text(Fields.Instrument)!, [.. cards.Select(Use)]);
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
