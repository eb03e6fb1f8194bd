using System.Globalization;

namespace AstroLedger.Reduction;

/// <summary>
/// A part of the constants that is one value, and no file. A subclass in a file that <see cref="OffersAttribute">offers</see> it
/// is stored, hashed, shown, compared and explained, and is an option of <c>constants add</c>.
/// </summary>
/// <param name="name">Its option, and its key in a stored set, so it may never change.</param>
/// <param name="cause">What an explanation calls it.</param>
/// <param name="usual">For a set that does not name it. It must give what the program gave before there was such a choice.</param>
public abstract class ModelChoice(string name, string cause, string usual, string help)
{
    public static IReadOnlyList<ModelChoice> All { get; } =
        [.. OffersAttribute.All<ModelChoice>().OrderBy(one => Causes.PlaceOf(one.Cause))];

    public string Name { get; } = name;

    public string Cause { get; } = cause;

    public string Help { get; } = help;

    /// <summary>False where a <see cref="Footprint"/> tells by other means which sessions it touches.</summary>
    internal virtual bool TouchesAll => true;

    public static ModelChoice Named(string name) => All.FirstOrDefault(one => one.Name == name) ?? throw new RefusalException(
        $"'{Spelling.Quotable(name)}' is no choice of the constants. They are: {string.Join(", ", All.Select(one => one.Name))}.");

    public string In(ConstantsParts parts) => parts.Choices.GetValueOrDefault(Name, usual);

    /// <summary>The usual value is left out, so that a set keeps its hash when a later release knows more choices.</summary>
    public ConstantsParts With(ConstantsParts parts, string given)
    {
        var choices = parts.Choices.Where(other => other.Key != Name).ToDictionary();
        if (Read(given) is var value && value != usual)
        {
            choices[Name] = value;
        }

        return parts with { Choices = choices };
    }

    internal bool Knows(ConstantsParts parts)
    {
        try
        {
            return Read(In(parts)) == In(parts);
        }
        catch (RefusalException)
        {
            return false;
        }
    }

    internal virtual string Describe(string value) => value;

    internal virtual SkyModel ApplyTo(SkyModel sky, string value) => sky;

    /// <summary>In its one spelling, or refused.</summary>
    private protected abstract string Read(string given);

    private protected string OneOf(string given, IEnumerable<string> known) => known.FirstOrDefault(one => Names.Same(one, given))
        ?? throw new RefusalException($"The {Name} '{Spelling.Quotable(given)}' is not one of: {string.Join(", ", known)}.");

    private protected string Number(string given, decimal least, decimal most, string unit) =>
        decimal.TryParse(given.Replace('"', '″').Replace(unit, "").Trim(), NumberStyles.AllowDecimalPoint, null, out var number)
        && number >= least && number <= most
            ? $"{number:0.######}"
            : throw new RefusalException($"The {Name} '{Spelling.Quotable(given)}' is not a number from {least} to {most} {unit}.");
}
