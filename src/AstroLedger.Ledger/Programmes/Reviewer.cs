using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Input;

namespace AstroLedger.Ledger.Programmes;

/// <summary>Somebody who is about to judge a programme, with those whose work it rests on.</summary>
/// <param name="Author">The name under which the command was sent.</param>
/// <param name="Account">Their account, which knows their other names; null if they have none.</param>
public sealed record Reviewer(string Author, Account? Account, Contributors Contributors)
{
    internal static async Task<Reviewer> LoadAsync(IQuerySession db, string author, Assessment assessment) =>
        new(author, await Account.OfAuthorAsync(db, author), await Contributors.LoadAsync(db, assessment));

    /// <summary>What an author has contributed to a programme, as in "observed as …"; null if nothing.</summary>
    public static async Task<string?> DescribePartAsync(IQuerySession db, string author, string programme)
    {
        var assessment = await Assessment.LoadAsync(db, await Programme.RequireAsync(db, programme));
        return (await LoadAsync(db, author, assessment)).DescribePart();
    }

    /// <summary>Nobody may judge their own work.</summary>
    /// <param name="toDo">As in "may not … this programme".</param>
    internal void RequireIndependent(string toDo)
    {
        if (DescribePart() is { } contribution)
        {
            throw new ForbiddenException(
                $"{Author} {contribution}, and so may not {toDo} this programme. Another supervisor must.");
        }
    }

    private string? DescribePart() => Contributors.DescribePart(Account ?? new Account { Name = Author });
}
