using AstroLedger.Ledger.Access;

namespace AstroLedger.Ledger.Notices;

/// <summary>The people whom a notice concerns. Every webhook gets it too.</summary>
public sealed record Audience
{
    /// <summary>All who may do a supervisor's work, and so the administrators too.</summary>
    public static Audience Supervisors { get; } = new() { Roles = [Role.Supervisor, Role.Administrator] };

    public static Audience Administrators { get; } = new() { Roles = [Role.Administrator] };

    internal IReadOnlyList<Role> Roles { get; init; } = [];

    /// <summary>The accounts that it concerns whatever their role.</summary>
    internal IReadOnlyList<Guid> Accounts { get; init; } = [];

    /// <summary>The accounts and webhooks that are not told, such as the person who caused it.</summary>
    internal IReadOnlyList<Guid> Except { get; init; } = [];
}
