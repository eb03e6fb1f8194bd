using AstroLedger.Database;

namespace AstroLedger.Tests.Database;

[Trait("Needs", "nothing")]
public sealed class PostgresInstallationTests
{
    [Fact]
    public async Task A_new_cluster_takes_the_newest_server_and_an_old_one_its_own()
    {
        await using var scratch = new ScratchServer();
        foreach (var program in new[]
        {
            "14/bin/initdb",
            "14/bin/postgres",
            "16/bin/initdb",
            "16/bin/postgres",
            "17/bin/psql",
        })
        {
            var file = new FileInfo(Path.Combine(scratch.Root, program));
            file.Directory!.Create();
            file.Create().Dispose();
        }

        var installed = PostgresInstallation.Packaged(scratch.Root);

        Assert.Equal(16, PostgresInstallation.ForNewCluster(installed).Major);
        Assert.Equal(
            Path.Combine(scratch.Root, "14/bin/postgres"),
            PostgresInstallation.For("ledger", "14", installed).Postgres);
    }

    [Fact]
    public void A_server_on_the_path_is_asked_for_its_version()
    {
        var real = PostgresInstallation.OnThisMachine().First();

        Assert.Equal([real], PostgresInstallation.OnPath($"/not/there::{real.Folder}"));
    }

    [Fact]
    public void Without_a_server_the_message_names_the_package()
    {
        Assert.Contains(
            "apt-get install postgresql`",
            Assert.Throws<DatabaseUnavailableException>(() => PostgresInstallation.ForNewCluster([])).Message);
        Assert.Contains(
            "apt-get install postgresql-15`",
            Assert.Throws<DatabaseUnavailableException>(() => PostgresInstallation.For("ledger", "15", [])).Message);
    }
}
