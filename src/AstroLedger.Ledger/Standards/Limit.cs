using System.Globalization;

namespace AstroLedger.Ledger;

/// <summary>One thing that a standard may ask of a quantity. The names are stored, so none may change.</summary>
public sealed record Limit(string Name, string Help, bool IsArcsec, decimal Least, decimal Most)
{
    public static Limit SetsANight { get; } = new("sets-a-night", "The sets that make a full night.", false, 1, 200);

    public static Limit Nights { get; } = new("nights", "The full nights that are needed.", false, 1, 100);

    internal static Limit FaceImbalance { get; } =
        new("face-imbalance", "A set counts if it has both faces, and at most this many more sights on one.", false, 0, 100);

    internal static Limit SideImbalance { get; } =
        new("side-imbalance", "The most by which the sets on one side of the meridian or zenith may outnumber the other's.", false, 0, 100);

    internal static Limit ClockComparisons { get; } =
        new("clock-comparisons", "The time signals that a session needs for its sets to count.", false, 1, 100);

    public static Limit Rejection { get; } = new("rejection", "A set further than this from the mean does not count.", true, 0.001m, 3600);

    public static Limit StandardError { get; } = new("standard-error", "The greatest standard error of the mean.", true, 0.001m, 3600);

    internal static Limit NightAgreement { get; } =
        new("night-agreement", "The most by which nights' means may differ.", true, 0.001m, 3600);

    internal static Limit Tolerance { get; } =
        new("tolerance", "An approval goes stale when its value moves by more.", true, 0.001m, 3600);

    public static IReadOnlyList<Limit> All { get; } =
        [SetsANight, Nights, FaceImbalance, SideImbalance, ClockComparisons, Rejection, StandardError, NightAgreement, Tolerance];

    internal static Limit Named(string name) => All.FirstOrDefault(limit => Names.Same(limit.Name, name)) ?? throw new RefusalException(
        $"'{Spelling.Quotable(name)}' is no limit of a standard. They are: {string.Join(", ", All.Select(limit => limit.Name))}.");

    /// <summary>As it is stored: a plain number, in a text because an event holds no fractions.</summary>
    internal string Read(string given) =>
        decimal.TryParse(IsArcsec ? given.Trim().TrimEnd('"', '″') : given.Trim(), NumberStyles.AllowDecimalPoint, null, out var number)
        && number >= Least && number <= Most && (IsArcsec || decimal.IsInteger(number))
            ? $"{number:0.############}"
            : throw new RefusalException($"{Name} '{Spelling.Quotable(given)}' is not a "
                + $"{(IsArcsec ? "number of seconds of arc" : "whole number")} from {Least} to {Most}.");
}
