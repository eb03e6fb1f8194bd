using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Input;

namespace AstroLedger.Ledger.Programmes;

/// <summary>Somebody who is about to judge a programme, with those who made its sessions.</summary>
/// <param name="Author">The name under which the command was sent.</param>
/// <param name="Account">Their account, which knows their other names; null if they have none.</param>
public sealed record Reviewer(string Author, Account? Account, Contributors Contributors)
{
    internal static async Task<Reviewer> LoadAsync(IQuerySession db, string author, Assessment assessment) =>
        new(author, await Account.OfAuthorAsync(db, author), await Contributors.LoadAsync(db, assessment));

    /// <summary>Nobody may judge their own work.</summary>
    /// <param name="toDo">As in "may not … this programme".</param>
    internal void RequireIndependent(string toDo)
    {
        if (Contributors.DescribePart(Account ?? new Account { Name = Author }) is { } contribution)
        {
            throw new ForbiddenException(
                $"{Author} {contribution}, and so may not {toDo} this programme. Another supervisor must.");
        }
    }
}
