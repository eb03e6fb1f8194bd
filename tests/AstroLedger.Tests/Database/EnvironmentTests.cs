using AstroLedger.Database;
using AstroLedger.Sky;

namespace AstroLedger.Tests.Database;

/// <summary>These change the variables of the whole process, so no other test may run beside them.</summary>
[CollectionDefinition(nameof(EnvironmentTests), DisableParallelization = true)]
[Collection(nameof(EnvironmentTests))]
public sealed class EnvironmentTests : IDisposable
{
    private readonly Dictionary<string, string?> original = [];

    [Fact]
    public void The_option_comes_before_the_variable_and_both_give_a_full_path()
    {
        Set("ASTROLEDGER_DATA", "/srv/ledger/");

        Assert.Equal("/srv/ledger", DataFolder.Resolve(null));
        Assert.Equal(Path.Combine(Environment.CurrentDirectory, "here"), DataFolder.Resolve("./here"));
    }

    [Fact]
    public void The_default_folder_need_not_exist_and_the_demo_always_lies_beside_it()
    {
        var expected = Environment.IsPrivilegedProcess ? "/var/lib/astroledger" : "/not/yet/there/astroledger";
        Set("XDG_DATA_HOME", "/not/yet/there");
        Set("ASTROLEDGER_DATA", "");
        Assert.Equal(expected, DataFolder.Resolve(null));

        Set("ASTROLEDGER_DATA", "/srv/ledger");
        Assert.Equal(expected + "-demo", DataFolder.Demo);
    }

    [Fact]
    public void An_empty_option_is_refused_rather_than_taken_for_the_default() =>
        Assert.Throws<RefusalException>(() => DataFolder.Resolve(""));

    [Fact]
    public async Task The_users_PostgreSQL_variables_reach_neither_the_server_nor_the_connection()
    {
        await using var scratch = new ScratchServer();
        Set("PGDATA", Path.Combine(scratch.Root, "elsewhere"));
        Set("PGHOST", Path.Combine(scratch.Root, "elsewhere"));
        Set("PGPORT", "1");
        Set("PGUSER", "stranger");
        Set("PGDATABASE", "other");
        Set("PGOPTIONS", "-c default_transaction_read_only=on");
        Set("PGTZ", "Asia/Tokyo");
        Set("PGCLIENTENCODING", "LATIN1");
        Set("PGSSLNEGOTIATION", "direct");
        Set("PGGSSENCMODE", "require");
        Set("PGREQUIREAUTH", "ScramSHA256");
        Set("PGTARGETSESSIONATTRS", "standby");

        Assert.Equal(
            "astroledger off UTC UTF8",
            await scratch.QueryAsync(
                """
                select concat_ws(' ', current_user, current_setting('transaction_read_only'),
                    current_setting('timezone'), current_setting('client_encoding'))
                """));
    }

    public void Dispose()
    {
        foreach (var (name, value) in original)
        {
            Environment.SetEnvironmentVariable(name, value);
        }
    }

    private void Set(string name, string value)
    {
        original.TryAdd(name, Environment.GetEnvironmentVariable(name));
        Environment.SetEnvironmentVariable(name, value);
    }
}
