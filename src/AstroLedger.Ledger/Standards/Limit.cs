using System.Globalization;
using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Standards;

/// <summary>One thing that a standard may ask of a quantity. The names are stored, so none may change.</summary>
/// <param name="IsArcsec">Whether it is a number of seconds of arc, and not a count.</param>
public sealed record Limit(string Name, string Help, bool IsArcsec, decimal Least, decimal Most)
{
    public static Limit SetsANight { get; } =
        Count("sets-a-night", "The sets that make a full night.", least: 1, most: 200);

    public static Limit Nights { get; } = Count("nights", "The full nights that are needed.", least: 1);

    internal static Limit FaceImbalance { get; } = Count(
        "face-imbalance", "A set counts if it has both faces, and at most this many more sights on one.", least: 0);

    internal static Limit SideImbalance { get; } = Count(
        "side-imbalance",
        "The most by which the sets on one side of the meridian or zenith may outnumber the other's.",
        least: 0);

    internal static Limit ClockComparisons { get; } =
        Count("clock-comparisons", "The time signals that a session needs for its sets to count.", least: 1);

    public static Limit Rejection { get; } =
        Arcseconds("rejection", "A set further than this from the mean does not count.");

    public static Limit StandardError { get; } =
        Arcseconds("standard-error", "The greatest standard error of the mean.");

    internal static Limit NightAgreement { get; } =
        Arcseconds("night-agreement", "The most by which nights' means may differ.");

    internal static Limit Tolerance { get; } =
        Arcseconds("tolerance", "An approval goes stale when its value moves by more.");

    public static IReadOnlyList<Limit> All { get; } =
    [
        SetsANight, Nights, FaceImbalance, SideImbalance, ClockComparisons,
        Rejection, StandardError, NightAgreement, Tolerance,
    ];

    internal static Limit Named(string name)
    {
        if (All.FirstOrDefault(limit => Names.Same(limit.Name, name)) is { } found)
        {
            return found;
        }

        var known = string.Join(", ", All.Select(limit => limit.Name));
        throw new RefusalException($"'{Spelling.Quotable(name)}' is no limit of a standard. They are: {known}.");
    }

    internal static Limit Count(string name, string help, int least, int most = 100) =>
        new(name, help, IsArcsec: false, least, most);

    /// <summary>Reads a value into its stored form, which is a text because an event holds no fractions.</summary>
    internal string Read(string text)
    {
        var digits = IsArcsec ? text.Trim().TrimEnd('"', '″') : text.Trim();
        var isNumber = decimal.TryParse(digits, NumberStyles.AllowDecimalPoint, null, out var number);
        if (isNumber && number >= Least && number <= Most && (IsArcsec || decimal.IsInteger(number)))
        {
            return $"{number:0.############}";
        }

        var expected = IsArcsec ? "number of seconds of arc" : "whole number";
        throw new RefusalException($"{Name} '{Spelling.Quotable(text)}' is not a {expected} from {Least} to {Most}.");
    }

    private static Limit Arcseconds(string name, string help) =>
        new(name, help, IsArcsec: true, Least: 0.001m, Most: 3600);
}
