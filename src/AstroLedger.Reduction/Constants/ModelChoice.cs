using System.Globalization;
using AstroLedger.Sky;
using AstroLedger.Sky.Refraction;

namespace AstroLedger.Reduction.Constants;

/// <summary>A part of the constants that is one value, not a file. Each is an option of <c>constants add</c>.</summary>
/// <param name="name">Its option, and its key in a stored set, so it may never change.</param>
/// <param name="defaultValue">
/// The value of a set that does not name it. It must give what the program gave before the choice existed.
/// </param>
public abstract class ModelChoice(string name, string defaultValue, string help)
{
    internal const string Iau2006 = "iau2006";
    internal const string Iau1976 = "iau1976";
    internal const string Counted = "counted";

    internal static NamedChoice Precession { get; } =
        new("precession", Iau2006, [Iau2006, Iau1976], $"{Iau2006} or {Iau1976}.");

    internal static NumericChoice Aberration { get; } =
        new("aberration", "20.49552", "Its constant, in seconds of arc.") { Minimum = 20, Maximum = 21, Unit = "″" };

    internal static NamedChoice Refraction { get; } =
        new("refraction", "ray-trace", [.. RefractionModel.All.Select(model => model.Name)]);

    internal static NumericChoice SolarRadius { get; } =
        new("solar-radius", "696000", "The Sun's radius, in kilometres.")
        {
            Minimum = 690_000,
            Maximum = 700_000,
            Unit = " km",
        };

    internal static NamedChoice StarErrors { get; } =
        new("star-errors", "ignored", [Counted, "ignored"], "counted or ignored: stars' own errors in the budget.");

    internal static TextChoice GeoidDatum { get; } =
        new("geoid-datum", "The geoid's datum, if it is not that which its file names, or else WGS 84.");

    internal static NumericChoice GeoidSigma { get; } =
        new("geoid-sigma", "5", "The error of the geoid's deflections, in seconds of arc: 5 if not given.")
        {
            Minimum = 0.01m,
            Maximum = 60,
            Unit = "″",
        };

    public static IReadOnlyList<ModelChoice> All { get; } =
        [Precession, Aberration, Refraction, SolarRadius, StarErrors, GeoidDatum, GeoidSigma];

    public string Name { get; } = name;

    public string Help { get; } = help;

    /// <exception cref="RefusalException">There is no such choice.</exception>
    public static ModelChoice Named(string name) =>
        All.FirstOrDefault(choice => choice.Name == name)
        ?? throw new RefusalException(
            $"'{Spelling.Quotable(name)}' is no choice of the constants. "
            + $"They are: {string.Join(", ", All.Select(choice => choice.Name))}.");

    public string ValueIn(ConstantsParts parts) => parts.Choices.GetValueOrDefault(Name, defaultValue);

    /// <summary>Gives a set the value that a user typed.</summary>
    /// <remarks>The default is left out, so that a set keeps its hash when a later release adds a choice.</remarks>
    /// <exception cref="RefusalException">The value is not allowed.</exception>
    public ConstantsParts With(ConstantsParts parts, string text)
    {
        var value = Normalise(text)
            ?? throw new RefusalException($"The {Name} '{Spelling.Quotable(text)}' is not {AllowedValues}.")
            {
                Field = Name,
            };

        var choices = parts.Choices.Where(other => other.Key != Name).ToDictionary();
        if (value != defaultValue)
        {
            choices[Name] = value;
        }

        return parts with { Choices = choices };
    }

    internal bool KnowsValueIn(ConstantsParts parts) => Normalise(ValueIn(parts)) == ValueIn(parts);

    internal virtual string Describe(ConstantsParts parts) => ValueIn(parts);

    /// <summary>Completes a refusal after "is not".</summary>
    private protected abstract string AllowedValues { get; }

    /// <summary>A value in the one spelling that is stored, or null if it is not allowed.</summary>
    private protected abstract string? Normalise(string text);
}

/// <summary>A choice among named models.</summary>
internal sealed class NamedChoice(string name, string defaultValue, string[] models, string? help = null)
    : ModelChoice(name, defaultValue, help ?? $"{string.Join(", ", models)}.")
{
    private protected override string AllowedValues => $"one of: {string.Join(", ", models)}";

    private protected override string? Normalise(string text) => Array.Find(models, model => Names.Same(model, text));
}

/// <summary>A choice of a name, which is empty unless it is given.</summary>
internal sealed class TextChoice(string name, string help) : ModelChoice(name, defaultValue: "", help)
{
    private const int Longest = 200;

    private protected override string AllowedValues => $"a name of up to {Longest} characters, on one line";

    internal override string Describe(ConstantsParts parts) => ValueIn(parts) is [_, ..] value ? value : "not given";

    private protected override string? Normalise(string text) =>
        text.Length <= Longest && !text.Any(char.IsControl) ? text.Trim() : null;
}

/// <summary>A choice of a number within a range.</summary>
internal sealed class NumericChoice(string name, string defaultValue, string help)
    : ModelChoice(name, defaultValue, help)
{
    public required decimal Minimum { get; init; }

    public required decimal Maximum { get; init; }

    /// <summary>As it is written after a number, with its space if it takes one.</summary>
    public required string Unit { get; init; }

    private protected override string AllowedValues => $"a number from {Minimum} to {Maximum} {Unit.Trim()}";

    public double NumberIn(ConstantsParts parts) => double.Parse(ValueIn(parts), CultureInfo.InvariantCulture);

    internal override string Describe(ConstantsParts parts) => ValueIn(parts) + Unit;

    private protected override string? Normalise(string text)
    {
        var digits = text.Replace('"', '″').Replace(Unit.Trim(), "").Trim();
        if (!decimal.TryParse(digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number))
        {
            return null;
        }

        var isInRange = number >= Minimum && number <= Maximum;
        return isInRange ? number.ToString("0.######", CultureInfo.InvariantCulture) : null;
    }
}
