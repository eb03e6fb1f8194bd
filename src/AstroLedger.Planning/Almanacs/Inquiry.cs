namespace AstroLedger.Reduction;

/// <summary>Something that the almanac or the planner is told. Its name is both an option and a query parameter.</summary>
/// <param name="kind">What stands for its value in the help: ANGLE, DATE.</param>
public class Parameter(string name, string kind, string help)
{
    public string Name { get; } = name;

    public string Kind { get; } = kind;

    public string Help { get; } = help;
}

/// <param name="parse">Its refusal continues a sentence that begins with the value.</param>
public sealed class Parameter<T>(string name, string kind, string help, Func<string, T> parse) : Parameter(name, kind, help)
{
    public Parameter(string name, string kind, string help, Notation<T> notation)
        : this(name, kind, help, text => notation.Value(notation.Read(text)))
    {
    }

    public T Read(string written)
    {
        try
        {
            return parse(written.Trim());
        }
        catch (RefusalException refusal)
        {
            throw refusal.About(Name, written);
        }
    }
}

/// <summary>A question as a person wrote it, on the command line or in a query string.</summary>
/// <param name="written">The text given for a parameter's name; null where there is none.</param>
public sealed class Inquiry(Func<string, string?> written)
{
    public bool Has(Parameter parameter) => written(parameter.Name) is not null;

    public T Require<T>(Parameter<T> parameter) => parameter.Read(AsWritten(parameter));

    public T Get<T>(Parameter<T> parameter, T otherwise) => Has(parameter) ? Require(parameter) : otherwise;

    public T? Get<T>(Parameter<T> parameter)
        where T : struct => Has(parameter) ? Require(parameter) : null;

    public string? Text(Parameter<string> parameter) => Has(parameter) ? Require(parameter) : null;

    internal string AsWritten(Parameter parameter) =>
        written(parameter.Name) ?? throw new RefusalException($"{parameter.Name} is missing. {parameter.Help}");
}
