using System.Text.Json.Serialization;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Geodesy;
using Wolverine;

namespace AstroLedger.Ledger.Programmes;

/// <summary>Puts a programme's values in the register.</summary>
/// <param name="Version">The programme's version that the reviewer was looking at.</param>
[StoredAs("ApproveProgramme")]
public sealed record ApproveProgramme(string Programme, long Version, string? Remark = null);

/// <param name="Result">The number, in the station's history, of the result whose sets gave the values.</param>
/// <param name="Inputs">The exact readings, constants and engine behind that result.</param>
/// <param name="Sessions">Those of the readings that are the programme's own.</param>
/// <param name="Waived">The names of the requirements that it did without.</param>
[StoredAs("programme-approved")]
public sealed record ProgrammeApproved(
    int Result,
    ReductionInputs Inputs,
    IReadOnlyList<StreamVersion> Sessions,
    IReadOnlyList<ExactValue> Values,
    IReadOnlyList<string> Waived,
    string? Remark) : LedgerEvent<Programme>, IMilestone
{
    /// <summary>The coordinates that the values' deflection and geodetic azimuths then rested on, if any.</summary>
    [JsonConverter(typeof(FiguresAsText))]
    public GeodeticPosition? Geodetic { get; init; }

    public override Programme ApplyTo(Programme before) =>
        before with { State = ProgrammeState.Approved, Because = null, Approval = this };

    public override string Describe()
    {
        var approved = $"approved from result {Result}, under {Inputs.Constants.Name}";
        return Remark is null ? approved : $"{approved}: {Remark}";
    }
}

public static class ApproveProgrammeHandler
{
    public static async Task<(Assessment, Reviewer)> LoadAsync(
        ApproveProgramme command, IDocumentSession db, IMessageContext context)
    {
        var assessment = await Assessment.LoadAsync(db, await Programme.LockAsync(db, command.Programme));
        return (assessment, await Reviewer.LoadAsync(db, context.UserName!, assessment));
    }

    public static NewEvents Handle(ApproveProgramme command, Assessment assessment, Reviewer reviewer)
    {
        var programme = assessment.Programme;
        reviewer.RequireIndependent("approve");
        programme.RequireState("approved", ProgrammeState.InReview, ProgrammeState.Stale);
        if (assessment.IsBehind)
        {
            throw new ConflictException(
                $"The station of programme {programme.Name} is being reduced again. Wait for that, and look "
                    + "at it again.");
        }

        var sawLatestAssessment = command.Version >= programme.AssessedVersion && command.Version <= programme.Version;
        if (!sawLatestAssessment || !assessment.IsRecorded)
        {
            throw new ConflictException(
                $"The readings, constants or values of programme {programme.Name} "
                + $"are not those of version {command.Version}. Look at it again.");
        }

        assessment.RequireMet();
        var waived = assessment.Requirements.Where(requirement => requirement.Waived);
        var approved = new ProgrammeApproved(
            assessment.Kept!.Number,
            assessment.Kept.Inputs,
            programme.Assessed!.Sessions,
            programme.Assessed.Values,
            [.. waived.Select(requirement => requirement.Name)],
            UserInput.OptionalNote("remark", command.Remark))
        {
            Geodetic = assessment.Kept.Result.Geodetic,
        };
        return NewEvents.For(programme, approved);
    }
}
