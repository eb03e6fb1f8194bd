using System.CommandLine;
using AstroLedger.Database;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Hosting;
using AstroLedger.Sky;
using Npgsql;

namespace AstroLedger.Cli;

/// <summary>Which ledger a command means: one on a named server, or the one in a data folder.</summary>
/// <param name="Server">A connection string, or null for the embedded server of <paramref name="Folder"/>.</param>
internal sealed record LedgerLocation(string? Server, string Folder)
{
    private const string ServerVariable = "ASTROLEDGER_DATABASE";
    private const string SigningKeyVariable = "ASTROLEDGER_SIGNING_KEY";

    /// <summary>The user of the operating system, or their number where the system has no name for them.</summary>
    public static string Author => Environment.UserName == "" ? $"uid {Libc.UserId()}" : Environment.UserName;

    public bool IsEmbedded => Server is null;

    /// <summary>The key is in the data folder unless the environment names a file, with a named server too.</summary>
    public SigningKey SigningKey
    {
        get
        {
            var path = Environment.GetEnvironmentVariable(SigningKeyVariable);
            return new SigningKey(string.IsNullOrEmpty(path) ? Path.Combine(Folder, "signing-key.pem") : path);
        }
    }

    /// <summary>An option comes before the environment, in which a server comes before a folder.</summary>
    public static LedgerLocation Resolve(ParseResult parsed, string? defaultFolder = null)
    {
        var folder = parsed.Get(parsed.Root.Data);
        var server = parsed.Get(parsed.Root.Database);
        if (folder is not null && server is not null)
        {
            throw new RefusalException("Give --data or --database, not both.");
        }

        var configured = Environment.GetEnvironmentVariable(ServerVariable);
        if (server is not null)
        {
            RequireConnectionString(server, parsed.Root.Database.Name);
        }
        else if (folder is null && !string.IsNullOrWhiteSpace(configured))
        {
            RequireConnectionString(configured, ServerVariable);
            server = configured;
        }

        return new LedgerLocation(server, DataFolder.Resolve(folder, defaultFolder));
    }

    /// <summary>Returns a connection string, with the embedded server started. The schema is not looked at.</summary>
    public async Task<string> StartDatabaseAsync(CancellationToken cancel) =>
        Server ?? await new EmbeddedServer(Folder).StartAsync(cancel);

    /// <summary>Returns a connection string to a ledger of this release's format. An empty one is set up.</summary>
    public async Task<string> ConnectAsync(CancellationToken cancel)
    {
        var connection = await StartDatabaseAsync(cancel);
        await LedgerSchema.RequireAsync(connection, Author);
        return connection;
    }

    /// <summary>
    /// Connects only if there is a ledger already. Otherwise a mistyped folder would give a new ledger, which would be
    /// verified or backed up in place of the real one.
    /// </summary>
    public async Task<string> ConnectToExistingAsync(CancellationToken cancel)
    {
        if (!await ExistsAsync(cancel))
        {
            throw new RefusalException($"There is no ledger in {this}.");
        }

        return await ConnectAsync(cancel);
    }

    /// <summary>Names the ledger for a person, and never shows the password.</summary>
    public override string ToString()
    {
        if (Server is null)
        {
            return Folder;
        }

        var server = new NpgsqlConnectionStringBuilder(Server);
        return $"{server.Database} on {server.Host}";
    }

    private static void RequireConnectionString(string text, string source)
    {
        if (!NamesHost(text))
        {
            throw new RefusalException(
                $"{source} is not a connection string. Write it like Host=db.example.org;Database=astroledger.");
        }
    }

    private static bool NamesHost(string connection)
    {
        try
        {
            return !string.IsNullOrEmpty(new NpgsqlConnectionStringBuilder(connection).Host);
        }
        catch (Exception fault) when (fault is ArgumentException or FormatException or KeyNotFoundException)
        {
            // The parser's own message is dropped, because it may quote the password.
            return false;
        }
    }

    private async Task<bool> ExistsAsync(CancellationToken cancel)
    {
        if (Server is null)
        {
            var status = await new EmbeddedServer(Folder).StatusAsync(cancel);
            return status.Exists;
        }

        await using var source = NpgsqlDataSource.Create(Server);
        await using var command = source.CreateCommand("select to_regnamespace('ledger') is not null");
        return await command.ExecuteScalarAsync(cancel) is true;
    }
}
