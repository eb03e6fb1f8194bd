using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Constants;

namespace AstroLedger.Ledger.Constants;

/// <summary>
/// The parts of a new set of constants, under the names that they have as options of the command line and as fields
/// of a form.
/// </summary>
public sealed record ConstantsInput(string Name, string Base, string? Description)
{
    /// <summary>The name under which the table of corrections is given.</summary>
    public const string Corrections = "corrections";

    public static IEnumerable<string> FileNames => FileKind.All.Select(kind => kind.Option).Append(Corrections);

    public static IEnumerable<string> ChoiceNames => ModelChoice.All.Select(choice => choice.Name);

    /// <param name="filesFor">The files that were given under one of the <see cref="FileNames"/>.</param>
    /// <param name="choiceFor">The text that was given under one of the <see cref="ChoiceNames"/>, or null.</param>
    public AddConstants ToCommand(Func<string, IEnumerable<NamedFile>> filesFor, Func<string, string?> choiceFor)
    {
        var files =
            from kind in FileKind.All
            from file in filesFor(kind.Option)
            select new ConstantsFile(kind.Name, file.Name, file.Content);

        return new AddConstants(Name, Base)
        {
            Description = Description,
            Files = [.. files],
            Corrections = filesFor(Corrections).FirstOrDefault(),
            Choices = ChoiceNames.ToDictionary(name => name, choiceFor),
        };
    }
}
