namespace AstroLedger.Ledger;

/// <summary>Renames a mark in all of a station's results. Given another mark's name, the two become one.</summary>
public sealed record RenameMark(string Station, string Mark, string Name, string Reason);

[StoredAs("mark-renamed")]
internal sealed record MarkRenamed(string Was, string Name, string Reason) : LedgerEvent<Station>, IHasReason
{
    public override Station ApplyTo(Station before) => before with
    {
        MarkNames =
        [
            .. before.MarkNames.Select(mark => Names.Same(mark.Now, Was) ? mark with { Now = Name } : mark)
                .Append(new MarkName(Was, Name))
                .DistinctBy(mark => Names.Key(mark.Written)),
        ],
    };

    public override string Describe() => $"mark {Was} renamed to {Name}";
}

public static class RenameMarkHandler
{
    public static async Task Handle(RenameMark command, IDocumentSession db)
    {
        var (station, append) = await Register.OpenAsync(db, command.Station);
        var name = Given.Name(command.Name);
        var books = (await db.Query<Session>().Where(session => session.Card.Subject == station.Id).ToListAsync())
            .Where(session => session.State != SessionState.Withdrawn)
            .Select(session => (session.Id, Marks: station.WithMarkNames(session.Book).MarkNames().ToList()))
            .ToList();
        var marks = books.SelectMany(book => book.Marks).ToList();
        var was = marks.Find(mark => Names.Same(mark, command.Mark)) ?? throw new NotFoundException(
            $"{station.Name} has no mark '{Spelling.Quotable(command.Mark)}'.{Spelling.Suggest(command.Mark, marks)}");
        if (was == name)
        {
            throw new ConflictException($"The mark is already called '{name}'.");
        }

        if (books.Find(book => book.Marks.Count(mark => Names.Same(mark, was) || Names.Same(mark, name)) > 1) is { Marks: not null } both)
        {
            throw new ConflictException($"Session {Session.Short(both.Id)} sights both '{was}' and '{name}', so they are two marks.");
        }

        if ((await LedgerConstants.NamedAsync(db, LedgerConstants.CurrentAlias)).Sky.Find(name) is not null)
        {
            throw new RefusalException(
                $"'{name}' is a body in the sky, and its sights would be taken for the mark's. Choose another name.");
        }

        append(new MarkRenamed(was, name, Given.Reason(command.Reason)));
    }
}
