namespace AstroLedger.Reduction.Books;

/// <summary>The side of the telescope that the vertical circle is on. Its number is the sign of its errors.</summary>
public enum Face
{
    /// <summary>The mean of both faces, written as face left; or a sight by an instrument that has no faces.</summary>
    Mean = 0,
    Left = 1,
    Right = -1,
}

internal static class FaceExtensions
{
    /// <summary>The sign of the errors that change with the face: +1 on face left, −1 on face right, else 0.</summary>
    public static int Sign(this Face face) => (int)face;

    /// <summary>The face as it is booked; null for the mean of both.</summary>
    public static string? Letter(this Face face) => face switch
    {
        Face.Left => "L",
        Face.Right => "R",
        _ => null,
    };
}
