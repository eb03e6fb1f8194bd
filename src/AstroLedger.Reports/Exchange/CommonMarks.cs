using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.Reports.Exchange;

/// <summary>The marks that a user declares to be one point, from whichever station they were observed.</summary>
internal static class CommonMarks
{
    /// <exception cref="RefusalException">None of the stations has an azimuth of one of the marks.</exception>
    public static async Task RequireObservedAsync(ResultSet results)
    {
        foreach (var mark in results.CommonMarks)
        {
            if (!await results.Stations.AnyAsync(station => station.Values.Any(value => Names.Same(mark, value.Mark))))
            {
                var message = $"None of these stations has an azimuth of the mark '{Spelling.Quotable(mark)}'.";
                throw new RefusalException(message) { Field = "commonMark" };
            }
        }
    }

    public static StationResults WithCommonMarks(this StationResults station, IReadOnlyList<string> marks)
    {
        ExportedValue Declare(ExportedValue value) =>
            value with { IsCommonMark = marks.Any(mark => Names.Same(mark, value.Mark)) };
        return station with { Values = [.. station.Values.Select(Declare)] };
    }
}
