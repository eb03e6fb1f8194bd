namespace AstroLedger.Reduction;

/// <summary>The values in force at a row: each is the header's, until a row of the sights gives another.</summary>
internal sealed class Conditions
{
    private static readonly Field[] Changing = [.. Fields.In(Places.Header).Where(field => field.Places.HasFlag(Places.Changing))];

    private readonly Dictionary<string, Reading> values;

    private Conditions(Dictionary<string, Reading> values)
    {
        this.values = values;
        Weather = new Weather(
            Get(Fields.Temperature) ?? Weather.Standard.Celsius,
            Get(Fields.Pressure) ?? Weather.Standard.Hectopascals,
            (Get(Fields.Humidity) ?? 0) / 100);
        HasWeather = Get(Fields.Pressure) is { } pressure && (pressure == 0 || Get(Fields.Temperature) is not null);
        Knots = Get(Fields.Speed);
        (ClockCorrection, ZenithPlace, Collimation) = (Get(Fields.ClockCorrection), Get(Fields.ZenithPlace), Get(Fields.Collimation));
    }

    public Weather Weather { get; }

    /// <summary>Whether the refraction rests on readings alone. Without air it needs no temperature.</summary>
    public bool HasWeather { get; }

    public double? ClockCorrection { get; }

    public Angle? ZenithPlace { get; }

    public Angle? Collimation { get; }

    public double? Knots { get; }

    public static Conditions Of(FieldBook book)
    {
        var values = new Dictionary<string, Reading>(book.Header.Count);
        foreach (var line in book.Header)
        {
            values.TryAdd(line.Key, line.Value);
        }

        return new(values);
    }

    public T? Get<T>(Field<T> field)
        where T : struct => values.TryGetValue(field.Name, out var value) ? field.Value(value) : null;

    public Conditions After(Row row)
    {
        var after = this;
        foreach (var column in Changing)
        {
            if (row.Find(column) is { } value && !value.Means(values.GetValueOrDefault(column.Name)))
            {
                after = after.With(column, value);
            }
        }

        return after;
    }

    public Conditions With(Field field, Reading value) => new(new(values) { [field.Name] = value });
}
