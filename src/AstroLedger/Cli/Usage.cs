using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using System.Runtime.CompilerServices;
using AstroLedger.Sky;

namespace AstroLedger.Cli;

/// <summary>Tells how a command is used: examples under its help, and what was wrong with a command line.</summary>
internal static class Usage
{
    private const string Program = "astroledger";
    private static readonly ConditionalWeakTable<Command, string[]> Examples = [];

    public static Command Root(string description, Option[] shared)
    {
        // A RootCommand would take its name from the assembly, which is not what people type.
        var root = new Command(Program, description) { new HelpOption { Action = new HelpWithExamples() }, new VersionOption() };
        Array.ForEach(shared, root.Add);
        return root.WithExample("reduce samples/pillar-10/latitude.csv");
    }

    /// <param name="examples">Each is what follows the program's name.</param>
    public static Command WithExample(this Command command, params string[] examples)
    {
        Examples.AddOrUpdate(command, examples);
        return command;
    }

    /// <summary>What is wrong with a command line; null if nothing is.</summary>
    public static string? FaultIn(ParseResult parsed)
    {
        var (command, mistyped) = (parsed.CommandResult.Command, MistypedOption(parsed));
        if (parsed.Errors.Count == 0 && mistyped is null)
        {
            return null;
        }

        var known = command.Subcommands.Select(other => other.Name).Concat(command.Options.Select(option => option.Name));
        var causes = (mistyped ?? (parsed.UnmatchedTokens is [var first, ..] ? first : null)) is { } word
            ? [$"'{Spelling.Quotable(word)}' is not understood here.{Spelling.Suggest(word, known)}"]
            : parsed.Errors.Select(error => error.Message);
        return string.Join('\n', [.. causes, $"See '{FullName(command)} --help'."]);
    }

    /// <summary>The parser would take it for a name or a file, and go on without it. A name of that look may follow <c>--</c>.</summary>
    private static string? MistypedOption(ParseResult parsed)
    {
        var arguments = parsed.CommandResult.Tokens;
        return parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash).FirstOrDefault(token =>
            token.Value is ['-', '-', ..] or ['-', >= 'a' and <= 'z'] && arguments.Any(own => ReferenceEquals(own, token)))?.Value;
    }

    private static string FullName(Command command) =>
        command.Parents.FirstOrDefault() is Command parent ? $"{FullName(parent)} {command.Name}" : command.Name;

    private sealed class HelpWithExamples : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            new HelpAction().Invoke(parseResult);
            if (Examples.TryGetValue(parseResult.CommandResult.Command, out var examples))
            {
                parseResult.Output.WriteLine(examples.Length > 1 ? "Examples:" : "Example:");
                Array.ForEach(examples, example => parseResult.Output.WriteLine($"  {Program} {example}"));
            }

            return ExitStatus.Done;
        }
    }
}
