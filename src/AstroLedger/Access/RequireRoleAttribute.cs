using AstroLedger.Ledger.Access;
using Microsoft.AspNetCore.Authorization;

namespace AstroLedger.Access;

/// <summary>Opens a route to a role and to the roles above it. A route that has no such attribute is closed.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class RequireRoleAttribute(Role role) : AuthorizeAttribute(RolePolicies.NameFor(role))
{
    public Role Role => role;
}
