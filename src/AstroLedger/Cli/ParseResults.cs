using System.CommandLine;
using AstroLedger.Output;

namespace AstroLedger.Cli;

/// <summary>What a command reads from its command line, and where it writes.</summary>
/// <remarks>Commands never use the console themselves, so that they can be run inside a test.</remarks>
internal static class ParseResults
{
    extension(ParseResult parsed)
    {
        /// <summary>Takes results, and nothing else.</summary>
        public TextWriter Output => parsed.InvocationConfiguration.Output;

        /// <summary>Takes progress, warnings and logs.</summary>
        public TextWriter Error => parsed.InvocationConfiguration.Error;

        public Terminal Terminal => (Terminal)parsed.InvocationConfiguration;

        public ProgramCommand Root => (ProgramCommand)parsed.RootCommandResult.Command;

        public bool IsVerbose => parsed.GetValue(parsed.Root.Verbose);

        public bool WantsJson =>
            parsed.CommandResult.Command.Options.OfType<JsonOption>().Any(json => parsed.GetValue(json));

        /// <summary>An option's value. The option's own type tells whether it can be null.</summary>
        public T Get<T>(Option<T> option) => parsed.GetValue(option)!;

        /// <summary>An argument's value. The argument's own type tells whether it can be null.</summary>
        public T Get<T>(Argument<T> argument) => parsed.GetValue(argument)!;

        /// <summary>An argument of several words, which need no quotes.</summary>
        public string GetPhrase(Argument<string[]> words) => string.Join(' ', parsed.Get(words));

        /// <summary>Prints a view: as JSON where that was asked for, and otherwise for a person.</summary>
        public void Show<T>(T view, Action<TextWriter, T> report)
        {
            if (parsed.WantsJson)
            {
                parsed.Output.WriteLine(PublicJson.Write(view));
            }
            else
            {
                report(parsed.Output, view);
            }
        }
    }
}
