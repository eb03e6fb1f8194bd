namespace AstroLedger.Database;

/// <summary>The account that owns a cluster and runs its server: the user's own, or <c>postgres</c> for root.</summary>
/// <remarks>PostgreSQL refuses to run as root.</remarks>
internal static class ServerAccount
{
    public static string Name => Environment.IsPrivilegedProcess ? "postgres" : Environment.UserName;

    public static uint Id => Environment.IsPrivilegedProcess ? Postgres().User : Libc.UserId();

    public static void Own(string path)
    {
        if (!Environment.IsPrivilegedProcess)
        {
            return;
        }

        var account = Postgres();
        if (Libc.ChangeOwner(path, account.User, account.Group) != 0)
        {
            throw Libc.LastError($"{path} cannot be handed to the user {Name}");
        }
    }

    /// <summary>The command that runs <paramref name="command"/> under this account.</summary>
    public static string[] CommandFor(params string[] command)
    {
        if (!Environment.IsPrivilegedProcess)
        {
            return command;
        }

        var account = Postgres();
        string[] asAccount = [$"--reuid={account.User}", $"--regid={account.Group}", "--clear-groups"];
        return ["/usr/bin/setpriv", .. asAccount, "--", .. command];
    }

    private static Libc.UserEntry Postgres()
    {
        Span<byte> strings = stackalloc byte[4096];
        var error = Libc.FindUser(Name, out var entry, strings, strings.Length, out var found);
        if (error != 0 || found == 0)
        {
            throw new DatabaseUnavailableException(
                "PostgreSQL will not run as root, and this machine has no user postgres to run it. "
                + "Create one with `useradd --system postgres`, or run this command as an ordinary user.");
        }

        return entry;
    }
}
