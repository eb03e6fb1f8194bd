using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.Reports.Exchange;

/// <summary>The marks that a user declares to be one point, from whichever station they were observed.</summary>
public static class CommonMarks
{
    /// <exception cref="RefusalException">None of the stations has an azimuth of one of the marks.</exception>
    public static IReadOnlyList<StationResults> WithCommonMarks(
        this IReadOnlyList<StationResults> stations, IReadOnlyList<string> marks)
    {
        var observed = stations.SelectMany(station => station.Values).Select(value => value.Mark).OfType<string>();
        if (marks.ExceptBy(observed.Select(Names.Key), Names.Key).FirstOrDefault() is { } unknown)
        {
            var message = $"None of these stations has an azimuth of the mark '{Spelling.Quotable(unknown)}'.";
            throw new RefusalException(message) { Field = "commonMark" };
        }

        ExportedValue Declare(ExportedValue value) =>
            value with { IsCommonMark = marks.Any(mark => Names.Same(mark, value.Mark)) };
        return [.. stations.Select(station => station with { Values = [.. station.Values.Select(Declare)] })];
    }
}
