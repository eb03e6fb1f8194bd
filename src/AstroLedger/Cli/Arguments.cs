using System.CommandLine;

namespace AstroLedger.Cli;

/// <summary>Makes arguments. One that may be left out has a nullable type.</summary>
internal static class Arguments
{
    public static Argument<string> Text(string name, string description) => new(name) { Description = description };

    public static Argument<string?> Optional(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.ZeroOrOne };

    public static Argument<string[]> OneOrMore(string name, string? description = null) =>
        new(name) { Description = description, Arity = ArgumentArity.OneOrMore };

    public static Argument<string> NewFile() => Text("FILE", "A new file.");

    public static SessionArgument Session() => new();
}

/// <summary>Names a session, which <see cref="CommandContext.FindAsync"/> finds.</summary>
internal sealed class SessionArgument : Argument<string>
{
    public SessionArgument()
        : base("SESSION") => Description = "A session's id, or its first four or more characters.";
}
