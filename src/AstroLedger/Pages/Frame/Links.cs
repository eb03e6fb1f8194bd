namespace AstroLedger.Pages.Frame;

/// <summary>The addresses of the pages that show one record.</summary>
internal static class Links
{
    /// <summary>By its id, so that a bookmark outlives a change of name.</summary>
    public static string Station(Guid id) => $"/stations/{id}";

    public static string Session(Guid id) => $"/sessions/{id}";

    public static string Line(Guid session, int line) => $"{Session(session)}?line={line}#line-{line}";

    public static string Booking(Guid session) => $"/observe/{session}";

    public static string Chronometer(string name) => Named("/chronometers", name);

    public static string Instrument(string name) => Named("/instruments", name);

    public static string Constants(string name) => Named("/constants", name);

    public static string Programme(string name) => Named("/programmes", name);

    public static string Standard(string name) => Named("/standards", name);

    /// <param name="from">The number of a result, or the name of a set of constants; and so is <paramref name="to"/>.</param>
    public static string Why(string station, object? from = null, object? to = null, int? occupation = null) =>
        Asking("/why", ("station", station), ("from", from), ("to", to), ("occupation", occupation));

    public static string User(string name) => Named("/users", name);

    public static string Named(string folder, string name) => $"{folder}/{Uri.EscapeDataString(name)}";

    /// <summary>A parameter whose value is null is left out.</summary>
    public static string Asking(string path, params (string Name, object? Value)[] query) => path + QueryString.Create(
        query.Where(one => one.Value is not null).Select(one => KeyValuePair.Create(one.Name, one.Value!.ToString())));
}
