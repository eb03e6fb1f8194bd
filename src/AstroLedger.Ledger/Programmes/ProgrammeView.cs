using System.Text.Json.Serialization;

namespace AstroLedger.Ledger;

/// <summary>A programme with all that a reviewer looks at.</summary>
public sealed record ProgrammeView : ProgrammeListing
{
    private ProgrammeView(Programme programme, Assessment assessment, List<LedgerEvent> events)
        : base(programme, assessment.Station.Name)
    {
        (Standard, Sessions, Requirements, Quantities) =
            (programme.Standard, programme.Sessions, assessment.Requirements, assessment.Quantities);
        (Result, Constants) = (assessment.Kept?.Number, assessment.Kept?.Inputs.Constants);
        LostNights = [.. programme.LostNights.OrderBy(lost => lost.Night).Select(lost => new LostNight(lost.Night, lost.Reason))];
        Approved = [.. ApprovedValue.Of(programme, assessment.Station, assessment)];
        Events = [.. events.Select((stored, at) => EventView.Of(at + 1, stored))];
        Comments =
        [
            .. events.OfType<ProgrammeCommented>()
                .Select(one => new Comment(one.Text, one.Session, one.Set, one.Line, one.Stamp.Author, one.Stamp.At)),
        ];
    }

    /// <summary>Whether its values or its state have yet to follow a change.</summary>
    public bool Behind { get; private init; }

    /// <summary>The number, in its station's history, of the result that its values come from.</summary>
    public int? Result { get; }

    public ConstantsName? Constants { get; }

    public IReadOnlyList<Requirement> Requirements { get; }

    /// <summary>The values that stand approved; empty before the first approval.</summary>
    public IReadOnlyList<ApprovedValue> Approved { get; }

    public Standard Standard { get; }

    public IReadOnlyList<Guid> Sessions { get; }

    public IReadOnlyList<LostNight> LostNights { get; }

    public IReadOnlyList<Comment> Comments { get; }

    [JsonPropertyOrder(1)]
    public IReadOnlyList<QuantityAssessment> Quantities { get; }

    [JsonPropertyOrder(1)]
    public IReadOnlyList<EventView> Events { get; }

    public static async Task<ProgrammeView> LoadAsync(IQuerySession db, string name)
    {
        // The version is read before the values: then none that are newer than those shown can be approved under it.
        var programme = await Programme.RequireAsync(db, name);
        var behind = await Backlog.HoldsAsync(db, programme.Station);
        var assessment = await Assessment.LoadAsync(db, programme);
        var events = await db.Events.FetchStreamAsync(programme.Id, programme.Version);
        return new(programme, assessment, [.. events.Select(stored => (LedgerEvent)stored.Data)])
        {
            Behind = programme.State != ProgrammeState.Cancelled && (behind || programme.Assessed?.StillHolds(assessment) != true),
        };
    }
}

public sealed record LostNight(DateOnly Night, string Reason);

public sealed record Comment(string Text, Guid? Session, string? Set, int? Line, string Author, DateTimeOffset At);
