using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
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
        Identifier = station.Identifier;
        Description = station.Description;
        OwnFields = SessionCard.OwnFieldsOf(cards) is [_, ..] own ? own : null;
        Version = station.Version;
        RenamedMarks = station.MarkNames.Count > 0 ? station.MarkNames : null;
        Constants = constants;
        Covariance = result?.Current()?.Covariance;
        Geodetic = station.Geodetic ?? result?.Geodetic;
        HasOwnCoordinates = station.Geodetic is not null;
        LocatedMarks = station.MarkLocations?.Select(mark => station.PresentNameOf(mark.Mark)).Distinct().ToList();
        Deflection = result?.Current()?.Deflection;
        Findings = result is null ? [] : StationFinding.List(result);
        Sessions = [.. standing.Select(card => new StationSession(card, result?.FindSession(card.Id)?.Result))];
        Occupations = result?.Occupations ?? [];
        FixedPosition = FixedView.From(station.Fixed);
    }

    public required Guid Id { get; init; }

    public required string Name { get; init; }

    /// <inheritdoc cref="Station.Identifier"/>
    public string? Identifier { get; }

    /// <inheritdoc cref="Station.Description"/>
    public string? Description { get; }

    /// <summary>What its rows in tables of results say under headings that are no header keys.</summary>
    public IReadOnlyList<OwnField>? OwnFields { get; }

    /// <summary>That of the station's own stream, which a command may carry as the one that its author saw.</summary>
    public long Version { get; }

    public required ConstantsName Constants { get; init; }

    /// <summary>The earlier set that the result was computed under, where no adoption since could touch it.</summary>
    public ConstantsName? ComputedUnder { get; init; }

    public DateTimeOffset? AsOf { get; init; }

    /// <summary>The result's number in the station's history; null for one that was computed on request.</summary>
    public int? Number { get; init; }

    /// <summary>For a past result that was found wrong, who set it aside and why.</summary>
    public string? SetAside { get; init; }

    /// <summary>Whether the values have yet to follow a change.</summary>
    public bool Behind { get; init; }

    /// <summary>The engine that computed the values, if that is an earlier one than this program's.</summary>
    public string? OlderEngine { get; init; }

    public FixedView? FixedPosition { get; init; }

    /// <summary>For a station that was merged, the one that took it over.</summary>
    public MergedStation? MergedInto { get; init; }

    /// <summary>The stations that are merged into this one, if any.</summary>
    public IReadOnlyList<MergedStation>? TookOver { get; init; }

    public IReadOnlyList<MarkName>? RenamedMarks { get; }

    /// <summary>That of the latest occupation that gives a current value.</summary>
    public Covariance? Covariance { get; }

    /// <summary>Its own geodetic coordinates, or else the latest that its books give.</summary>
    public GeodeticPosition? Geodetic { get; }

    /// <summary>Whether <see cref="Geodetic"/> is the station's own.</summary>
    public bool HasOwnCoordinates { get; }

    /// <summary>The marks that have coordinates or are stations, if any.</summary>
    public IReadOnlyList<string>? LocatedMarks { get; }

    public Deflection? Deflection { get; }

    /// <summary>The lines that were observed from both ends, if any. Only the current values have them.</summary>
    public IReadOnlyList<ReciprocalAzimuth>? Reciprocals { get; private init; }

    /// <summary>Those about the sessions taken together, then each session's own.</summary>
    [JsonPropertyOrder(1)]
    public IReadOnlyList<StationFinding> Findings { get; private init; }

    /// <summary>In order of time, without those that are withdrawn.</summary>
    [JsonPropertyOrder(1)]
    public required IReadOnlyList<StationSession> Sessions { get; init; }

    /// <summary>Every visit, oldest first.</summary>
    [JsonPropertyOrder(1)]
    public IReadOnlyList<OccupationResult> Occupations { get; }

    /// <param name="name">Any name that it has had, its identifier, or its id, which alone gives a merged one.</param>
    /// <param name="constants">Under any set but the adopted one, the values are computed now.</param>
    /// <param name="asOf">A past moment: the station as it then stood, with the result that it then had.</param>
    public static async Task<StationView> LoadAsync(
        IQuerySession db, string name, string? constants = null, string? asOf = null)
    {
        DateTimeOffset? moment = asOf is null ? null : Instants.Parse(asOf, "asOf");
        var station = await FindAsync(db, name, moment);
        if (moment is not null)
        {
            return await AsItStoodAsync(db, station, moment.Value, constants);
        }

        var holder = station.MergedInto is { } id ? await db.LoadAsync<Station>(id) : null;
        var merged = await StationDirectory.MergedIntoAsync(db, station);
        return await AsItStandsAsync(db, station, constants) with
        {
            MergedInto = holder is null ? null : new MergedStation(holder.Id, holder.Name, holder.Version),
            TookOver = merged.Count > 0 ? merged.ConvertAll(other => MergedStation.Into(station, other)) : null,
        };
    }

    /// <summary>The station that a name or an id stood for at a moment, or stands for now.</summary>
    internal static async Task<Station> FindAsync(IQuerySession db, string name, DateTimeOffset? moment)
    {
        var named = await StationDirectory.RequireOnRecordAsync(db, name);
        if (named.MergedInto is null || Guid.TryParse(name, out _))
        {
            return named;
        }

        // A merger leaves the station that has gone with a result that rests on no session.
        var kept = moment is null ? null : await KeptResult.AsOfAsync(db, named.Id, moment.Value);
        return kept?.Inputs.Sessions.Count > 0 ? named : await StationDirectory.RequireAsync(db, name);
    }

    private static async Task<StationView> AsItStandsAsync(IQuerySession db, Station station, string? constants)
    {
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
        var view = new StationView(station, cards, kept.Result, holdsUnder);
        var reciprocals = await ReciprocalAzimuth.LoadAsync(db, station, view.Azimuths);
        return view with
        {
            Reciprocals = reciprocals.Count > 0 ? reciprocals : null,
            Findings = [.. reciprocals.SelectMany(line => line.Check()), .. view.Findings],
            Number = kept.Number,
            Behind = isBehind,
            OlderEngine = kept.Inputs.Engine != Reducer.Engine && !isBehind && kept.Inputs.Sessions.Count > 0
                ? kept.Inputs.Engine
                : null,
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
            var repairs = await ResultRepairs.LoadAsync(db, station.Id);
            return view with { Number = kept.Number, AsOf = moment, SetAside = repairs.WhySetAside(kept.Number) };
        }

        var onTrial = records with { Constants = await LedgerConstants.NamedAsync(db, constants) };
        return new StationView(records.Station!, cards, onTrial.Reduce(), onTrial.Constants.Name) { AsOf = moment };
    }
}

/// <param name="HeightMetres">Null if none was given.</param>
public sealed record FixedView(double LatitudeDegrees, double LongitudeDegrees, double? HeightMetres)
{
    internal static FixedView? From(FixedPosition? position)
    {
        if (position?.ToSite() is not { } site)
        {
            return null;
        }

        double? heightMetres = position.Height is null ? null : site.HeightMetres;
        return new FixedView(site.Latitude.Degrees, site.Longitude.Degrees, heightMetres);
    }
}

/// <summary>The other station of a merger.</summary>
public sealed record MergedStation(Guid Id, string Name, long Version)
{
    /// <summary>The fixed position of the station that has gone, if the one that stays is not reduced at it.</summary>
    public FixedView? PositionSetAside { get; init; }

    /// <summary>Likewise its geodetic coordinates.</summary>
    public GeodeticPosition? GeodeticSetAside { get; init; }

    internal static MergedStation Into(Station holder, Station merged) => new(merged.Id, merged.Name, merged.Version)
    {
        PositionSetAside = merged.Fixed?.SaysTheSameAs(holder.Fixed) == false ? FixedView.From(merged.Fixed) : null,
        GeodeticSetAside = StoredJson.AreSame(merged.Geodetic, holder.Geodetic) ? null : merged.Geodetic,
    };
}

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

    public IEnumerable<NamedEstimate> Estimates() =>
        NamedEstimate.List(Latitude, Longitude, Azimuths, CompassCorrection);
}
