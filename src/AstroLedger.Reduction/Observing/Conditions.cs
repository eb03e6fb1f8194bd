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
        var standard = Weather.Standard;
        Weather = new(Get(Fields.Temperature) ?? standard.Celsius, Get(Fields.Pressure) ?? standard.Hectopascals, Get(Fields.Humidity) / 100 ?? 0);
    }

    public Weather Weather { get; }

    public bool HasWeather => values.ContainsKey(Fields.Pressure.Name) && (Weather.Hectopascals == 0 || values.ContainsKey(Fields.Temperature.Name));

    public double? ClockCorrection => Get(Fields.ClockCorrection);

    public static Conditions Of(FieldBook book) =>
        new(book.Header.Where(line => Changing.Contains(line.Key)).DistinctBy(line => line.Key).ToDictionary(line => line.Key, line => line.Value));

    public T? Get<T>(Field<T> field)
        where T : struct => values.TryGetValue(field.Name, out var value) ? field.Value(value) : null;

    public Conditions After(Row row) =>
        row.Cells.Where(cell => Changing.Contains(cell.Key)).Aggregate(this, (before, cell) => before.With(cell.Key, cell.Value));

    public Conditions With(string name, Reading value) => new(new(values) { [name] = value });
}
