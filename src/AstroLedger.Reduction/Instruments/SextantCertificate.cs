using AstroLedger.Reduction.Books;
using AstroLedger.Sky;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Instruments;

/// <summary>A sextant's corrections along its arc, written <c>0: 0'; 30: +0.2'; 60: -0.3'</c>.</summary>
/// <param name="term">The stored form: pairs of <c>reading:correction</c> in microarcseconds, between spaces.</param>
internal sealed class SextantCertificate(string term)
{
    private readonly Point[] points = [.. term.Split(' ').Select(ParseStored)];

    /// <summary>Parses a certificate as it is written in a book.</summary>
    public static Reading Read(string text)
    {
        var points = text.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(ParseWritten)
            .OrderBy(point => point.Reading)
            .ToList();
        if (points.Count == 0 || points.DistinctBy(point => point.Reading).Count() < points.Count)
        {
            throw new RefusalException("must give each reading once");
        }

        return new Reading(text, Term: string.Join(' ', points.Select(point => $"{point.Reading}:{point.Correction}")));
    }

    /// <summary>The correction at a reading: linear between the points, and that of the nearest beyond them.</summary>
    public Angle At(Angle reading)
    {
        var next = Array.FindIndex(points, point => point.Reading >= reading.Microarcseconds);
        if (next <= 0)
        {
            var nearest = next == 0 ? points[0] : points[^1];
            return FromMicroarcseconds(nearest.Correction);
        }

        var below = points[next - 1];
        var above = points[next];
        var fraction = (double)(reading.Microarcseconds - below.Reading) / (above.Reading - below.Reading);
        return FromArcseconds((below.Correction + fraction * (above.Correction - below.Correction)) / 1e6);
    }

    private static Point ParseWritten(string text)
    {
        if (text.Split(':', StringSplitOptions.TrimEntries) is not [var reading, var correction])
        {
            throw new RefusalException(
                "is not a list of readings with their corrections; write it like 0: 0'; 30: +0.2'; 60: -0.3'");
        }

        return new Point(
            Notations.Angle(-5, 180).Read(reading).Exact!.Value,
            Notations.SmallAngle(-1, 1).Read(correction).Exact!.Value);
    }

    private static Point ParseStored(string text)
    {
        var parts = text.Split(':');
        return new Point(long.Parse(parts[0]), long.Parse(parts[1]));
    }

    /// <summary>A reading and its correction, in microarcseconds.</summary>
    private sealed record Point(long Reading, long Correction);
}
