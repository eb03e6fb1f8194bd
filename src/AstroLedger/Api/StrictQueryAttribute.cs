namespace AstroLedger.Api;

/// <summary>
/// The route, or each route of the class, refuses every query parameter that it does not know. The first release
/// passed over them, so this is only for routes that it did not have. See <see cref="QueryCheck"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class StrictQueryAttribute : Attribute;
