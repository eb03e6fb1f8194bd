namespace AstroLedger.Ledger;

/// <summary>Each role may do all that the ones before it may.</summary>
public enum Role
{
    Reader,
    Observer,
    Supervisor,
    Administrator,
}

/// <summary>A person who uses the ledger. What they sign in with is not here: events cannot be deleted, and go to auditors.</summary>
public sealed record Account : StreamState
{
    public string Name { get; init; } = "";

    public Role Role { get; init; }

    public bool Disabled { get; init; }

    /// <summary>What field books call this person.</summary>
    public IReadOnlyList<string> Observers { get; init; } = [];

    /// <summary>The users of the operating system under which this person runs the command line.</summary>
    public IReadOnlyList<string> SystemUsers { get; init; } = [];

    internal static Guid IdOf(string name) => IdOf("account", name);

    internal static async Task<Account> RequireAsync(IQuerySession db, string name) =>
        await db.LoadAsync<Account>(IdOf(name)) ?? throw new NotFoundException(
            $"There is no account '{Spelling.Quotable(name)}'."
            + Spelling.Suggest(name, await db.Query<Account>().Select(account => account.Name).ToListAsync()));

    /// <summary>The account of whoever stands under this name in an event's stamp.</summary>
    internal static async Task<Account?> OfAuthorAsync(IQuerySession db, string author) =>
        (await db.Query<Account>().ToListAsync()).FirstOrDefault(account => account.IsAuthor(author));

    /// <summary>Takes the accounts' lock, and opens one's stream at the version that is then read.</summary>
    internal static async Task<(Account Account, Action<LedgerEvent<Account>> Append)> OpenAsync(IDocumentSession db, string name)
    {
        await db.LockAccountsAsync();
        var stream = await db.Events.FetchForWriting<Account>((await RequireAsync(db, name)).Id);
        return (stream.Aggregate!, stream.AppendOne);
    }

    /// <summary>An event's author must be one person.</summary>
    internal static async Task RequireUnclaimedAsync(IQuerySession db, Guid account, IEnumerable<string> authors)
    {
        foreach (var author in authors)
        {
            if (await OfAuthorAsync(db, author) is { } other && other.Id != account)
            {
                throw new ConflictException($"'{author}' already stands for the account '{other.Name}'.");
            }
        }
    }

    /// <summary>The names as their accounts spell them. One that is no account's is refused.</summary>
    internal static async Task<IReadOnlyList<string>> NamesAsync(IQuerySession db, IEnumerable<string>? given)
    {
        var names = new List<string>();
        foreach (var name in Given.NameList(given))
        {
            names.Add((await RequireAsync(db, name)).Name);
        }

        return names;
    }

    internal void RequireEnabled()
    {
        if (Disabled)
        {
            throw new ConflictException($"The account '{Name}' is disabled.");
        }
    }

    internal bool IsAuthor(string author) => SystemUsers.Append(Name).Any(own => Names.Same(own, author));

    /// <summary>A book may name several observers in one line.</summary>
    internal bool IsObserver(string written) =>
        written.Split([",", ";", "&", "/", " and "], StringSplitOptions.TrimEntries).Append(written)
            .Any(named => Observers.Append(Name).Any(own => Names.Same(own, named)));
}
