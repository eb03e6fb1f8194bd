using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Access;

/// <summary>Each role may do all that the ones before it may.</summary>
public enum Role
{
    Reader,
    Observer,
    Supervisor,
    Administrator,
}

/// <summary>A person who uses the ledger.</summary>
/// <remarks>Passwords and tokens are kept apart, because events cannot be deleted and are shown to auditors.</remarks>
public sealed record Account : Aggregate
{
    /// <summary>Every event that this kind of stream takes.</summary>
    internal static readonly Type[] EventTypes =
    [
        typeof(AccountAdded),
        typeof(AccountChanged),
        typeof(AccountTied),
        typeof(AccountUntied),
        typeof(ProviderRoleChanged),
        typeof(MailSet),
        typeof(PasswordSet),
        typeof(TokenIssued),
        typeof(TokenRevoked),
    ];

    public string Name { get; init; } = "";

    public Role Role { get; init; }

    public bool Disabled { get; init; }

    /// <summary>What field books call this person.</summary>
    public IReadOnlyList<string> Observers { get; init; } = [];

    /// <summary>The users of the operating system under which this person runs the command line.</summary>
    public IReadOnlyList<string> SystemUsers { get; init; } = [];

    /// <summary>Where notices are sent. It proves nothing about who somebody is.</summary>
    public string? Email { get; init; }

    public MailChoice Mail { get; init; }

    /// <summary>Who its holder is to a provider of single sign-on. Null for a local account.</summary>
    public ProviderIdentity? Identity { get; init; }

    /// <summary>All that it has ever been tied to; null if none.</summary>
    public IReadOnlyList<ProviderIdentity>? Identities { get; init; }

    /// <summary>Whether its provider gives it no role. It is then shut out, as if it were disabled.</summary>
    public bool RoleWithdrawn { get; init; }

    internal static Guid IdOf(string name) => IdOf("account", name);

    internal static Task<IReadOnlyList<Account>> AllAsync(IQuerySession db) => db.Query<Account>().ToListAsync();

    internal static async Task<Account> RequireAsync(IQuerySession db, string name) =>
        await db.LoadAsync<Account>(IdOf(name)) ?? throw NotFound(name, await AllAsync(db), "name");

    /// <summary>Takes the accounts' lock, and reads an account that is to be changed.</summary>
    internal static async Task<Account> LockAsync(IDocumentSession db, string name)
    {
        await db.LockAccountsAsync();
        return await RequireAsync(db, name);
    }

    /// <summary>
    /// The account of whoever stands under this name in an event's stamp. It is given the names of any other account
    /// that has been tied to the same user of a provider, since that is the same person.
    /// </summary>
    internal static async Task<Account?> OfAuthorAsync(IQuerySession db, string author)
    {
        var all = await AllAsync(db);
        var own = all.FirstOrDefault(account => account.IsAuthor(author));
        if (own?.Identities is not { } identities)
        {
            return own;
        }

        var accounts = all.Where(account => account.Identities?.Intersect(identities).Any() == true).ToList();
        return own with
        {
            Observers = [.. accounts.SelectMany(account => account.Observers.Append(account.Name))],
            SystemUsers = [.. accounts.SelectMany(account => account.SystemUsers.Append(account.Name))],
        };
    }

    /// <summary>Names as their accounts spell them. A name that no account has is refused.</summary>
    internal static List<string> RequireNames(IEnumerable<string>? names, IReadOnlyList<Account> all, string field)
    {
        Account Named(string name) =>
            all.FirstOrDefault(account => account.Id == IdOf(name)) ?? throw NotFound(name, all, field);

        return [.. UserInput.NameList(names, field).Select(name => Named(name).Name)];
    }

    /// <summary>Refuses names that already stand for another account: an event's author must be one person.</summary>
    internal void RequireUnclaimed(IEnumerable<string> authors, IReadOnlyList<Account> all, string field)
    {
        foreach (var author in authors)
        {
            if (all.FirstOrDefault(other => other.Id != Id && other.IsAuthor(author)) is { } claimant)
            {
                var message = $"'{author}' already stands for the account '{claimant.Name}'.";
                throw new ConflictException(message) { Field = field };
            }
        }
    }

    internal void RequireEnabled()
    {
        if (Disabled)
        {
            throw new ConflictException($"The account '{Name}' is disabled.");
        }

        if (RoleWithdrawn)
        {
            throw new ConflictException($"The provider of single sign-on gives the account '{Name}' no role.");
        }
    }

    internal bool IsShutOut() => Disabled || RoleWithdrawn;

    internal bool IsAuthor(string author) => SystemUsers.Append(Name).Any(own => Names.Same(own, author));

    /// <param name="written">A book's <c>observer</c> line, which may name several people.</param>
    internal bool IsObserver(string written) => Observers.Append(Name).Any(own => ObserverNames.Includes(written, own));

    private static NotFoundException NotFound(string name, IEnumerable<Account> all, string field)
    {
        var suggestion = Spelling.Suggest(name, all.Select(account => account.Name));
        return new($"There is no account '{Spelling.Quotable(name)}'.{suggestion}") { Field = field };
    }
}
