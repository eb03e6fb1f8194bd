namespace AstroLedger.Reduction;

/// <summary>A sextant's corrections along its arc, written <c>0: 0'; 30: +0.2'; 60: -0.3'</c>.</summary>
internal sealed class SextantCertificate(string term)
{
    private readonly (double Reading, double Correction)[] points =
        [.. term.Split(' ').Select(point => point.Split(':')).Select(point => (double.Parse(point[0]), double.Parse(point[1])))];

    /// <summary>Its term holds each reading and correction in microarcseconds.</summary>
    public static Reading Read(string text)
    {
        var (arc, correction) = (Notations.Angle(-5, 180), Notations.SmallAngle(-1, 1));
        var points = text.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(point => point.Split(':', StringSplitOptions.TrimEntries) is [var at, var value]
                ? (At: arc.Read(at).Exact, Value: correction.Read(value).Exact)
                : throw new RefusalException("is not a list of readings with their corrections; write it like 0: 0'; 30: +0.2'; 60: -0.3'"))
            .OrderBy(point => point.At).ToList();
        return points.Count > 0 && points.DistinctBy(point => point.At).Count() == points.Count
            ? new Reading(text, Term: string.Join(' ', points.Select(point => $"{point.At}:{point.Value}")))
            : throw new RefusalException("must give each reading once");
    }

    /// <summary>Linear between the points, and that of the nearest beyond them.</summary>
    public Angle At(Angle reading)
    {
        var next = Array.FindIndex(points, point => point.Reading >= reading.Microarcseconds);
        if (next <= 0)
        {
            return FromArcseconds(points[next == 0 ? 0 : ^1].Correction / 1e6);
        }

        var (from, to) = (points[next - 1], points[next]);
        var fraction = (reading.Microarcseconds - from.Reading) / (to.Reading - from.Reading);
        return FromArcseconds((from.Correction + fraction * (to.Correction - from.Correction)) / 1e6);
    }
}
