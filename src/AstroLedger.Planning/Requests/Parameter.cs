using AstroLedger.Reduction.Books;
using AstroLedger.Sky;

namespace AstroLedger.Planning.Requests;

/// <summary>An input of the almanac or the planner. Its name is both an option and a query parameter.</summary>
/// <param name="kind">What stands for its value in the help, such as ANGLE or DATE.</param>
public class Parameter(string name, string kind, string help)
{
    public string Name { get; } = name;

    public string Kind { get; } = kind;

    public string Help { get; } = help;
}

/// <param name="parse">Its refusal continues a sentence that begins with the value.</param>
public sealed class Parameter<T>(string name, string kind, string help, Func<string, T> parse)
    : Parameter(name, kind, help)
{
    /// <summary>A parameter that is written as the same value would be in a field book.</summary>
    public Parameter(string name, string kind, string help, Notation<T> notation)
        : this(name, kind, help, text => notation.Value(notation.Read(text)))
    {
    }

    /// <exception cref="RefusalException">The text is not a value of this parameter.</exception>
    public T Parse(string text)
    {
        try
        {
            return parse(text.Trim());
        }
        catch (RefusalException refusal)
        {
            throw refusal.About(Name, text);
        }
    }
}
