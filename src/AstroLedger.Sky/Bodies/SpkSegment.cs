using System.IO.MemoryMappedFiles;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Sky.Bodies;

/// <summary>A position in km and a velocity in km/s, in the ICRS.</summary>
internal readonly record struct State(Vector Position, Vector Velocity)
{
    public static State operator +(in State a, in State b) => new(a.Position + b.Position, a.Velocity + b.Velocity);

    public static State operator -(in State a, in State b) => new(a.Position - b.Position, a.Velocity - b.Velocity);
}

/// <summary>One body's path about a centre, as Chebyshev polynomials over equal intervals of time.</summary>
/// <remarks>
/// A record holds the middle and the half-length of its interval, then the coefficients of x, of y and of z. The
/// segment ends with a directory of its records. Times are TDB seconds from J2000.
/// </remarks>
internal sealed unsafe class SpkSegment
{
    public const int DirectoryWords = 4;

    private const int IntervalWords = 2;
    private const int MostCoefficients = 64;

    private readonly MemoryMappedViewAccessor view;
    private readonly SpkSummary summary;
    private readonly double* words;
    private readonly int wordCount;

    /// <summary>When the first record begins. In an excerpt of a file that is before <see cref="Start"/>.</summary>
    private readonly double origin;

    private readonly double interval;
    private readonly int recordWords;
    private readonly int recordCount;

    public SpkSegment(MemoryMappedViewAccessor view, SpkSummary summary)
    {
        this.view = view;
        this.summary = summary;
        var fileStart = (double*)(view.SafeMemoryMappedViewHandle.DangerousGetHandle() + (nint)view.PointerOffset);
        words = fileStart + (summary.FirstWord - 1);
        wordCount = summary.LastWord - summary.FirstWord + 1;

        var directory = words + wordCount - DirectoryWords;
        origin = directory[0];
        interval = directory[1];
        recordWords = (int)directory[2];
        recordCount = (int)directory[3];
    }

    public int Centre => summary.Centre;

    public int Target => summary.Target;

    public double Start => summary.Start;

    public double End => summary.End;

    /// <summary>Whether the directory agrees with the segment's size and span. If not, no record may be read.</summary>
    public bool HasSoundDirectory
    {
        get
        {
            var hasWholeRecords = CoefficientCount is >= 1 and <= MostCoefficients
                && recordWords == IntervalWords + 3 * CoefficientCount;
            var fillsSegment = recordCount > 0 && (long)recordWords * recordCount == wordCount - DirectoryWords;
            var coversSpan = origin <= Start && Start < End && End <= origin + interval * recordCount + 1;
            return interval > 0 && hasWholeRecords && fillsSegment && coversSpan;
        }
    }

    private int CoefficientCount => (recordWords - IntervalWords) / 3;

    public bool Covers(double seconds) => Start <= seconds && seconds <= End;

    public State At(double seconds)
    {
        var record = (int)Math.Floor((seconds - origin) / interval);
        return Evaluate(Math.Clamp(record, 0, recordCount - 1), seconds);
    }

    /// <summary>The first instant at which two records fail to meet within 1 km, as they do in a sound file.</summary>
    public double? FirstBreak()
    {
        for (var record = 0; record < recordCount; record++)
        {
            var join = origin + (record + 1) * interval;
            var next = Math.Min(record + 1, recordCount - 1);
            var gapKm = (Evaluate(record, join).Position - Evaluate(next, join).Position).Length;
            var statedMiddle = words[(long)record * recordWords];

            // Both tests fail for NaN, which a damaged file may hold.
            var meetsNext = gapKm < 1;
            var isInPlace = Math.Abs(statedMiddle - (join - interval / 2)) < 1;
            if (!meetsNext || !isInPlace)
            {
                return join;
            }
        }

        return null;
    }

    private State Evaluate(int record, double seconds)
    {
        var data = words + (long)record * recordWords;
        var middle = data[0];
        var halfInterval = data[1];
        var coefficients = data + IntervalWords;
        var count = CoefficientCount;
        var x = (seconds - middle) / halfInterval;

        // Chebyshev's recurrence T(n+1) = 2x T(n) − T(n−1) and its derivative, started from T(−1) = T(1) = x.
        double term = 1, previousTerm = x;
        double slope = 0, previousSlope = 1;
        Vector position = default, derivative = default;
        for (var n = 0; n < count; n++)
        {
            var coefficient = new Vector(coefficients[n], coefficients[count + n], coefficients[2 * count + n]);
            position += coefficient * term;
            derivative += coefficient * slope;
            (slope, previousSlope) = (2 * term + 2 * x * slope - previousSlope, slope);
            (term, previousTerm) = (2 * x * term - previousTerm, term);
        }

        GC.KeepAlive(view);
        return new State(position, derivative / halfInterval);
    }
}
