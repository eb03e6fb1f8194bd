using System.CommandLine;
using System.Text.Json;
using AstroLedger.Reduction;

namespace AstroLedger.Cli;

/// <summary>Makes commands of the questions that the almanac and the planner answer without a database.</summary>
internal static class Inquiries
{
    /// <summary>Gives a command an option for each parameter, with <c>--constants</c> and <c>--json</c>, and its action.</summary>
    public static Command Answering<T>(
        this Command command,
        IEnumerable<Parameter> parameters,
        Func<ParseResult, Inquiry, Constants, T> answer,
        Action<TextWriter, T> report)
    {
        var options = parameters.ToDictionary(
            parameter => parameter.Name, parameter => CommonOptions.Text($"--{parameter.Name}", parameter.Kind, parameter.Help));
        var (constants, json) = (CommonOptions.Constants(), CommonOptions.Json());
        Array.ForEach<Option>([.. options.Values, constants, json], command.Add);
        command.SetAction(parsed =>
        {
            var inquiry = new Inquiry(name => options.TryGetValue(name, out var option) ? parsed.GetValue(option) : null);
            var answered = answer(parsed, inquiry, ChosenConstants.Named(parsed.GetRequiredValue(constants), parsed));
            if (parsed.GetValue(json))
            {
                parsed.Output.WriteLine(JsonSerializer.Serialize(answered, typeof(T), SkyJson.Default));
            }
            else
            {
                report(parsed.Output, answered);
            }
        });
        return command;
    }
}
