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
    public const string ProgramName = "astroledger";

    private static readonly ConditionalWeakTable<Command, string[]> Examples = [];

    public static HelpOption HelpOption() => new() { Action = new HelpWithExamples() };

    /// <param name="examples">Each is what follows the program's name.</param>
    public static Command WithExamples(this Command command, params string[] examples)
    {
        Examples.AddOrUpdate(command, examples);
        return command;
    }

    /// <summary>Says what is wrong with a command line, or returns null if nothing is.</summary>
    public static string? FindMistake(ParseResult parsed)
    {
        var mistypedOption = FindMistypedOption(parsed);
        if (parsed.Errors.Count == 0 && mistypedOption is null)
        {
            return null;
        }

        var command = parsed.CommandResult.Command;
        var unknownWord = mistypedOption ?? (parsed.UnmatchedTokens.Count > 0 ? parsed.UnmatchedTokens[0] : null);
        var cause = unknownWord is null
            ? string.Join('\n', parsed.Errors.Select(Explain))
            : NotUnderstood(unknownWord, command);
        return $"{cause}\nSee '{FullName(command)} --help'.";
    }

    /// <summary>The parser's own words for a value that is no number name a type of .NET.</summary>
    private static string Explain(ParseError error)
    {
        if (error.SymbolResult is not OptionResult { Tokens: [var token] } given
            || !error.Message.Contains("System.", StringComparison.Ordinal))
        {
            return error.Message;
        }

        var wanted = given.Option switch
        {
            Option<int> or Option<int?> or Option<int[]> => "a whole number",
            Option<double?> => "a number, such as 0.5",
            _ => null,
        };
        return wanted is null
            ? error.Message
            : $"{given.Option.Name} takes {wanted}, and not '{Spelling.Quotable(token.Value)}'.";
    }

    private static string NotUnderstood(string word, Command command)
    {
        var known = command.Subcommands.Concat<Symbol>(command.Options).Select(symbol => symbol.Name);
        return $"'{Spelling.Quotable(word)}' is not understood here.{Spelling.Suggest(word, known)}";
    }

    /// <summary>
    /// The parser takes an unknown option for an argument, and would go on without it. An argument that really looks
    /// like an option may follow <c>--</c>.
    /// </summary>
    private static string? FindMistypedOption(ParseResult parsed)
    {
        var arguments = parsed.CommandResult.Tokens;
        return parsed.Tokens
            .TakeWhile(token => token.Type != TokenType.DoubleDash)
            .FirstOrDefault(token => LooksLikeOption(token.Value) && IsArgument(token))
            ?.Value;

        bool IsArgument(Token token) => arguments.Any(argument => ReferenceEquals(argument, token));
    }

    private static bool LooksLikeOption(string word) => word is ['-', '-', ..] or ['-', >= 'a' and <= 'z'];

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
                foreach (var example in examples)
                {
                    parseResult.Output.WriteLine($"  {ProgramName} {example}");
                }
            }

            return ExitStatus.Done;
        }
    }
}
