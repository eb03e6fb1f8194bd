using System.Text;

namespace AstroLedger.FieldBooks;

/// <summary>One maker's way of storing pointings. What they were of, their faces and their sets are found the same way for all.</summary>
/// <remarks>A new one is a subclass whose file begins with <see cref="OffersAttribute"/>.</remarks>
internal abstract class InstrumentFormat(string name)
{
    public static IReadOnlyList<InstrumentFormat> All { get; } =
        [.. OffersAttribute.All<InstrumentFormat>().OrderBy(format => format.Name, StringComparer.Ordinal)];

    public string Name { get; } = name;

    /// <param name="start">The file's first 200 bytes, from its first sign that is not a space.</param>
    public abstract bool Recognises(string start);

    /// <summary>Gives the file its pointings.</summary>
    public abstract void Read(RawFile file);

    /// <summary>A circle reading that is a plain number in the given unit; null where the field is empty.</summary>
    protected static Reading? Circle(Field circle, string text, CircleUnit unit) => (text, unit) switch
    {
        ("", _) => null,
        _ when text.Length > 20 || text.Contains(',') || !Numbers.IsPlain(text) || !Ascii.IsValid(text) =>
            throw new RefusalException($"{circle} '{Spelling.Quotable(text)}' is not a number."),
        (_, CircleUnit.Degrees) => circle.Read($"{text}°"),
        (_, CircleUnit.Packed) => circle.Read(PackedAngles.Unpack(text)),
        (_, CircleUnit.Gon) => circle.Read($"{text} gon"),
        _ => circle.Read($"{decimal.Parse(text) * 360 / 6400}°") with { Written = $"{text} mil" },
    };
}

internal enum CircleUnit
{
    Degrees,

    /// <summary>DDD.MMSS.</summary>
    Packed,
    Gon,

    /// <summary>6400 to the circle.</summary>
    Mils,
}
