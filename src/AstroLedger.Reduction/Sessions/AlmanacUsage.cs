using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Model;
using AstroLedger.Sky.Bodies;

namespace AstroLedger.Reduction.Sessions;

/// <summary>Works out which cells of a book's <c>[almanac]</c> take the place of the ephemeris.</summary>
internal static class AlmanacUsage
{
    private static readonly Field[] HourAngleColumns = [Fields.Gha, Fields.GhaRate];

    public static IEnumerable<(AlmanacEntry Entry, Field Column)> List(ForwardModel model)
    {
        var entries = model.Almanac.Entries;
        var observed = model.Pointings.Select(pointing => pointing.Body).ToHashSet();
        var withHourAngle = entries
            .Where(entry => entry.Row.HasAny(HourAngleColumns))
            .Select(entry => entry.Body)
            .ToHashSet();
        var needsAries = !withHourAngle.IsSupersetOf(observed);
        return
            from entry in entries
            where entry.Body is null ? needsAries : observed.Contains(entry.Body)
            from column in Columns(entry, hasHourAngle: withHourAngle.Contains(entry.Body))
            select (entry, column);
    }

    /// <param name="hasHourAngle">Whether the body's hour angle is copied, which leaves its place unused.</param>
    private static List<Field> Columns(AlmanacEntry entry, bool hasHourAngle)
    {
        List<Field> columns = [Fields.Body, Fields.Ut, .. HourAngleColumns];
        if (entry.Body is null)
        {
            return columns;
        }

        columns.AddRange(Fields.Declination, Fields.DeclinationRate);
        if (!hasHourAngle)
        {
            columns.Add(entry.Row.Has(Fields.Ra) ? Fields.Ra : Fields.Sha);
        }

        if (entry.Body is not Star)
        {
            columns.AddRange(Fields.Semidiameter, Fields.Parallax);
        }

        return columns;
    }
}
