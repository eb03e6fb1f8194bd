using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Ledger.Results;

/// <summary>A station, with its values and what they rest on.</summary>
public sealed record StationView : StationValues
{
    [SetsRequiredMembers]
    private StationView(Station station, IEnumerable<SessionCard> cards, StationResult? result, ConstantsName constants)
        : base(result?.Current())
    {
        var standing = cards.Where(card => !card.IsWithdrawn);
        Id = station.Id;
        Name = station.Name;
        Constants = constants;
        Deflection = result?.Current()?.Deflection;
        Findings = result is null ? [] : StationFinding.List(result);
        Sessions = [.. standing.Select(card => new StationSession(card, result?.FindSession(card.Id)?.Result))];
        Occupations = result?.Occupations ?? [];
        if (station.Fixed?.ToSite() is { } site)
        {
            FixedPosition = new FixedView(site.Latitude.Degrees, site.Longitude.Degrees, site.HeightMetres);
        }
    }

    public required Guid Id { get; init; }

    public required string Name { get; init; }

    public required ConstantsName Constants { get; init; }

    /// <summary>The earlier set that the result was computed under, where no adoption since could touch it.</summary>
    public ConstantsName? ComputedUnder { get; init; }

    public DateTimeOffset? AsOf { get; init; }

    /// <summary>The result's number in the station's history; null for one that was computed on request.</summary>
    public int? Number { get; init; }

    /// <summary>Whether the values have yet to follow a change.</summary>
    public bool Behind { get; init; }

    public FixedView? FixedPosition { get; init; }

    public Deflection? Deflection { get; }

    /// <summary>Those about the sessions taken together, then each session's own.</summary>
    [JsonPropertyOrder(1)]
    public IReadOnlyList<StationFinding> Findings { get; }

    /// <summary>In order of time, without those that are withdrawn.</summary>
    [JsonPropertyOrder(1)]
    public required IReadOnlyList<StationSession> Sessions { get; init; }

    /// <summary>Every visit, oldest first.</summary>
    [JsonPropertyOrder(1)]
    public IReadOnlyList<OccupationResult> Occupations { get; }

    /// <param name="constants">Under any set but the adopted one, the values are computed now.</param>
    /// <param name="asOf">A past moment: the station as it then stood, with the result that it then had.</param>
    public static async Task<StationView> LoadAsync(
        IQuerySession db, string name, string? constants = null, string? asOf = null)
    {
        var station = await StationDirectory.RequireAsync(db, name);
        if (asOf is not null)
        {
            return await AsItStoodAsync(db, station, Instants.Parse(asOf, "asOf"), constants);
        }

        var ledger = await LedgerConstants.LoadAsync(db);
        var chosen = ledger.NameOf(constants ?? LedgerConstants.CurrentAlias);
        var cards = await SessionCard.AtStationAsync(db, station.Id);
        if (chosen.Name != ledger.Adopted)
        {
            var records = await StationRecords.LoadAsync(db, station.Id);
            var onTrial = records with { Constants = await ledger.ReadyAsync(db, chosen.Name) };
            return new StationView(station, cards, onTrial.Reduce(), chosen);
        }

        var isBehind = await DueReductions.IsBehindAsync(db, station.Id);
        if (await KeptResult.LatestAsync(db, station.Id) is not { } kept)
        {
            return new StationView(station, cards, result: null, chosen) { Behind = isBehind };
        }

        // A result that no adoption has made due holds under the adopted set, bit for bit.
        var followsLaterAdoption = kept.Inputs.LedgerVersion > ledger.Version;
        var holdsUnder = isBehind || followsLaterAdoption ? kept.Inputs.Constants : chosen;
        return new StationView(station, cards, kept.Result, holdsUnder)
        {
            Number = kept.Number,
            Behind = isBehind,
            ComputedUnder = kept.Inputs.Constants == holdsUnder ? null : kept.Inputs.Constants,
        };
    }

    private static async Task<StationView> AsItStoodAsync(
        IQuerySession db, Station station, DateTimeOffset moment, string? constants)
    {
        if (await KeptResult.AsOfAsync(db, station.Id, moment) is not { } kept)
        {
            var message = $"{station.Name} had no result yet at {moment:yyyy-MM-dd HH:mm:ss} UTC.";
            throw new NotFoundException(message) { Field = "asOf" };
        }

        var records = await StationRecords.ReplayAsync(db, kept.Inputs);
        var cards = SessionCard.InOrderOfTime(records.Sessions.Select(session => session.Card));
        if (constants is null || Names.Same(constants, LedgerConstants.CurrentAlias))
        {
            var view = new StationView(records.Station!, cards, kept.Result, kept.Inputs.Constants);
            return view with { Number = kept.Number, AsOf = moment };
        }

        var onTrial = records with { Constants = await LedgerConstants.NamedAsync(db, constants) };
        return new StationView(records.Station!, cards, onTrial.Reduce(), onTrial.Constants.Name) { AsOf = moment };
    }
}

public sealed record FixedView(double LatitudeDegrees, double LongitudeDegrees, double HeightMetres);

/// <summary>A session of a station, with its own values.</summary>
public sealed record StationSession : SessionListing
{
    internal StationSession(SessionCard card, SessionResult? result)
        : base(card, station: null)
    {
        Latitude = result?.Latitude;
        Longitude = result?.Longitude;
        Azimuths = result?.Azimuths;
        CompassCorrection = result?.CompassCorrection;
    }

    [JsonPropertyOrder(1)]
    public Estimate? Latitude { get; }

    [JsonPropertyOrder(1)]
    public Estimate? Longitude { get; }

    [JsonPropertyOrder(1)]
    public IReadOnlyList<MarkAzimuth>? Azimuths { get; }

    [JsonPropertyOrder(1)]
    public Estimate? CompassCorrection { get; }
}
