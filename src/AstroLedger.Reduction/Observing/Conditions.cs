namespace AstroLedger.Reduction;

/// <summary>The values in force at a row: each is the header's, until a row of the sights gives another.</summary>
internal sealed class Conditions
{
    private static readonly HashSet<string> Changing =
        [.. Fields.In(Places.Header).Where(field => field.Places.HasFlag(Places.Changing)).Select(field => field.Name)];

    private readonly Dictionary<string, Reading> values;

    private Conditions(Dictionary<string, Reading> values)
    {
        this.values = values;
        Weather = new Weather(
            Get(Fields.Temperature) ?? Weather.Standard.Celsius,
            Get(Fields.Pressure) ?? Weather.Standard.Hectopascals,
            (Get(Fields.Humidity) ?? 0) / 100);
        HasWeather = Get(Fields.Pressure) is { } pressure && (pressure == 0 || Get(Fields.Temperature) is not null);
        (ClockCorrection, ZenithPlace, Collimation) = (Get(Fields.ClockCorrection), Get(Fields.ZenithPlace), Get(Fields.Collimation));
    }

    public Weather Weather { get; }

    /// <summary>Whether the refraction rests on readings alone. Without air it needs no temperature.</summary>
    public bool HasWeather { get; }

    public double? ClockCorrection { get; }

    public Angle? ZenithPlace { get; }

    public Angle? Collimation { get; }

    public static Conditions Of(FieldBook book) => new(book.Header
        .Where(line => Changing.Contains(line.Key)).DistinctBy(line => line.Key).ToDictionary(line => line.Key, line => line.Value));

    public T? Get<T>(Field<T> field)
        where T : struct => values.TryGetValue(field.Name, out var value) ? field.Value(value) : null;

    public Conditions After(Row row)
    {
        var after = this;
        foreach (var (name, value) in row.Cells)
        {
            after = Changing.Contains(name) && !value.Means(values.GetValueOrDefault(name)) ? after.With(name, value) : after;
        }

        return after;
    }

    public Conditions With(string name, Reading value) => new(new(values) { [name] = value });
}
