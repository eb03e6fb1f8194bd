using System.Collections.Concurrent;

namespace AstroLedger.FieldBooks;

/// <summary>The families of notation, each of which people and spreadsheets vary in ways of their own.</summary>
internal enum Kind
{
    Text,

    /// <summary>One of a few words, or a notation that only its field knows.</summary>
    Word,
    Angle,
    Clock,
    Duration,
    Measure,
    Date,
    DateAndTime,
}

/// <summary>Finds a field's family from its type and from what it accepts, so that a new field needs no entry here.</summary>
internal static class Kinds
{
    private static readonly ConcurrentDictionary<Field, Kind> Known = new();

    public static Kind Of(Field field) => Known.GetOrAdd(field, static field => field switch
    {
        Field<Angle> => Kind.Angle,
        Field<ClockReading> => Kind.Clock,
        Field<WrittenDate> => Kind.Date,
        Field<(WrittenDate, double)> => Kind.DateAndTime,
        Field<double> => TryRead(field, "1s") is null ? Kind.Measure : Kind.Duration,
        _ => field.GetType() == typeof(Field) && TryRead(field, "any text") is { Exact: null, Term: null } ? Kind.Text : Kind.Word,
    });

    /// <summary>A latitude, longitude or declination, which is in degrees whatever the instrument's circles are in.</summary>
    public static bool IsCoordinate(Field field) => (TryRead(field, "1 N") ?? TryRead(field, "1 E")) is not null;

    public static bool TakesUnit(Field field, string unit) =>
        !unit.Any(char.IsDigit) && (TryRead(field, $"20 {unit}") ?? TryRead(field, $"2000 {unit}")) is not null;

    public static Reading? TryRead(Field field, string text)
    {
        try
        {
            return field.Read(text);
        }
        catch (RefusalException)
        {
            return null;
        }
    }
}
