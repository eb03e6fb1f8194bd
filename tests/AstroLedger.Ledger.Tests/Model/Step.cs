namespace AstroLedger.Ledger.Tests.Model;

/// <summary>A command, and the one that undoes it.</summary>
/// <param name="Inverse">Null where there is none.</param>
internal sealed record Step(object Command, object Inverse = null);

/// <summary>An import of one book, which is sent in another way than a command.</summary>
internal sealed record ImportStep(string Book);

/// <summary>Makes random steps of some kinds. A step need not be sound: the ledger may refuse it.</summary>
internal abstract class StepMaker(Random random, LedgerState ledger)
{
    protected const string Reason = "Checked against the paper book";

    protected LedgerState Ledger => ledger;

    /// <summary>One for each kind of command. It gives null where the ledger holds nothing to send it to.</summary>
    public abstract Func<Step>[] Kinds { get; }

    protected int Number(int below) => random.Next(below);

    protected T Any<T>(params IEnumerable<T> choices) =>
        choices.ToList() is [_, ..] list ? list[random.Next(list.Count)] : default;

    protected Step WithAny<T>(IEnumerable<T> choices, Func<T, Step> make)
        where T : class => Any(choices) is { } chosen ? make(chosen) : null;
}
