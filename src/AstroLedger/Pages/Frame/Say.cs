using AstroLedger.Ledger;
using AstroLedger.Reduction;

namespace AstroLedger.Pages.Frame;

/// <summary>Dates, counts and names, as the pages write them.</summary>
internal static class Say
{
    public static string? Day(DateTimeOffset? at) => at?.UtcDateTime.ToString("yyyy-MM-dd");

    public static string? Minute(DateTimeOffset? at) => Figures.When(at);

    public static string? Days(Period? period) => period is null ? null : Figures.Dates(period);

    public static string Capital(string? text) => text is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : "";

    public static string Quantity(string quantity) => Capital(Figures.Label(quantity));

    /// <param name="cause">See <see cref="Causes"/>.</param>
    public static string Cause(string cause) => cause == Causes.Ut1 ? "UT1" : Capital(cause);

    /// <summary>A station's name, or the id of a session that stands alone.</summary>
    public static string Subject(string name) => Guid.TryParse(name, out var id) ? $"Session {Session.Short(id)}" : name;

    /// <summary>Those that there are, each under its name in <see cref="Quantities"/>.</summary>
    public static List<(string Quantity, Estimate Value)> Values(StationValues of) =>
        [.. Quantities.Of(of.Latitude, of.Longitude, of.Azimuths)];

    /// <summary>What was done, and the reason that was given.</summary>
    public static string Why(string what, string? reason) => Capital(what) + (reason is null ? "" : $": “{reason}”");

    /// <summary>The parts that there are, with dots between them.</summary>
    public static string Parts(params string?[] parts) => string.Join(" · ", parts.Where(part => !string.IsNullOrEmpty(part)));
}
