using System.Text.Json.Nodes;

namespace AstroLedger.Ledger.Notices;

/// <summary>The kinds of notice, as a webhook's <c>type</c> spells them.</summary>
public static class NoticeKind
{
    public const string ProgrammeReady = "programme.ready";
    public const string ProgrammeReturned = "programme.returned";
    public const string ProgrammeApproved = "programme.approved";
    public const string ProgrammeStale = "programme.stale";
    public const string ProgrammeDueSoon = "programme.due_soon";
    public const string ProgrammeOverdue = "programme.overdue";
    public const string ProgrammeCommented = "programme.commented";
    public const string AdoptionEnded = "adoption.ended";
    public const string ConstantsAwaitAdoption = "constants.await_adoption";
    public const string WorkFailed = "work.failed";
    public const string VerificationFailed = "verification.failed";
    public const string CheckpointSigned = "checkpoint.signed";
    public const string Test = "webhook.test";
}

/// <summary>Something that people and other systems are told of. It is no part of the record.</summary>
/// <param name="Kind">One of <see cref="NoticeKind"/>.</param>
/// <param name="Title">One line, which is also the subject of its mail.</param>
/// <param name="Page">The page that says more, as a path below the server's address.</param>
public sealed record Notice(string Kind, DateTimeOffset At, string Title, string Text, string Page)
{
    /// <summary>The member of <see cref="Data"/> that holds a signed checkpoint. A mail carries it as a file.</summary>
    internal const string CheckpointMember = "checkpoint";

    /// <summary>It stays the same however often the notice is sent, so that a receiver can tell a repeat.</summary>
    public Guid Id { get; init; } = Guid.CreateVersion7();

    /// <summary>What a program needs to know, such as the names of the programme and its station.</summary>
    public JsonObject Data { get; init; } = [];
}
