using System.CommandLine;
using AstroLedger.Database;
using AstroLedger.Ledger;
using AstroLedger.Sky;
using Npgsql;

namespace AstroLedger.Cli;

/// <summary>Which ledger a command means: one on a named server, or the one in a data folder.</summary>
/// <param name="Server">A connection string; null for the embedded server of <paramref name="Folder"/>.</param>
internal sealed record Whereabouts(string? Server, string Folder)
{
    /// <summary>The user of the operating system, or their number where the system has no name for them.</summary>
    public static string Author => Environment.UserName is [_, ..] name ? name : $"uid {Libc.UserId()}";

    /// <summary>The file of ASTROLEDGER_SIGNING_KEY, else one in the data folder. That holds with a named server too.</summary>
    public SigningKey Key =>
        new(Environment.GetEnvironmentVariable("ASTROLEDGER_SIGNING_KEY") is [_, ..] path ? path : Path.Combine(Folder, "signing-key.pem"));

    public static Option[] Options() =>
    [
        new Option<string>("--data") { Description = "The data folder (ASTROLEDGER_DATA).", HelpName = "DIR", Recursive = true },
        new Option<string>("--database")
        {
            Description = "A PostgreSQL server in place of the embedded one (ASTROLEDGER_DATABASE).",
            HelpName = "CONNECTION",
            Recursive = true,
        },
        new Option<bool>("--verbose") { Description = "Log to standard error what is being done.", Recursive = true },
    ];

    /// <summary>An option comes before the environment, and in the environment a server comes before a folder.</summary>
    public static Whereabouts Of(ParseResult parsed, string? defaultFolder = null)
    {
        var (data, database) = (parsed.GetValue<string>("--data"), parsed.GetValue<string>("--database"));
        var configured = Environment.GetEnvironmentVariable("ASTROLEDGER_DATABASE");
        var server = (data, database) switch
        {
            (not null, not null) => throw new RefusalException("Give --data or --database, not both."),
            (null, null) when !string.IsNullOrWhiteSpace(configured) => Checked(configured, "ASTROLEDGER_DATABASE"),
            _ => database is null ? null : Checked(database, "--database"),
        };
        return new(server, DataFolder.Resolve(data, defaultFolder));
    }

    /// <summary>A connection string, with the embedded server started if need be. The schema is not looked at.</summary>
    public async Task<string> ReachAsync(CancellationToken cancel) => Server ?? await new EmbeddedServer(Folder).StartAsync(cancel);

    /// <summary>A connection string to a ledger of this program's format, which is set up if the database is empty.</summary>
    public async Task<string> ConnectAsync(CancellationToken cancel)
    {
        var connection = await ReachAsync(cancel);
        await LedgerSchema.RequireAsync(connection, Author);
        return connection;
    }

    /// <summary>Likewise, but a mistyped folder must not give a new ledger that passes for the real one, verified or backed up.</summary>
    public async Task<string> ConnectToExistingAsync(CancellationToken cancel)
    {
        if (Server is null ? !(await new EmbeddedServer(Folder).StatusAsync(cancel)).Exists : !await HasSchemaAsync(Server, cancel))
        {
            throw new RefusalException($"There is no ledger in {this}.");
        }

        return await ConnectAsync(cancel);
    }

    /// <summary>Never with the password.</summary>
    public override string ToString() =>
        Server is not null && new NpgsqlConnectionStringBuilder(Server) is var server ? $"{server.Database} on {server.Host}" : Folder;

    private static async Task<bool> HasSchemaAsync(string connection, CancellationToken cancel)
    {
        await using var source = NpgsqlDataSource.Create(connection);
        await using var command = source.CreateCommand("select to_regnamespace('ledger') is not null");
        return await command.ExecuteScalarAsync(cancel) is true;
    }

    private static string Checked(string connection, string source)
    {
        try
        {
            return string.IsNullOrEmpty(new NpgsqlConnectionStringBuilder(connection).Host) ? throw new FormatException() : connection;
        }
        catch (Exception fault) when (fault is ArgumentException or FormatException or KeyNotFoundException)
        {
            // The parser's own message may quote the password.
            throw new RefusalException($"{source} is not a connection string. Write it like Host=db.example.org;Database=astroledger.");
        }
    }
}
