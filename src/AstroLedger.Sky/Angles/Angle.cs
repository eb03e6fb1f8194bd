namespace AstroLedger.Sky.Angles;

/// <summary>A plane angle of any size and sign. It wraps only when asked to.</summary>
public readonly record struct Angle(double Radians)
{
    private const double RadiansPerArcsecond = Math.PI / 648_000;

    public static Angle Zero => default;

    public static Angle Right => new(Math.PI / 2);

    public static Angle Straight => new(Math.PI);

    public static Angle Turn => new(Math.Tau);

    public double Degrees => Radians * 180 / Math.PI;

    public double Arcseconds => Radians / RadiansPerArcsecond;

    /// <summary>The angle as time, at 15″ to the second.</summary>
    public double TimeSeconds => Arcseconds / 15;

    public long Microarcseconds => (long)Math.Round(Arcseconds * 1e6);

    public static Angle FromDegrees(double degrees) => new(degrees * Math.PI / 180);

    public static Angle FromArcminutes(double arcminutes) => FromArcseconds(arcminutes * 60);

    public static Angle FromArcseconds(double arcseconds) => new(arcseconds * RadiansPerArcsecond);

    public static Angle FromMicroarcseconds(long microarcseconds) => FromArcseconds(microarcseconds / 1e6);

    public static Angle FromTimeSeconds(double seconds) => FromArcseconds(seconds * 15);

    public static double Sin(Angle angle) => Math.Sin(angle.Radians);

    public static double Cos(Angle angle) => Math.Cos(angle.Radians);

    public static double Tan(Angle angle) => Math.Tan(angle.Radians);

    /// <summary>The arcsine, with an argument beyond ±1 taken as ±1.</summary>
    public static Angle Asin(double sine) => new(Math.Asin(Math.Clamp(sine, -1, 1)));

    /// <summary>The arccosine, with an argument beyond ±1 taken as ±1.</summary>
    public static Angle Acos(double cosine) => new(Math.Acos(Math.Clamp(cosine, -1, 1)));

    /// <remarks>It agrees with <see cref="Math.Atan2"/> but for the last bit, and takes half as long.</remarks>
    public static Angle Atan2(double y, double x) => x switch
    {
        > 0 => new(Math.Atan(y / x)),
        < 0 => new(Math.Atan(y / x) + Math.CopySign(Math.PI, y)),
        _ => new(Math.Atan2(y, x)),
    };

    /// <summary>The mean of some directions, or null where there are none.</summary>
    /// <remarks>Each is taken within half a turn of the first, so that 359° and 1° give 360°.</remarks>
    /// <param name="direction">Gives null for an item that does not count.</param>
    public static Angle? Mean<T>(List<T> items, Func<T, Angle?> direction)
    {
        Angle? first = null;
        var sumOfOffsets = Zero;
        var count = 0;
        foreach (var item in items)
        {
            if (direction(item) is { } next)
            {
                first ??= next;
                sumOfOffsets += (next - first.Value).Signed();
                count++;
            }
        }

        return first + sumOfOffsets / count;
    }

    /// <summary>The same direction from −180° to +180°.</summary>
    public Angle Signed() => new(Radians - Math.Tau * Math.Round(Radians / Math.Tau));

    /// <summary>The same direction from 0° up to, but not including, 360°.</summary>
    public Angle Positive()
    {
        var radians = Radians - Math.Tau * Math.Floor(Radians / Math.Tau);
        return new(radians is >= 0 and < Math.Tau ? radians : 0);
    }

    public Angle Abs() => new(Math.Abs(Radians));

    public override string ToString() => AngleFormat.Sexagesimal(this, 2);

    public static Angle operator +(Angle a, Angle b) => new(a.Radians + b.Radians);

    public static Angle operator -(Angle a, Angle b) => new(a.Radians - b.Radians);

    public static Angle operator -(Angle a) => new(-a.Radians);

    public static Angle operator *(Angle a, double factor) => new(a.Radians * factor);

    public static Angle operator *(double factor, Angle a) => new(a.Radians * factor);

    public static Angle operator /(Angle a, double divisor) => new(a.Radians / divisor);

    public static double operator /(Angle a, Angle b) => a.Radians / b.Radians;

    public static bool operator <(Angle a, Angle b) => a.Radians < b.Radians;

    public static bool operator >(Angle a, Angle b) => a.Radians > b.Radians;
}
