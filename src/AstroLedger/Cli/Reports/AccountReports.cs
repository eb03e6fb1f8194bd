using AstroLedger.Ledger.Access;
using AstroLedger.Sky;

namespace AstroLedger.Cli.Reports;

internal static class AccountReports
{
    public static void Write(TextWriter output, AccountView account)
    {
        output.WriteLine($"{account.Name}: {DescribeRole(account)}");
        var facts = TextTable.FromFacts(
            ("tied to", account.Identity?.ToString()),
            ("vouched for until", account.VouchedUntil?.ToString("yyyy-MM-dd")),
            ("observes as", Join(account.Observers)),
            ("system user", Join(account.SystemUsers)),
            ("e-mail", account.Email is null ? null : $"{account.Email}, notices: {account.Mail.Word()}"));
        foreach (var token in account.Tokens)
        {
            facts.Add($"token {token.Id}", $"issued {token.Issued:yyyy-MM-dd}  {token.Label}");
        }

        facts.WriteTo(output, "  ");
    }

    public static void WriteList(TextWriter output, IReadOnlyList<AccountView> accounts)
    {
        var table = new TextTable("account", "role", "observes as", "system user", ">tokens");
        foreach (var account in accounts)
        {
            table.Add(
                account.Name,
                DescribeRole(account),
                Join(account.Observers),
                Join(account.SystemUsers),
                $"{account.Tokens.Count}");
        }

        table.WriteOrSay(
            output, "There are no accounts. Add one with 'astroledger user add NAME --role administrator'.");
    }

    private static string DescribeRole(AccountView account)
    {
        var role = account.RoleWithdrawn ? "none" : account.Role.Word();
        var source = account.Identity is null ? "" : " by single sign-on";
        return account.Disabled ? $"{role}{source}, disabled" : role + source;
    }

    private static string? Join(IReadOnlyList<string> names) => names.Count == 0 ? null : string.Join("; ", names);
}
