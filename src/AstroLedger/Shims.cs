global using PublicJson = AstroLedger.Output.PublicJson;
using AstroLedger.Ledger;

namespace AstroLedger.Cli.Administration
{
    // SHIM
    internal static class VerificationText
    {
        public static void Write(System.CommandLine.ParseResult parsed, Verification found, string summary)
        {
            try
            {
                VerificationReport.Write(parsed, found, summary);
            }
            catch (CheckFailedException)
            {
            }
        }
    }
}
