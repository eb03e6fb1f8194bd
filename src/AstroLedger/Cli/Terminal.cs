using System.CommandLine;
using System.Text;
using AstroLedger.Sky;

namespace AstroLedger.Cli;

/// <summary>The writers of one run of the program, and where it reads a password.</summary>
/// <param name="input">Stands in for standard input, or is null for the console.</param>
internal sealed class Terminal(TextReader? input) : InvocationConfiguration
{
    /// <summary>Whether a person is typing, and not a script or a pipe.</summary>
    public bool IsInteractive => input is null && !Console.IsInputRedirected;

    public bool Agrees(string question)
    {
        Error.Write($"{question} [y/N] ");
        return Console.ReadLine()?.Trim().ToUpperInvariant() is "Y" or "YES";
    }

    /// <summary>Reads the first line of standard input. At a terminal it is typed twice, and not shown.</summary>
    public string ReadPassword()
    {
        if (!IsInteractive)
        {
            var reader = input ?? Console.In;
            return reader.ReadLine() ?? throw new RefusalException("Give the password on standard input.");
        }

        var password = ReadWithoutEcho("Password: ");
        if (password != ReadWithoutEcho("Again: "))
        {
            throw new RefusalException("The two passwords differ.");
        }

        return password;
    }

    private string ReadWithoutEcho(string prompt)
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
