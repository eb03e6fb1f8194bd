using System.Collections.Concurrent;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Time;

namespace AstroLedger.FieldBooks.Values;

/// <summary>The families of notation. People and spreadsheets vary each family in different ways.</summary>
internal enum ValueKind
{
    /// <summary>A name or a remark, which is kept as it is.</summary>
    Text,

    /// <summary>One of a few words, or a notation that only its field knows.</summary>
    Word,
    Angle,
    Clock,
    Duration,

    /// <summary>A number with a unit, such as a height or a pressure.</summary>
    Measure,
    Date,
    DateAndTime,
}

/// <summary>
/// Finds what kind of value a field holds, from its type and from the samples that it accepts. So a new field needs no
/// entry here.
/// </summary>
internal static class ValueKinds
{
    private static readonly ConcurrentDictionary<Field, ValueKind> Known = new();

    public static ValueKind Classify(Field field) => Known.GetOrAdd(field, static field => field switch
    {
        Field<Angle> => ValueKind.Angle,
        Field<ClockReading> => ValueKind.Clock,
        Field<WrittenDate> => ValueKind.Date,
        Field<(WrittenDate, double)> => ValueKind.DateAndTime,
        Field<double> => field.Accepts("1s") ? ValueKind.Duration : ValueKind.Measure,
        _ => IsFreeText(field) ? ValueKind.Text : ValueKind.Word,
    });

    public static bool Accepts(this Field field, string text) => field.TryRead(text) is not null;

    /// <summary>Whether it is a latitude, longitude or declination, which stays in degrees in a book of gon.</summary>
    public static bool IsCoordinate(this Field field) => field.Accepts("1 N") || field.Accepts("1 E");

    /// <summary>Tries a small and a large number, because a field also refuses values that are out of range.</summary>
    public static bool AcceptsUnit(this Field field, string unit) =>
        !unit.Any(char.IsDigit) && (field.Accepts($"20 {unit}") || field.Accepts($"2000 {unit}"));

    private static bool IsFreeText(Field field) =>
        field.GetType() == typeof(Field) && field.TryRead("any text") is { Exact: null, Term: null };
}
