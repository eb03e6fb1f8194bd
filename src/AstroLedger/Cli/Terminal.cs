using System.CommandLine;
using System.Text;
using AstroLedger.Sky;

namespace AstroLedger.Cli;

/// <summary>A run's writers, and where it reads a password.</summary>
/// <param name="input">Null for the console.</param>
internal sealed class Terminal(TextReader? input) : InvocationConfiguration
{
    /// <summary>The first line of standard input; at a terminal it is typed twice, unseen.</summary>
    public string ReadPassword()
    {
        if (input is not null || Console.IsInputRedirected)
        {
            return (input ?? Console.In).ReadLine() ?? throw new RefusalException("Give the password on standard input.");
        }

        var password = ReadUnseen("Password: ");
        return password == ReadUnseen("Again: ") ? password : throw new RefusalException("The two passwords differ.");
    }

    private string ReadUnseen(string prompt)
    {
        Error.Write(prompt);
        var typed = new StringBuilder();
        while (Console.ReadKey(intercept: true) is { Key: not ConsoleKey.Enter } key)
        {
            if (key.Key == ConsoleKey.Backspace)
            {
                typed.Length = Math.Max(0, typed.Length - 1);
            }
            else if (!char.IsControl(key.KeyChar))
            {
                typed.Append(key.KeyChar);
            }
        }

        Error.WriteLine();
        return typed.ToString();
    }
}

/// <summary>Where a command writes and reads. Commands never use the console, so that they can be run inside a test.</summary>
internal static class Terminals
{
    extension(ParseResult parsed)
    {
        /// <summary>Takes results, and nothing else.</summary>
        public TextWriter Output => parsed.InvocationConfiguration.Output;

        /// <summary>Takes progress, warnings and logs.</summary>
        public TextWriter Error => parsed.InvocationConfiguration.Error;

        public Terminal Terminal => (Terminal)parsed.InvocationConfiguration;
    }
}
