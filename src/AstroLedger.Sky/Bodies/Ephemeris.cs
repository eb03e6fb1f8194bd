namespace AstroLedger.Sky;

/// <summary>The Earth, Sun, Moon and planets about the solar system's barycentre, from one JPL SPK file.</summary>
public sealed class Ephemeris
{
    private const int Barycentre = 0;
    private const int EarthMoon = 3;
    private const int EarthCode = 399;

    /// <summary>Interpolation and light time reach this far beyond the instant that is asked for.</summary>
    private const double MarginDays = 3.5;

    private readonly DataFile file;
    private readonly Dictionary<int, SpkSegment[]> segments = [];
    private readonly TimeGrid grid;

    public Ephemeris(DataFile file)
    {
        this.file = file;
        var spk = new SpkFile(file);
        SolarSystemBody[] bodies = [.. SolarSystemBody.All, new("Earth", EarthCode, 0), new("Earth", EarthMoon, 0)];
        foreach (var (name, code, _) in bodies)
        {
            var found = spk.Segments(IsOfEarthMoon(code) ? EarthMoon : Barycentre, code).OrderBy(segment => segment.Start).ToArray();
            segments[code] = found.Length > 0 && Enumerable.Range(1, found.Length - 1).All(i => found[i].Start <= found[i - 1].End)
                ? found
                : throw file.Refuse($"it has no unbroken path of {name} (body {code}); a planetary ephemeris such as DE421 is expected");
        }

        Span = new DaySpan(
            Day(segments.Values.Max(path => path[0].Start)) + MarginDays,
            Day(segments.Values.Min(path => path.Max(segment => segment.End))) - MarginDays);
        if (Span.First > Span.Last || Span.First < -1e7 || Span.Last > 1e7)
        {
            throw file.Refuse("its bodies have no span of a week in common");
        }

        grid = new TimeGrid(tt =>
        {
            var (earth, sun) = (Of(EarthCode, tt.TdbSeconds), Of(SolarSystemBody.Sun.Code, tt.TdbSeconds).Position);
            var (at, velocity) = earth;
            return [at.X, at.Y, at.Z, velocity.X, velocity.Y, velocity.Z, sun.X, sun.Y, sun.Z];
        });
    }

    public DaySpan Span { get; }

    /// <summary>Reads every record that is used, and refuses a file in which a path has a break.</summary>
    public void RequireSound()
    {
        foreach (var segment in segments.Values.SelectMany(path => path))
        {
            if (segment.FirstBreak() is { } seconds)
            {
                throw file.Refuse($"it is damaged: the path of body {segment.Target} breaks near MJD {Day(seconds):0}");
            }
        }
    }

    internal State Earth(double tdbSeconds) => Of(EarthCode, tdbSeconds);

    internal State Of(int code, double tdbSeconds)
    {
        var path = segments[code];
        var i = path.Length - 1;
        while (i > 0 && !(path[i].Start <= tdbSeconds && tdbSeconds <= path[i].End))
        {
            i--;
        }

        return IsOfEarthMoon(code) ? path[i].At(tdbSeconds) + Of(EarthMoon, tdbSeconds) : path[i].At(tdbSeconds);
    }

    /// <summary>The Earth and the Sun, well enough for the parallax, deflection and aberration of a star.</summary>
    internal (State Earth, Vector Sun) Interpolated(TtInstant tt)
    {
        Span<double> v = stackalloc double[9];
        grid.Interpolate(tt, v);
        return (new State(new(v[0], v[1], v[2]), new(v[3], v[4], v[5])), new(v[6], v[7], v[8]));
    }

    private static bool IsOfEarthMoon(int code) => code is EarthCode or 301;

    private static double Day(double tdbSeconds) => Days.J2000 + tdbSeconds / Days.Seconds;
}
