using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Standards;
using AstroLedger.Ledger.Stations;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reduction.Stations;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Ledger.Programmes;

/// <summary>How a programme's sessions stand against its standard. It is derived from the station's result.</summary>
public sealed class Assessment
{
    private readonly StationResult? result;

    /// <param name="cards">Of the programme's own sessions.</param>
    internal Assessment(Programme programme, Station station, StationResult? result, IReadOnlyList<SessionCard> cards)
    {
        Programme = programme;
        Station = station;
        Cards = cards;
        this.result = result;
        var outcomes = (result?.Sessions ?? []).Where(outcome => programme.Sessions.Contains(outcome.Id)).ToList();
        var signalCounts = cards.ToDictionary(card => card.Id, card => card.Signals.Count);
        Quantities = [.. WantedQuantities(outcomes).Select(Assess)];
        Requirements = [.. Quantities.SelectMany(assessed => assessed.Requirements)];

        QuantityAssessment Assess(Quantity quantity)
        {
            var waivedRules = WaivedRules(quantity);
            var assessed = new SetSelection(quantity, programme.Standard, waivedRules)
                .Assess(outcomes, signalCounts, result?.Occupations ?? []);
            return assessed with { Requirements = new StandardCheck(assessed, programme.Standard, waivedRules).All() };
        }
    }

    internal Programme Programme { get; }

    internal Station Station { get; }

    /// <summary>Of the programme's own sessions, as they now stand.</summary>
    internal IReadOnlyList<SessionCard> Cards { get; }

    /// <summary>The result that was assessed; null before the station's first, and in a trial.</summary>
    internal KeptResult? Kept { get; init; }

    /// <summary>Whether that result has yet to follow a change.</summary>
    internal bool IsBehind { get; init; }

    /// <summary>The result behind the approval, where geodetic figures of it may have moved since.</summary>
    private StationResult? ApprovedResult { get; init; }

    internal IReadOnlyList<QuantityAssessment> Quantities { get; }

    internal IReadOnlyList<Requirement> Requirements { get; }

    /// <summary>What the observers must still do. It is empty where the standard is met.</summary>
    internal IReadOnlyList<string> Missing =>
        [.. Requirements.Where(requirement => requirement.Missing is not null).Select(DescribeMissing)];

    /// <summary>Whether this is up to date, and is also what the programme's stream last recorded.</summary>
    internal bool IsRecorded => !IsBehind && Programme.Assessed?.StillHolds(this) == true;

    /// <summary>Assesses the station's latest result.</summary>
    internal static async Task<Assessment> LoadAsync(IQuerySession db, Programme programme)
    {
        // This is read before the result, or a reduction between the two reads would make an old result look current.
        var isBehind = await DueReductions.IsBehindAsync(db, programme.Station);
        var kept = await KeptResult.LatestAsync(db, programme.Station);
        var station = await db.LoadAsync<Station>(programme.Station);
        var cards = await CardsAsync(db, programme.Sessions);
        return new Assessment(programme, station!, kept?.Result, cards)
        {
            Kept = kept,
            IsBehind = isBehind,
            ApprovedResult = await LoadApprovedResultAsync(db, programme, station!, kept?.Result),
        };
    }

    /// <summary>Assesses the result of a trial of constants, which is not kept.</summary>
    internal static async Task<Assessment> ForTrialAsync(IQuerySession db, Programme programme, StationResult result)
    {
        var station = await db.LoadAsync<Station>(programme.Station);
        return new Assessment(programme, station!, result, await CardsAsync(db, programme.Sessions))
        {
            ApprovedResult = await LoadApprovedResultAsync(db, programme, station!, result),
        };
    }

    internal void RequireMet()
    {
        if (Missing.Count > 0)
        {
            throw new ConflictException(
                $"Programme {Programme.Name} does not meet its standard. It needs: {string.Join("; ", Missing)}.");
        }
    }

    /// <summary>Why the programme's approval no longer holds; null where it does.</summary>
    internal string? WhyStale()
    {
        var causes = Programme.Approval!.Values.Select(WhyStale).OfType<string>().Distinct().ToList();
        if (causes.Count > 0)
        {
            return string.Join("; ", causes);
        }

        var unmet = Requirements.Where(requirement => requirement.Missing is not null).ToList();
        var names = string.Join("; ", unmet.Select(requirement => requirement.ToName().InWords));
        return unmet.Count > 0 ? $"the standard is no longer met ({names})" : null;
    }

    /// <summary>The present value less the approved one; null where there is no value now.</summary>
    internal double? ShiftArcsecSince(ExactValue approved)
    {
        var quantity = Station.WithMarkName(approved.Quantity);
        var present = Quantities.FirstOrDefault(assessed => assessed.Quantity.Matches(quantity));
        return present?.Degrees is { } degrees
            ? (Angle.FromDegrees(degrees) - approved.Angle).Signed().Arcseconds
            : null;
    }

    internal List<string> WaivedRules(Quantity quantity)
    {
        var waivers = Programme.Waivers.Where(waiver => Station.WithMarkName(waiver.Quantity).Matches(quantity));
        return [.. waivers.Select(waiver => waiver.Rule)];
    }

    /// <summary>The requirement of a waiver, with its mark under the name that it has now.</summary>
    internal RequirementName PresentName(RequirementWaived waiver) =>
        new(Station.WithMarkName(waiver.Quantity), waiver.Rule);

    internal static async Task<IReadOnlyList<SessionCard>> CardsAsync(IQuerySession db, IEnumerable<Guid> sessions)
    {
        var ids = sessions.ToArray();
        return ids.Length == 0 ? [] : await SessionCard.WhereAsync(db, session => session.Id.IsOneOf(ids));
    }

    /// <summary>
    /// An earlier engine knew neither a station's own coordinates nor a model. Where there is now one of those, the
    /// readings that it was given are reduced again, so that like is compared with like.
    /// </summary>
    private static async Task<StationResult?> LoadApprovedResultAsync(
        IQuerySession db, Programme programme, Station station, StationResult? present)
    {
        if (programme.Approval is not { } approval)
        {
            return null;
        }

        if (approval.Inputs.Engine != Reducer.Engine)
        {
            var mayHaveMoved = station.Geodetic is not null || present?.Current()?.Deflection?.Model is not null;
            return mayHaveMoved ? (await StationRecords.ReplayAsync(db, approval.Inputs)).Reduce() : null;
        }

        var subject = approval.Inputs.Station?.Stream ?? station.Id;
        return approval.Geodetic is null
            ? null
            : (await KeptResult.NumberedAsync(db, subject, approval.Result))?.Result;
    }

    private static double? FindLaplaceArcsec(StationResult? within, Quantity quantity, IEnumerable<Guid> sessions) =>
        (within?.FindEstimate(quantity, sessions) as MarkAzimuth)?.LaplaceArcsec;

    /// <summary>The programme's quantities, with the marks of its sessions in place of "any azimuth".</summary>
    private IEnumerable<Quantity> WantedQuantities(List<SessionOutcome> outcomes)
    {
        var observedAzimuths = outcomes
            .SelectMany(outcome => outcome.Result?.Azimuths ?? [])
            .Select(azimuth => Quantity.Azimuth(azimuth.Mark))
            .ToList();
        return Programme.Quantities.SelectMany(Expand).DistinctBy(quantity => Names.Key(quantity.Key));

        List<Quantity> Expand(Quantity quantity) => quantity == Quantity.AnyAzimuth && observedAzimuths.Count > 0
            ? observedAzimuths
            : [Station.WithMarkName(quantity)];
    }

    private string? WhyStale(ExactValue approved)
    {
        var quantity = Station.WithMarkName(approved.Quantity);
        var label = quantity.Label;
        if (ShiftArcsecSince(approved) is not { } shiftArcsec)
        {
            return $"the {label} has lost its value";
        }

        var toleranceArcsec = Programme.Standard.LimitOf(approved.Quantity, Limit.Tolerance);
        var approval = Programme.Approval!;
        var approvedSessions = approval.Sessions.Select(session => session.Stream);
        var geodetic = new GeodeticShift(quantity, approval.Geodetic ?? ApprovedResult?.Geodetic, result?.Geodetic)
        {
            AstronomicArcsec = shiftArcsec,
            LaplaceArcsec = (
                FindLaplaceArcsec(ApprovedResult, approved.Quantity, approvedSessions),
                FindLaplaceArcsec(result, quantity, Programme.Sessions)),
        };
        return Math.Abs(shiftArcsec) <= toleranceArcsec
            ? geodetic.Describe(toleranceArcsec)
            : $"the {label} has moved by {shiftArcsec:+0.000;-0.000}″";
    }

    private string DescribeMissing(Requirement requirement) =>
        Quantities.Count > 1 ? $"{requirement.Quantity.Label}: {requirement.Missing}" : requirement.Missing!;
}
