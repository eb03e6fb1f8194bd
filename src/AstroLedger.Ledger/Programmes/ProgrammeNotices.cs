using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Notices;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Programmes;

/// <summary>Which events of a programme are news, and to whom.</summary>
internal static class ProgrammeNotices
{
    [Flags]
    private enum Concerns
    {
        Reviewers = 1,
        Team = 2,
        Both = Reviewers | Team,
    }

    public static string PageOf(string programme) => $"/programmes/{Uri.EscapeDataString(programme)}";

    /// <summary>Raises the notices of a programme's new events, if the session commits.</summary>
    /// <param name="loadProgramme">Gives it as it will be after those events.</param>
    public static async Task RaiseAsync(
        IDocumentSession db, IEnumerable<LedgerEvent> events, Func<Task<Programme>> loadProgramme)
    {
        foreach (var cause in events)
        {
            if (Describe(cause) is not { } news)
            {
                continue;
            }

            var programme = await loadProgramme();
            var station = await StationDirectory.NameOfAsync(db, programme.Station);
            var title = $"Programme {programme.Name} at {station} {news.Predicate}";
            var notice = new Notice(news.Kind, cause.Stamp.At, title, news.Text, PageOf(programme.Name))
            {
                Data =
                {
                    ["programme"] = programme.Name,
                    ["station"] = station,
                    ["version"] = programme.Version,
                    ["author"] = cause.Stamp.Author,
                },
            };
            db.Raise(notice, FindAudience(news.Concerns, programme, cause.Stamp.Author, await Account.AllAsync(db)));
        }
    }

    private static News? Describe(LedgerEvent cause)
    {
        var author = cause.Stamp.Author;
        return cause switch
        {
            ProgrammeSubmitted submitted =>
                new(NoticeKind.ProgrammeReady, "is ready for review", submitted.Reason, Concerns.Reviewers),
            ProgrammeReturned returned =>
                new(NoticeKind.ProgrammeReturned, "is returned", $"{author}: {returned.Reason}", Concerns.Team),
            ProgrammeApproved =>
                new(NoticeKind.ProgrammeApproved, "is approved", $"{author} {cause.Describe()}", Concerns.Team),
            ApprovalWentStale stale => new(
                NoticeKind.ProgrammeStale, "has a stale approval", $"To be reviewed: {stale.Reason}", Concerns.Both),
            ReminderGiven given =>
                new(NoticeKind.ProgrammeDueSoon, "is due soon", $"Its last day is {given.Deadline:O}.", Concerns.Team),
            DeadlinePassed passed =>
                new(NoticeKind.ProgrammeOverdue, "is overdue", $"Its last day was {passed.Deadline:O}.", Concerns.Both),
            ProgrammeCommented =>
                new(NoticeKind.ProgrammeCommented, "has a comment", $"{author}'s {cause.Describe()}", Concerns.Both),
            _ => null,
        };
    }

    /// <summary>Its team are its observers and all who had a part in it. Nobody is told of their own deed.</summary>
    private static Audience FindAudience(
        Concerns concerns, Programme programme, string author, IReadOnlyList<Account> accounts)
    {
        var audience = concerns.HasFlag(Concerns.Reviewers) ? Audience.Supervisors : new Audience();
        return audience with
        {
            Accounts = concerns.HasFlag(Concerns.Team) ? IdsOf(IsInTeam) : [],
            Except = IdsOf(account => account.IsAuthor(author)),
        };

        bool IsInTeam(Account account) =>
            IsAssigned(account) || programme.Assessed?.Contributors.DescribePart(account) is not null;

        bool IsAssigned(Account account) => programme.Observers.Count == 0
            ? account.Role == Role.Observer
            : programme.Observers.Any(name => Account.IdOf(name) == account.Id);

        Guid[] IdsOf(Func<Account, bool> isWanted) => [.. accounts.Where(isWanted).Select(account => account.Id)];
    }

    /// <param name="Predicate">What the title says of the programme.</param>
    private sealed record News(string Kind, string Predicate, string Text, Concerns Concerns);
}
