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
        Field<double> => field.TryRead("1s") is null ? Kind.Measure : Kind.Duration,
        _ => field.GetType() == typeof(Field) && field.TryRead("any text") is { Exact: null, Term: null } ? Kind.Text : Kind.Word,
    });

    /// <summary>A latitude, longitude or declination, which is in degrees whatever the instrument's circles are in.</summary>
    public static bool IsCoordinate(Field field) => (field.TryRead("1 N") ?? field.TryRead("1 E")) is not null;

    public static bool TakesUnit(Field field, string unit) =>
        !unit.Any(char.IsDigit) && (field.TryRead($"20 {unit}") ?? field.TryRead($"2000 {unit}")) is not null;
}
