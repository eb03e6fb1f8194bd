using System.CommandLine;
using AstroLedger.Reduction;

namespace AstroLedger.Cli;

/// <summary>The options that several commands have. Each command makes its own, so that two can be parsed at once.</summary>
internal static class CommonOptions
{
    public static Argument<string> Argument(string name, string description) => new(name) { Description = description };

    /// <summary>An argument of several words, which need no quotes.</summary>
    public static Argument<string[]> Words(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.OneOrMore };

    /// <summary>The value of an argument of <see cref="Words"/>.</summary>
    public static string Phrase(this ParseResult parsed, string name) => string.Join(' ', parsed.GetRequiredValue<string[]>(name));

    public static Option<string> Text(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    public static Option<T> Required<T>(this Option<T> option)
    {
        option.Required = true;
        return option;
    }

    public static Option<bool> Switch(string name, string description) => new(name) { Description = description };

    public static Option<string> Reason() => Text("--reason", "TEXT", "Why. It is kept with the record.").Required();

    public static Option<int?> Number(string name, string description) => new(name) { HelpName = "N", Description = description };

    public static Argument<string> SessionId() => Argument("SESSION", "A session's id, or its first four or more characters.");

    public static Option<bool> Json() => Switch("--json", "Print JSON for another program.");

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
}
