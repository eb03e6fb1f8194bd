namespace AstroLedger.Reduction;

/// <summary>The field book of a timetable: blank for the observer, or filled in without error for a rehearsal.</summary>
internal sealed class PlannedBook(Timetable timetable)
{
    /// <summary>Dip and index error, which all of a sextant's altitudes share.</summary>
    private const string CommonSigma = "0.7'";

    /// <summary>A book's date advances by itself only when a reading is over 12 hours less than the one before.</summary>
    private const double LongPauseSeconds = 11 * 3600;

    private readonly Scheme scheme = timetable.Scheme;
    private readonly PlannedInstrument instrument = timetable.Scheme.Instrument;

    public FieldBook Blank(int night) => Book(
        [.. timetable.Entries.Where(entry => entry.Night == night)],
        scheme.Sky.Clock,
        [(Fields.Instrument, scheme.Request.Instrument), (Fields.EyeHeight, scheme.Request.EyeMetres is { } eye ? $"{eye} m" : null)],
        entry => [(Fields.Remark, Reminder(entry))]);

    /// <summary>All nights in one book, with the planned errors stated. Its sights are reinstated, so that none is left out.</summary>
    public FieldBook Faultless()
    {
        static string Reading(Angle angle) => $"{angle.Degrees:0.000000000}";
        var (utc, request, weather) = (new Timepiece("UTC", Zero, scheme.Sky.Constants.Sky), scheme.Request, Weather.Standard);
        var readsVertical = instrument.Kind == InstrumentKind.Theodolite && scheme.Routine.Method is not AzimuthByHourAngle;
        var book = Book(
            [.. timetable.Entries],
            utc,
            [
                (Fields.DirectionSigma, Seconds(instrument.DirectionSigmaArcsec)),
                (Fields.AltitudeSigma, Seconds(instrument.AltitudeSigmaArcsec)),
                (Fields.PositionSigma, Seconds(request.PositionSigma?.Arcseconds)),
                (Fields.ClockSigma, $"{request.ClockSigmaSeconds:0.######}s"),
                (Fields.Temperature, $"{weather.Celsius} C"), (Fields.Pressure, $"{weather.Hectopascals} hPa"),
                (Fields.EyeHeight, $"{request.EyeMetres ?? 0} m"), (Fields.Ut1MinusUtc, "0s"),
            ],
            entry =>
            [
                (Fields.Clock, entry.Step.Body is null ? null : utc.Show(entry.Step.When).Clock),
                (Fields.Horizontal, scheme.Routine.Method is AzimuthMethod ? Reading(entry.Horizontal(entry.Step.Face)) : null),
                (Fields.Vertical,
                    readsVertical && entry.Step.Body is not null ? Reading(timetable.Vertical(entry, entry.Step.Face)) : null),
                (Fields.Altitude, instrument.Kind == InstrumentKind.Sextant ? Reading(timetable.SextantReading(entry)) : null),
                (Fields.Bearing, instrument.Kind == InstrumentKind.Compass ? Reading(entry.View.Azimuth) : null),
            ]);
        return book with { Rows = [.. book.Rows.Select(row => row with { Verdict = Verdict.Reinstated })] };
    }

    private static string? Seconds(double? arcseconds) => arcseconds is null ? null : $"{arcseconds:0.######}\"";

    private static IEnumerable<(string Name, Reading Value)> Read(IEnumerable<(Field Field, string? Text)> values) =>
        values.Where(value => value.Text is not null).Select(value => (value.Field.Name, value.Field.Read(value.Text!)));

    private string Reminder(Entry entry) => $"planned {scheme.Sky.Clock.Show(entry.Step.When).Clock}" + (entry.Step.Preset is null ? ""
        : " with the reading set to " + AngleFormat.Booked(
            instrument.Kind == InstrumentKind.Sextant ? timetable.SextantReading(entry) : timetable.Vertical(entry, entry.Step.Face), 0));

    private FieldBook Book(List<Entry> entries, Timepiece clock, (Field, string?)[] keys, Func<Entry, (Field, string?)[]> cells)
    {
        var (request, site, method) = (scheme.Request, scheme.Sky.Site, scheme.Routine.Method);
        var previous = entries.First(entry => entry.Step.Body is not null).Step.When;
        var isFixAtSea = instrument.Kind == InstrumentKind.Sextant && method is PositionMethod;
        List<HeaderLine> header =
        [
            .. Read(
            [
                (Fields.Method, method.Name), (Fields.Station, request.Station),
                (Fields.Latitude, AngleFormat.Booked(site.Latitude, 2) + (site.Latitude < Zero ? " S" : " N")),
                (Fields.Longitude, AngleFormat.Booked(site.Longitude, 2) + (site.Longitude < Zero ? " W" : " E")),
                (Fields.Height, site.HeightMetres == 0 ? null : $"{site.HeightMetres} m"),
                (Fields.Mark, method is AzimuthMethod ? request.Mark : null),
                (Fields.Date, clock.Show(previous).Date), (Fields.ClockKeeps, clock.Keeps),
                (Fields.Circle, request.Circle == default ? null : CircleName(request.Circle)),
                (Fields.CommonSigma, isFixAtSea ? CommonSigma : null), .. keys,
            ]).Select((key, i) => new HeaderLine(i + 1, key.Name, key.Value)),
        ];
        var rows = new List<Row>();
        foreach (var entry in entries)
        {
            var step = entry.Step;
            var needsDate = step.Body is not null && new Stretch(previous, step.When).Seconds > LongPauseSeconds;
            previous = step.Body is null ? previous : step.When;
            rows.Add(new Row(header.Count + rows.Count + 1, Table.Sights, Read(
            [
                (Fields.Set, $"{entry.Set}"), (Fields.Target, step.Body?.Name ?? request.Mark), (Fields.Limb, step.Limb.Name),
                (Fields.Face, step.Face.Letter()), (Fields.Date, needsDate ? clock.Show(step.When).Date : null), .. cells(entry),
            ]).ToDictionary()));
        }

        return new FieldBook(header, rows);
    }

    private static string CircleName(VerticalCircle circle) => circle switch
    {
        VerticalCircle.Altitude => "altitude",
        VerticalCircle.AltitudeRight => "altitude right",
        _ => "half-angle",
    };
}
