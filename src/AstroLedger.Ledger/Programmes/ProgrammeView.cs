using System.Text.Json.Serialization;
using AstroLedger.Ledger.Standards;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Ledger.Programmes;

/// <summary>A programme with all that a reviewer looks at.</summary>
public sealed record ProgrammeView : ProgrammeListing
{
    private ProgrammeView(Programme programme, Assessment assessment, List<LedgerEvent> events)
        : base(programme, assessment.Station.Name)
    {
        var lostNights = programme.LostNights.OrderBy(lost => lost.Night);
        Behind = programme.State != ProgrammeState.Cancelled && !assessment.IsRecorded;
        Result = assessment.Kept?.Number;
        Constants = assessment.Kept?.Inputs.Constants;
        Requirements = assessment.Requirements;
        Approved = [.. ApprovedValue.List(programme, assessment.Station, assessment)];
        Standard = programme.Standard;
        Sessions = programme.Sessions;
        LostNights = [.. lostNights.Select(lost => new LostNight(lost.Night, lost.Reason))];
        Determines = programme.Quantities;
        Waivers = [.. programme.Waivers.Select(AsWaiver)];
        Comments = [.. events.OfType<ProgrammeCommented>().Select(AsComment)];
        Quantities = assessment.Quantities;
        Events = EventView.List(events);

        Waiver AsWaiver(RequirementWaived waived) =>
            new(assessment.PresentName(waived).ToString(), waived.Reason, waived.Stamp.Author, waived.Stamp.At);
    }

    /// <summary>Whether its values or its state have yet to follow a change.</summary>
    public bool Behind { get; }

    /// <summary>The number, in its station's history, of the result that its values come from.</summary>
    public int? Result { get; }

    public ConstantsName? Constants { get; }

    public IReadOnlyList<Requirement> Requirements { get; }

    /// <summary>The values that stand approved; empty before the first approval.</summary>
    public IReadOnlyList<ApprovedValue> Approved { get; }

    public Standard Standard { get; }

    public IReadOnlyList<Guid> Sessions { get; }

    public IReadOnlyList<LostNight> LostNights { get; }

    /// <summary>Its quantities as they were given, where <c>azimuth</c> stands for that of every mark.</summary>
    public IReadOnlyList<Quantity> Determines { get; }

    public IReadOnlyList<Waiver> Waivers { get; }

    public IReadOnlyList<Comment> Comments { get; }

    [JsonPropertyOrder(1)]
    public IReadOnlyList<QuantityAssessment> Quantities { get; }

    [JsonPropertyOrder(1)]
    public IReadOnlyList<EventView> Events { get; }

    public static async Task<ProgrammeView> LoadAsync(IQuerySession db, string name)
    {
        // The version is read before the values, so that none newer than those shown can be approved under it.
        var programme = await Programme.RequireAsync(db, name);
        var assessment = await Assessment.LoadAsync(db, programme);
        var events = await db.Events.FetchStreamAsync(programme.Id, programme.Version);
        return new ProgrammeView(programme, assessment, [.. events.Select(stored => (LedgerEvent)stored.Data)]);
    }

    private static Comment AsComment(ProgrammeCommented comment) =>
        new(comment.Text, comment.Session, comment.Set, comment.Line, comment.Stamp.Author, comment.Stamp.At);
}

public sealed record LostNight(DateOnly Night, string Reason);

/// <param name="Requirement">Its name, as <see cref="RequirementName.ToString"/> writes it.</param>
public sealed record Waiver(string Requirement, string Reason, string Author, DateTimeOffset At);

public sealed record Comment(string Text, Guid? Session, string? Set, int? Line, string Author, DateTimeOffset At);
