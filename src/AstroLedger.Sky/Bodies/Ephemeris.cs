using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Earth;
using AstroLedger.Sky.Time;

namespace AstroLedger.Sky.Bodies;

/// <summary>The Earth, Sun, Moon and planets about the solar system's barycentre, from one JPL SPK file.</summary>
public sealed class Ephemeris
{
    private const int BarycentreCode = 0;
    private const int EarthMoonCode = 3;
    private const int MoonCode = 301;
    private const int EarthCode = 399;

    /// <summary>Interpolation and light time reach this far beyond the instant that is asked for.</summary>
    private const double MarginDays = 3.5;

    /// <summary>A modified Julian date beyond this, 27 000 years away, comes from a damaged file.</summary>
    private const double FarthestDay = 1e7;

    private readonly DataFile file;

    /// <summary>The segments of each body's path in order of time, by the body's code.</summary>
    private readonly Dictionary<int, SpkSegment[]> paths = [];

    /// <summary>Holds the Earth's position, its velocity, and the Sun's position.</summary>
    private readonly TimeGrid grid;

    public Ephemeris(DataFile file)
    {
        this.file = file;
        var spk = new SpkFile(file);
        foreach (var body in SolarSystemBody.All)
        {
            AddPath(spk, body.Name, body.Code);
        }

        AddPath(spk, "Earth", EarthCode);
        AddPath(spk, "Earth", EarthMoonCode);

        var latestStart = paths.Values.Max(path => path[0].Start);
        var earliestEnd = paths.Values.Min(path => path.Max(segment => segment.End));
        Span = new DaySpan(Day(latestStart) + MarginDays, Day(earliestEnd) - MarginDays);
        if (Span.First > Span.Last || Span.First < -FarthestDay || Span.Last > FarthestDay)
        {
            throw file.Refuse("its bodies have no span of a week in common");
        }

        grid = new TimeGrid(EarthAndSun);
    }

    public DaySpan Span { get; }

    /// <summary>Reads every record that is used, and refuses a file in which a path has a break.</summary>
    public void RequireSound()
    {
        foreach (var segment in paths.Values.SelectMany(path => path))
        {
            if (segment.FirstBreak() is { } seconds)
            {
                throw file.Refuse($"it is damaged: the path of body {segment.Target} breaks near MJD {Day(seconds):0}");
            }
        }
    }

    internal State EarthAt(double tdbSeconds) => StateAt(EarthCode, tdbSeconds);

    internal State StateAt(int code, double tdbSeconds)
    {
        // Where segments overlap, the later one counts.
        var path = paths[code];
        var index = path.Length - 1;
        while (index > 0 && !path[index].Covers(tdbSeconds))
        {
            index--;
        }

        var aboutCentre = path[index].At(tdbSeconds);
        return CentreOf(code) == EarthMoonCode ? aboutCentre + StateAt(EarthMoonCode, tdbSeconds) : aboutCentre;
    }

    /// <summary>The Earth and the Sun, well enough for the parallax, deflection and aberration of a star.</summary>
    internal (State Earth, Vector Sun) Interpolated(TtInstant tt)
    {
        Span<double> values = stackalloc double[TimeGrid.Width];
        grid.Interpolate(tt, values);
        var earth = new State(Vector.FromComponents(values[..3]), Vector.FromComponents(values[3..6]));
        return (earth, Vector.FromComponents(values[6..9]));
    }

    private static int CentreOf(int code) => code is EarthCode or MoonCode ? EarthMoonCode : BarycentreCode;

    private static double Day(double tdbSeconds) => Days.J2000 + tdbSeconds / Days.Seconds;

    private void AddPath(SpkFile spk, string name, int code)
    {
        var path = spk.Segments(CentreOf(code), code).OrderBy(segment => segment.Start).ToArray();
        var hasGap = path.Zip(path.Skip(1)).Any(pair => pair.Second.Start > pair.First.End);
        if (path.Length == 0 || hasGap)
        {
            throw file.Refuse(
                $"it has no unbroken path of {name} (body {code}); a planetary ephemeris such as DE421 is expected");
        }

        paths[code] = path;
    }

    private double[] EarthAndSun(TtInstant tt)
    {
        var (position, velocity) = EarthAt(tt.TdbSeconds);
        var sun = StateAt(SolarSystemBody.Sun.Code, tt.TdbSeconds).Position;
        return [position.X, position.Y, position.Z, velocity.X, velocity.Y, velocity.Z, sun.X, sun.Y, sun.Z];
    }
}
