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
    public static Task<IReadOnlyList<EquipmentListing>> ListAsync(IQuerySession db) => SearchAsync(db, part: "");

    public static async Task<InstrumentView> LoadAsync(IQuerySession db, string name)
    {
        var key = UserInput.Key(name);
        var naming = await SessionCard.WhereAsync(db, session => session.Card.Instrument == key);
        return await DescribeAsync(db, name, [.. naming.Where(card => !card.IsWithdrawn)]);
    }

    /// <summary>With only some of its sessions, which are counted back from the latest.</summary>
    /// <returns>Also the number of all its sessions. If there are too few to skip, the earliest is shown.</returns>
    public static async Task<(InstrumentView View, int Total)> LoadLatestAsync(
        IQuerySession db, string name, long skip, int take)
    {
        const string Naming = "from ledger.session_index where instrument = ? and state <> 'withdrawn'";
        var key = UserInput.Key(name);
        var total = (await db.QueryAsync<int>($"select count(*)::int {Naming}", key))[0];
        Guid[] ids =
        [
            .. await db.QueryAsync<Guid>(
                $"select id {Naming} order by first_day desc nulls last, id desc limit ? offset ?",
                key,
                take,
                Math.Clamp(total - 1, 0, skip)),
        ];
        var cards = await SessionCard.WhereAsync(db, session => session.Id.IsOneOf(ids));
        return (await DescribeAsync(db, name, [.. cards]), total);
    }

    /// <param name="part">What their names must hold, as the card spells a name.</param>
    internal static async Task<IReadOnlyList<EquipmentListing>> SearchAsync(IQuerySession db, string part) =>
        EquipmentListing.Merge(await EquipmentListing.NamedUnderAsync(db, Fields.Instrument, part));

    private static async Task<InstrumentView> DescribeAsync(IQuerySession db, string name, List<SessionCard> cards)
    {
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
