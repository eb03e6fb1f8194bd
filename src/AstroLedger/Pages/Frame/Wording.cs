using AstroLedger.Ledger.Sessions;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Pages.Frame;

/// <summary>Dates, names and short phrases, as the pages write them.</summary>
internal static class Wording
{
    /// <summary>The date in UTC.</summary>
    public static string? Date(DateTimeOffset? instant) => instant?.UtcDateTime.ToString("yyyy-MM-dd");

    public static string? Date(DateOnly? date) => date?.ToString("yyyy-MM-dd");

    /// <summary>The date and the time in UTC, to the minute.</summary>
    public static string? DateAndTime(DateTimeOffset? instant) => Figures.When(instant);

    public static string? Dates(Period? period) => period is null ? null : Figures.Dates(period);

    /// <summary>Who recorded something, and when.</summary>
    public static string Byline(string? author, DateTimeOffset? instant) => Join(author, $"{DateAndTime(instant)} UTC");

    public static string Capitalise(string? text) =>
        string.IsNullOrEmpty(text) ? "" : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>Turns a key such as <c>sets-a-night</c> into "sets a night".</summary>
    public static string Words(string key) => key.Replace('-', ' ');

    /// <summary>Turns a key such as <c>sets-a-night</c> into "Sets a night".</summary>
    public static string Heading(string key) => Capitalise(Words(key));

    public static string Label(Quantity quantity) => Capitalise(quantity.Label);

    /// <param name="cause">One of <see cref="Causes"/>.</param>
    public static string Cause(string cause) => cause == Causes.Ut1 ? "UT1" : Capitalise(cause);

    /// <param name="name">A station's name, or the id of a session that belongs to no station.</param>
    public static string StationOrSession(string name) =>
        Guid.TryParse(name, out var id) ? $"Session {Session.ShortId(id)}" : name;

    /// <summary>What was done, followed by the reason that was given, if any.</summary>
    public static string WithReason(string what, string? reason) =>
        reason is null ? Capitalise(what) : $"{Capitalise(what)}: “{reason}”";

    /// <summary>Joins the parts that are not empty, with a dot between them.</summary>
    public static string Join(params string?[] parts) =>
        string.Join(" · ", parts.Where(part => !string.IsNullOrEmpty(part)));

    public static string List(IEnumerable<string> items) => string.Join(", ", items);
}
