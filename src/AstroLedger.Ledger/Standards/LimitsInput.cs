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

    /// <summary>States the whole standard, so that a limit or a period which is not given is taken away.</summary>
    /// <param name="textFor">The text given for a quantity and the name of a limit, or null.</param>
    public static DefineStandard WithAllLimits(this DefineStandard command, Func<string, string, string?> textFor)
    {
        return command with
        {
            Limits = Standard.Kinds.ToDictionary(quantity => quantity, LimitsFor),
            DeadlineDays = command.DeadlineDays ?? DefineStandard.None,
            ReminderDays = command.ReminderDays ?? DefineStandard.None,
        };

        LimitTexts LimitsFor(string quantity) =>
            Limit.All.ToDictionary(limit => limit.Name, limit => textFor(quantity, limit.Name) ?? DefineStandard.None);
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
