using AstroLedger.Ledger.Input;
using AstroLedger.Planning.Requests;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Lists;

/// <summary>A parameter that narrows a list.</summary>
/// <param name="Sql">The condition that a row must meet.</param>
/// <param name="Read">Turns the parameter's text into the values that the condition names, or refuses it.</param>
internal sealed record ListFilter(Parameter Parameter, string Sql, Func<string, (string Name, object? Value)[]> Read)
{
    /// <summary>Whether it asks about a session of the row's. All such filters must hold of one session.</summary>
    public bool IsOfSession { get; init; }

    /// <param name="words">The SQL of the text to search beside the station's names.</param>
    /// <remarks>The database's own <c>upper</c> may know only ASCII, so it is told the letters that matter.</remarks>
    public static ListFilter Text(string help, string words = "''") => new(
        new Parameter("text", "TEXT", help),
        $"""
        (strpos(translate({words}, @small, @capital), @key) > 0
            or exists (select from jsonb_array_elements_text(station.keys) key where strpos(key, @key) > 0))
        """,
        text =>
        {
            var key = UserInput.Key(text);
            return [("key", key), ("small", $"{key.ToLowerInvariant()}ς"), ("capital", $"{key}Σ")];
        });

    /// <param name="table">The one that has the latitude and the longitude.</param>
    public static ListFilter Area(string table) => new(
        ListParameters.Area,
        $"""
        ({table}.latitude between @south and @south + @height
            and {table}.longitude - @west - 360 * floor(({table}.longitude - @west) / 360) <= @width)
        """,
        text =>
        {
            var area = ListParameters.Area.Parse(text);
            return [("south", area.South), ("west", area.West), ("height", area.Height), ("width", area.Width)];
        });

    /// <param name="subject">Begins the help, such as "Only those approved".</param>
    /// <param name="date">The SQL of the date.</param>
    public static ListFilter[] Dates(string subject, string date) =>
    [
        Date("from", $"{subject} on this date or later, such as 1984-06-08.", $"{date} >= @from"),
        Date("to", $"{subject} on this date or earlier.", $"{date} <= @to"),
    ];

    public static ListFilter Method(string help)
    {
        var method = new Parameter<string>("method", "NAME", help, MethodNames.Parse);
        return new ListFilter(method, "session.method = @method", text => [("method", method.Parse(text))]);
    }

    /// <param name="spell">Gives a state as the column has it.</param>
    public static ListFilter State<T>(string column, Func<T, string> spell)
        where T : struct, Enum
    {
        var states = Enum.GetValues<T>().ToDictionary(state => state.Word(), spell, StringComparer.OrdinalIgnoreCase);
        var words = string.Join(", ", states.Keys);
        var parameter = new Parameter<string>(
            "state",
            "WORD",
            $"One of: {words}.",
            word => states.GetValueOrDefault(word) ?? throw new RefusalException($"is not one of: {words}"));
        return new ListFilter(parameter, $"{column} = @state", text => [("state", parameter.Parse(text))]);
    }

    /// <param name="changed">The SQL of the moment of a row's last change.</param>
    public static ListFilter ChangedSince(string changed) => new(
        ListParameters.ChangedSince,
        $"{changed} >= @since",
        text => [("since", Instants.ParseStart(text, ListParameters.ChangedSince.Name))]);

    /// <summary>The SQL of the moment at which a stream's last event was recorded.</summary>
    public static string LastEventOf(string stream) => $$"""
        (select (data #>> '{stamp,at}')::timestamptz from ledger.mt_events
            where stream_id = {{stream}} order by version desc limit 1)
        """;

    private static ListFilter Date(string name, string help, string sql) =>
        new(new Parameter(name, "DATE", help), sql, text => [(name, UserInput.Date(text, name))]);
}
