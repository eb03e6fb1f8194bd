using System.Runtime.CompilerServices;

namespace AstroLedger.Sky.Angles;

/// <summary>Three components, laid out as ERFA's <c>double[3]</c>.</summary>
internal readonly record struct Vector(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public Vector Unit => this / Length;

    public Angle Longitude => Angle.Atan2(Y, X);

    public Angle Latitude => Angle.Atan2(Z, Math.Sqrt(X * X + Y * Y));

    public static Vector FromSpherical(Angle longitude, Angle latitude)
    {
        var (sinLongitude, cosLongitude) = Math.SinCos(longitude.Radians);
        var (sinLatitude, cosLatitude) = Math.SinCos(latitude.Radians);
        return new(cosLatitude * cosLongitude, cosLatitude * sinLongitude, sinLatitude);
    }

    /// <summary>The vector that the first three of some numbers make.</summary>
    public static Vector FromComponents(ReadOnlySpan<double> numbers) => new(numbers[0], numbers[1], numbers[2]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(Vector other) => X * other.X + Y * other.Y + Z * other.Z;

    /// <summary>The components in axes that have turned eastward about z.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector InAxesTurnedBy(Angle angle)
    {
        var (sin, cos) = Math.SinCos(angle.Radians);
        return new(cos * X + sin * Y, cos * Y - sin * X, Z);
    }

    /// <summary>The components in axes that have turned about x, from y towards z.</summary>
    public Vector InAxesTurnedAboutX(Angle angle)
    {
        var (sin, cos) = Math.SinCos(angle.Radians);
        return new(X, cos * Y + sin * Z, cos * Z - sin * Y);
    }

    /// <summary>The components in axes that have turned about y, from z towards x.</summary>
    public Vector InAxesTurnedAboutY(Angle angle)
    {
        var (sin, cos) = Math.SinCos(angle.Radians);
        return new(cos * X - sin * Z, Y, cos * Z + sin * X);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector operator -(Vector a, Vector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector operator *(Vector a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector operator /(Vector a, double divisor) => a * (1 / divisor);
}

/// <summary>A rotation by its three rows, laid out as ERFA's <c>double[3][3]</c>.</summary>
internal readonly record struct Matrix(Vector X, Vector Y, Vector Z)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector operator *(in Matrix matrix, Vector vector) =>
        new(matrix.X.Dot(vector), matrix.Y.Dot(vector), matrix.Z.Dot(vector));

    /// <summary>The vector that this rotation turns into the given one.</summary>
    public Vector Undo(Vector turned) => X * turned.X + Y * turned.Y + Z * turned.Z;
}
