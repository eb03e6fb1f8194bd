using System.CommandLine;

namespace AstroLedger.Cli;

/// <summary>Options that are made from a list of the domain, such as the planner's parameters.</summary>
internal sealed class NamedOptions<T>
{
    private readonly Dictionary<string, Option<T>> optionsByName = [];

    /// <param name="name">The option's name without its dashes.</param>
    public void AddTo(Command command, string name, string placeholder, string description)
    {
        var option = new Option<T>($"--{name}") { HelpName = placeholder, Description = description };
        optionsByName.Add(name, option);
        command.Add(option);
    }

    /// <summary>The value that was given, or the default if there is no such option.</summary>
    public T? Get(ParseResult parsed, string name) =>
        optionsByName.TryGetValue(name, out var option) ? parsed.GetValue(option) : default;

    public Dictionary<string, T> AllGiven(ParseResult parsed) => optionsByName
        .Where(named => parsed.GetResult(named.Value) is not null)
        .ToDictionary(named => named.Key, named => parsed.Get(named.Value));
}
