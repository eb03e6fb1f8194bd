using System.CommandLine;
using AstroLedger.Sky;

namespace AstroLedger.Cli;

/// <summary>A command that has no inverse says so in its help, and asks a person at a terminal first.</summary>
internal static class FinalCommands
{
    /// <param name="consequence">A sentence that says what cannot be undone.</param>
    public static Command IsFinal(this Command command, string consequence)
    {
        var warning = $"This is final. {consequence}";
        command.Description = $"{command.Description} {warning}";
        command.Add(new YesOption(warning));
        return command;
    }

    /// <summary>A script is not asked, because nobody is there to answer.</summary>
    public static void ConfirmIfFinal(this ParseResult parsed)
    {
        var yes = parsed.CommandResult.Command.Options.OfType<YesOption>().SingleOrDefault();
        if (yes is null || parsed.Get(yes) || !parsed.Terminal.IsInteractive)
        {
            return;
        }

        if (!parsed.Terminal.Agrees($"{yes.Warning} Go on?"))
        {
            throw new RefusalException("Nothing was recorded.");
        }
    }

    private sealed class YesOption : Option<bool>
    {
        public YesOption(string warning)
            : base("--yes")
        {
            Description = "Do not ask first.";
            Warning = warning;
        }

        public string Warning { get; }
    }
}
