namespace AstroLedger.FieldBooks;

internal enum DateOrder
{
    Unknown,
    DayFirst,
    MonthFirst,
    YearFirst,
}

/// <summary>
/// How one file writes its values: what its header declares, and which decimal sign it uses. They steer the reading only,
/// and are no part of the book.
/// </summary>
internal sealed record Conventions
{
    public static readonly string[] Keys = ["date order", "century", "angles"];

    public DateOrder DateOrder { get; private init; }

    /// <summary>What is added to a year of two figures.</summary>
    public int? Century { get; private init; }

    /// <summary>The unit of an angle that is a bare number; null where the book does not say, and it is degrees.</summary>
    public string? Angles { get; private init; }

    public DecimalSigns DecimalSigns { get; private init; }

    /// <summary>A heading such as <c>time (UTC)</c> must agree with it.</summary>
    public string ClockKeeps { get; private init; } = "UTC";

    public static string? Key(string written) => Vocabulary.Key(written) switch
    {
        "dateorder" or "dateformat" => "date order",
        "century" => "century",
        "angles" or "angleunit" or "angleunits" or "angleformat" => "angles",
        _ => null,
    };

    /// <param name="inherited">What holds where the sheet declares nothing.</param>
    public static Conventions Of(Sheet sheet, Conventions? inherited = null)
    {
        var conventions = (inherited ?? new Conventions()).For(sheet);
        var givenOn = new Dictionary<string, int>();
        foreach (var row in Outline.Of(sheet).Header)
        {
            if (row.From(0) is [var first, var value, .. var rest] && Key(first.Text) is { } key)
            {
                conventions = sheet.Margin.Try(row.Line, () =>
                    rest is [var surplus, ..] ? throw new RefusalException(HeaderReader.Surplus(value, surplus))
                    : givenOn.TryAdd(key, row.Line) ? conventions.With(key, value)
                    : throw new RefusalException($"{key} is already given on line {givenOn[key]}.")) ?? conventions;
            }
            else if (row.From(0) is [var name, var scale] && Vocabulary.Find(name.Text, Places.Header) == Fields.ClockKeeps)
            {
                conventions = conventions with { ClockKeeps = Fields.ClockKeeps.TryRead(scale.Text)?.Term ?? scale.Text };
            }
        }

        return conventions;
    }

    /// <summary>The same declarations, for a file that goes with this one and has a decimal sign of its own.</summary>
    public Conventions For(Sheet sheet) => this with { DecimalSigns = Numbers.SignsIn(sheet) };

    /// <summary>Understands a cell. The reading keeps what was written, whatever had to be done to understand it.</summary>
    public Reading Read(Heading heading, Cell cell)
    {
        var field = heading.Field;
        if (cell.IsError)
        {
            throw new RefusalException($"{field} '{cell}' is a spreadsheet's error. Format the cell as text, and enter the value again.");
        }

        var written = Formulas.Unescape(cell.Text);
        if (heading.Kind == Kind.Text)
        {
            return ReadText(field, written);
        }

        var standard = Standard(heading, written == cell.Text ? cell : cell with { Text = written });
        try
        {
            return field.Read(standard) with { Written = written };
        }
        catch (RefusalException refusal) when (standard != written)
        {
            throw new RefusalException(
                refusal.Message.Replace($"'{Spelling.Quotable(standard)}'", $"'{cell}', read as {Spelling.Quotable(standard)},"));
        }
    }

    private static Reading ReadText(Field field, string written)
    {
        // A name that was wrapped in its cell is still one line.
        var isWrapped = field != Fields.Remark && written.AsSpan().ContainsAny('\n', '\t');
        var reading = field.Read(isWrapped ? string.Join(' ', written.Split(['\n', '\t'], StringSplitOptions.TrimEntries)) : written);

        // Labels that look alike must not make two sets of one.
        return field == Fields.Set && Words.WithPlainSigns(reading.Written) is var plain && plain != reading.Written
            ? reading with { Term = plain }
            : reading;
    }

    private string Standard(Heading heading, Cell cell)
    {
        var field = heading.Field;
        try
        {
            var text = Words.WithPlainSigns(cell.Text);
            text = heading.Kind is Kind.Angle or Kind.Clock or Kind.Duration or Kind.Measure ? Numbers.WithoutExponent(text) : text;
            return heading.Kind switch
            {
                _ when text.Length > 1000 => text,
                Kind.Word => Words.Standard(field, text),
                Kind.Date => Dates.StandardDay(text, this),
                Kind.DateAndTime => Dates.StandardInstant(text, this),
                _ when Dates.IsIso(text) => throw new RefusalException("is a date. If a spreadsheet made it one, format the cell as text"),
                Kind.Clock when heading is { Unit: not "", Place: null } && heading.Unit != ClockKeeps => throw new RefusalException(
                    $"is headed {heading.Unit}, but the book's clock keeps {ClockKeeps}; give the line 'clock keeps,{heading.Unit}'"),
                Kind.Clock => Times.Standard(text, cell.IsNumber),
                Kind.Angle => StandardAngle(Words.WithStandardUnits(Numbers.WithPoints(text)), heading),
                Kind.Duration => InUnit(Words.WithTimeUnits(Numbers.WithPoints(text)), heading.Sign ?? ""),
                _ => Numbers.StandardMeasure(
                    InUnit(Words.WithStandardUnits(text), Words.WithStandardUnits(heading.Unit)),
                    field,
                    cell.IsNumber ? DecimalSigns.Point : DecimalSigns),
            };
        }
        catch (RefusalException refusal)
        {
            throw new RefusalException($"{field} '{cell}' {refusal.Message}.");
        }
    }

    private string StandardAngle(string text, Heading heading) =>
        Numbers.BareAngle(text) is not (var before, var number, var after) ? Words.WithAngleSigns(text) : UnitOfAngle(heading) switch
        {
            PackedAngles.Unit => before + PackedAngles.Unpack(number) + after,
            var unit => before + number + unit + after,
        };

    private string UnitOfAngle(Heading heading) => heading switch
    {
        { Sign: { } sign } => sign,
        { Unit: not "" } => heading.Unit,
        _ => Angles == "gon" && Kinds.IsCoordinate(heading.Field) ? "" : Angles ?? "",
    };

    private static string InUnit(string text, string unit) =>
        unit != "" && !text.Any(sign => char.IsLetter(sign) || sign is ':' or '%') ? $"{text} {unit}" : text;

    private static string Letters(Cell value) => string.Concat(value.Text.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private Conventions With(string key, Cell value) => (key, Letters(value)) switch
    {
        ("date order", "dayfirst" or "dmy" or "ddmmyyyy" or "ddmmyy" or "daymonthyear") => this with { DateOrder = DateOrder.DayFirst },
        ("date order", "monthfirst" or "mdy" or "mmddyyyy" or "mmddyy" or "monthdayyear") => this with { DateOrder = DateOrder.MonthFirst },
        ("date order", "yearfirst" or "ymd" or "yyyymmdd" or "yymmdd" or "yearmonthday") => this with { DateOrder = DateOrder.YearFirst },
        ("date order", _) => throw new RefusalException($"date order '{value}' is not one of: day first, month first, year first."),
        ("century", "1700" or "1800" or "1900" or "2000") => this with { Century = int.Parse(Letters(value)) },
        ("century", _) => throw new RefusalException($"century '{value}' is not one of: 1700, 1800, 1900, 2000."),
        (_, "degrees" or "decimaldegrees" or "deg") => this with { Angles = "" },
        (_, "packed" or "dddmmss" or "ddmmss" or "dddmmsss") => this with { Angles = PackedAngles.Unit },
        (_, "gon" or "gons" or "grad" or "grads") => this with { Angles = "gon" },
        _ => throw new RefusalException($"angles '{value}' is not one of: degrees, packed, gon."),
    };
}
