using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Ledger.Equipment;

/// <summary>An instrument's errors over time, as the current results of its sessions show them.</summary>
public sealed record InstrumentView(string Name, IReadOnlyList<InstrumentUse> Sessions)
{
    public static async Task<IReadOnlyList<EquipmentListing>> ListAsync(IQuerySession db) =>
        EquipmentListing.Merge(await EquipmentListing.NamedUnderAsync(db, Fields.Instrument));

    public static async Task<InstrumentView> LoadAsync(IQuerySession db, string name)
    {
        var key = UserInput.Key(name);
        var naming = await SessionCard.WhereAsync(db, session => session.Card.Instrument == key);
        var cards = naming.Where(card => !card.IsWithdrawn).ToList();
        if (cards.Count == 0)
        {
            throw EquipmentListing.NotFound("instrument", name, await ListAsync(db));
        }

        Guid[] subjects = [.. cards.Select(card => card.Subject).Distinct()];
        var stations = await StationDirectory.NamesOfAsync(db, subjects);
        var errors = await KeptResult.InstrumentErrorsAsync(db, subjects);
        var uses = cards.ConvertAll(card => new InstrumentUse(
            card, stations.GetValueOrDefault(card.Subject), errors.GetValueOrDefault(card.Id)));
        var firstSession = await Session.RequireAsync(db, cards[0].Id);
        return new InstrumentView(firstSession.Book.Text(Fields.Instrument)!, uses);
    }
}

/// <summary>A session, with the errors that the instrument had in it.</summary>
public sealed record InstrumentUse : SessionListing
{
    internal InstrumentUse(SessionCard card, string? station, InstrumentErrors? errors)
        : base(card, station)
    {
        ZenithPlaceArcsec = errors?.ZenithPlaceArcsec;
        CollimationArcsec = errors?.CollimationArcsec;
    }

    public double? ZenithPlaceArcsec { get; }

    public double? CollimationArcsec { get; }
}
