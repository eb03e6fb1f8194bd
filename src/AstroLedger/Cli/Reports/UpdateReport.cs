using AstroLedger.Ledger.Updates;

namespace AstroLedger.Cli.Reports;

/// <summary>What came of an update of Earth orientation.</summary>
internal static class UpdateReport
{
    public static void Write(TextWriter output, OrientationUpdate update)
    {
        var holds = $"Earth orientation measured to {update.MeasuredTo:yyyy-MM-dd}";
        output.WriteLine(update switch
        {
            { IsNew: true } => $"Made {update.Constants}, with {holds}.",
            { Trial: null } => $"The files hold nothing new, so the ledger is unchanged. It has {holds}.",
            _ => $"The files are unchanged since {update.Constants} was made, with {holds}.",
        });
        foreach (var note in update.Notes)
        {
            output.WriteLine(note);
        }

        if (update.Trial is null)
        {
            return;
        }

        output.WriteLine();
        ConstantsReport.WriteTrial(output, update.Trial);
        output.WriteLine();
        if (update.Adoption is { } adoption)
        {
            ConstantsReport.WriteAdoption(output, adoption);
            return;
        }

        if (update.HeldBack is not null)
        {
            output.WriteLine($"It is not adopted, because {update.HeldBack}.");
        }

        output.WriteLine($"To adopt it: astroledger constants adopt {update.Constants} --reason TEXT");
    }
}
