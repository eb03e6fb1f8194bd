using System.CommandLine;
using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.Cli;

/// <summary>The options that several commands have. Each command makes its own, so that two can be parsed at once.</summary>
internal static class CommonOptions
{
    public static Option<bool> Json() => new("--json") { Description = "Print JSON for another program." };

    public static Option<string> AsOf() => new("--as-of")
    {
        Description = "As it stood at a past moment: ISO 8601, UTC unless it has an offset. A date alone means the end of that day.",
        HelpName = "MOMENT",
    };

    public static Option<string> Constants(string byDefault = BuiltInConstants.DefaultAlias) => new("--constants")
    {
        Description = "The set of constants to compute with.",
        HelpName = "NAME",
        DefaultValueFactory = _ => byDefault,
    };

    /// <summary>Reads an option's value with a parser whose refusal continues a sentence, and begins that sentence.</summary>
    public static T Understand<T>(this Option option, string value, Func<string, T> parse)
    {
        try
        {
            return parse(value);
        }
        catch (RefusalException refusal)
        {
            throw new RefusalException($"{option.Name} '{Spelling.Quotable(value)}' {refusal.Message}.");
        }
    }
}
