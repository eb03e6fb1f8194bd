using System.IO.MemoryMappedFiles;

namespace AstroLedger.Sky;

/// <summary>A position in km and a velocity in km/s, in the ICRS.</summary>
internal readonly record struct State(Vector Position, Vector Velocity)
{
    public static State operator +(in State a, in State b) => new(a.Position + b.Position, a.Velocity + b.Velocity);
}

/// <summary>One body's path about a centre, as Chebyshev polynomials over equal intervals of TDB seconds from J2000.</summary>
internal sealed unsafe class SpkSegment
{
    private const int MostCoefficients = 64;
    private readonly MemoryMappedViewAccessor view;
    private readonly double* words;
    private readonly double origin;
    private readonly double interval;
    private readonly int recordWords;
    private readonly int records;

    public SpkSegment(MemoryMappedViewAccessor view, int centre, int target, double start, double end, long firstWord, int wordCount)
    {
        (this.view, Centre, Target, Start, End) = (view, centre, target, start, end);
        words = (double*)(view.SafeMemoryMappedViewHandle.DangerousGetHandle() + (nint)view.PointerOffset) + firstWord;

        // Records are counted from the segment's own origin, which in an excerpt precedes the stated start.
        var directory = words + wordCount - 4;
        (origin, interval, recordWords, records) = (directory[0], directory[1], (int)directory[2], (int)directory[3]);
        IsWhole = interval > 0 && recordWords is >= 5 and <= 2 + 3 * MostCoefficients && (recordWords - 2) % 3 == 0 && records > 0
            && (long)recordWords * records == wordCount - 4 && origin <= start && start < end && end <= origin + interval * records + 1;
    }

    public int Centre { get; }

    public int Target { get; }

    public double Start { get; }

    public double End { get; }

    /// <summary>Whether the directory agrees with the segment's size and span. Nothing else may be asked if it does not.</summary>
    public bool IsWhole { get; }

    public State At(double seconds) => Evaluate(Math.Clamp((int)Math.Floor((seconds - origin) / interval), 0, records - 1), seconds);

    /// <summary>The first instant at which two records fail to meet within 1 km, as they do in every sound file.</summary>
    public double? FirstBreak()
    {
        for (var record = 0; record < records; record++)
        {
            var join = origin + (record + 1) * interval;
            var gap = Evaluate(record, join).Position - Evaluate(Math.Min(record + 1, records - 1), join).Position;
            if (!(gap.Length < 1) || !(Math.Abs(words[(long)record * recordWords] - (join - interval / 2)) < 1))
            {
                return join;
            }
        }

        return null;
    }

    private State Evaluate(int record, double seconds)
    {
        var data = words + (long)record * recordWords;
        var (count, radius) = ((recordWords - 2) / 3, data[1]);
        var x = (seconds - data[0]) / radius;
        Vector position = default, slope = default;

        // T(n+1) = 2x T(n) − T(n−1) and its derivative, started from T(−1) = T(1) = x.
        double t = 1, tBefore = x, dt = 0, dtBefore = 1;
        for (var n = 0; n < count; n++)
        {
            var coefficient = new Vector(data[2 + n], data[2 + count + n], data[2 + 2 * count + n]);
            position += coefficient * t;
            slope += coefficient * dt;
            (t, tBefore, dt, dtBefore) = (2 * x * t - tBefore, t, 2 * t + 2 * x * dt - dtBefore, dt);
        }

        GC.KeepAlive(view);
        return new State(position, slope / radius);
    }
}
