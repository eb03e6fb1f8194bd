using AstroLedger.Ledger.Constants;

namespace AstroLedger.Ledger.Adoptions;

/// <summary>Tells what a set would undo, because it was made from another than the adopted one.</summary>
/// <remarks>Updates change the adopted set behind people's backs, and people change it while an update waits.</remarks>
internal static class StaleBase
{
    public static async Task<List<string>> NotesAsync(IQuerySession db, LedgerConstants ledger, string name)
    {
        var adopted = ledger.Named(ledger.Adopted);
        var wanted = ledger.Named(name);
        var notes = new List<string>();
        if (wanted.Name == adopted.Name)
        {
            return notes;
        }

        if (ledger.Added.FirstOrDefault(added => added.Set.Name == wanted.Name && added.IsUpdate()) is { } update
            && update.Base != adopted.Name)
        {
            notes.Add(
                $"{wanted.Name} was made from {update.Base}, and lacks what {adopted.Name} has changed in that. "
                + "'astroledger constants update' makes a set from the adopted one.");
        }

        if (wanted.Parts.AppliesUt1 && !wanted.Parts.EarthOrientation.SequenceEqual(adopted.Parts.EarthOrientation))
        {
            var present = await ledger.LastMeasuredAsync(db, adopted.Name);
            var proposed = await ledger.LastMeasuredAsync(db, wanted.Name);
            if (proposed < present)
            {
                notes.Add(
                    $"Earth orientation would be measured only to {proposed:O} in place of {present:O}, so results "
                    + "of the nights between would be provisional again. A set with the base 'current' keeps it.");
            }
        }

        return notes;
    }
}
