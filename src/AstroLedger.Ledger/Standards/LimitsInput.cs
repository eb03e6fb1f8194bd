using AstroLedger.Reduction;
using AstroLedger.Sky;
using LimitTexts = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace AstroLedger.Ledger.Standards;

/// <summary>Puts limits into a <see cref="DefineStandard"/> as a person gives them.</summary>
public static class LimitsInput
{
    /// <summary>Changes some limits of one quantity, and leaves the others as they are.</summary>
    /// <param name="quantity">It may be left out where the standard covers only one.</param>
    public static async Task<DefineStandard> WithLimitsAsync(
        this DefineStandard command, IQuerySession db, string? quantity, LimitTexts limits)
    {
        if (limits.Count == 0)
        {
            return command;
        }

        quantity ??= await OnlyQuantityAsync(db, command.Base ?? command.Name);
        return command with { Limits = new Dictionary<string, LimitTexts> { [quantity] = limits } };
    }

    /// <summary>
    /// Takes the limits and periods of a form, in which a box that was cleared takes its figure away.
    /// </summary>
    /// <param name="textFor">The text given for a quantity's key and a limit's name; null to leave that limit.</param>
    public static DefineStandard WithChangedLimits(this DefineStandard command, Func<string, string, string?> textFor)
    {
        return command with
        {
            Limits = Standard.Coverable.ToDictionary(quantity => quantity.Key, quantity => LimitsFor(quantity.Key)),
            DeadlineDays = NoneIfEmpty(command.DeadlineDays),
            ReminderDays = NoneIfEmpty(command.ReminderDays),
        };

        LimitTexts LimitsFor(string quantity) => Limit.All
            .Select(limit => (limit.Name, Text: NoneIfEmpty(textFor(quantity, limit.Name))))
            .Where(given => given.Text is not null)
            .ToDictionary(given => given.Name, given => given.Text!);

        static string? NoneIfEmpty(string? text) => text == "" ? DefineStandard.None : text;
    }

    private static async Task<string> OnlyQuantityAsync(IQuerySession db, string standardName)
    {
        var standards = await Standard.ListAsync(db);
        var standard = standards.FirstOrDefault(candidate => Names.Same(candidate.Name, standardName));
        if (standard?.Limits.Count != 1)
        {
            const string Message = "Say with --quantity what the limits are for: latitude, longitude or azimuth.";
            throw new RefusalException(Message) { Field = "quantity" };
        }

        return standard.Limits.Keys.Single();
    }
}
