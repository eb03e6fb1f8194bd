using System.CommandLine;
using AstroLedger.Reduction.Constants;

namespace AstroLedger.Cli;

/// <summary>Makes options. One that may be left out has a nullable type, or is a list.</summary>
/// <remarks>No option is shared between commands, so that two command lines can be parsed at once.</remarks>
internal static class Options
{
    /// <param name="placeholder">What stands for the value in the help, such as NAME or FILE.</param>
    public static Option<string?> Text(string name, string placeholder, string description) =>
        new(name) { HelpName = placeholder, Description = description };

    public static Option<string> RequiredText(string name, string placeholder, string description) =>
        new(name) { HelpName = placeholder, Description = description, Required = true };

    public static Option<string[]> Repeated(string name, string placeholder, string description) =>
        new(name) { HelpName = placeholder, Description = description };

    public static Option<int?> Number(string name, string description) =>
        new(name) { HelpName = "N", Description = description };

    public static Option<int> RequiredNumber(string name, string description) =>
        new(name) { HelpName = "N", Description = description, Required = true };

    public static Option<bool> Switch(string name, string description) => new(name) { Description = description };

    public static Option<string> Reason() => RequiredText("--reason", "TEXT", "Why. It is kept with the record.");

    public static Option<string?> AsOf() => Text(
        "--as-of",
        "MOMENT",
        "As it stood at a past moment: ISO 8601, UTC unless it has an offset. A day or a minute stands for its end.");

    public static Option<string> Constants(string defaultName = BuiltInConstants.DefaultAlias) => new("--constants")
    {
        Description = "The set of constants to compute with.",
        HelpName = "NAME",
        DefaultValueFactory = _ => defaultName,
    };

    /// <summary>A repeated option that is not given leaves a list as it is, and an empty name clears it.</summary>
    public static string[]? ReplacementList(string[] given) =>
        given.Length == 0 ? null : [.. given.Where(name => name != "")];

    public static JsonOption Json() => new();
}

/// <summary>The option <c>--json</c>. It has its own type, so that whatever prints an answer can find it.</summary>
internal sealed class JsonOption : Option<bool>
{
    public JsonOption()
        : base("--json") => Description = "Print JSON for another program.";
}
