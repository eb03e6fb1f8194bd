using AstroLedger.Sky;

namespace AstroLedger.Planning.Requests;

/// <summary>The values that a person gave for parameters, on the command line or in a query string.</summary>
/// <param name="textByName">The text that was given for a parameter's name, or null if there is none.</param>
public sealed class ParameterValues(Func<string, string?> textByName)
{
    public bool Has(Parameter parameter) => textByName(parameter.Name) is not null;

    /// <exception cref="RefusalException">The value is missing or wrong.</exception>
    public T Require<T>(Parameter<T> parameter) => parameter.Parse(RequireText(parameter));

    public T Get<T>(Parameter<T> parameter, T defaultValue) => Has(parameter) ? Require(parameter) : defaultValue;

    public T? Get<T>(Parameter<T> parameter)
        where T : struct => Has(parameter) ? Require(parameter) : null;

    public string? Get(Parameter<string> parameter) => Has(parameter) ? Require(parameter) : null;

    internal string RequireText(Parameter parameter) =>
        textByName(parameter.Name)
        ?? throw new RefusalException($"{parameter.Name} is missing. {parameter.Help}") { Field = parameter.Name };
}
