using AstroLedger.Ledger.Input;
using AstroLedger.Reduction.Books;

namespace AstroLedger.Ledger.Sessions;

/// <summary>A header's instrument, chronometer and vessel each have a record, which is opened by its name.</summary>
internal static class EquipmentNames
{
    private static readonly string[] Keys = [Fields.Instrument.Name, Fields.Chronometer.Name, Fields.Vessel.Name];

    public static void Check(IEnumerable<HeaderLine> header)
    {
        foreach (var line in header)
        {
            Check(line.Key, line.Value);
        }
    }

    public static void Check(string key, Reading? value)
    {
        if (value is not null && Keys.Contains(key))
        {
            UserInput.RefuseDots(value.Written.Trim(), key);
        }
    }
}
