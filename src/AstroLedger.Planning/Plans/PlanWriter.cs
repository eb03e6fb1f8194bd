namespace AstroLedger.Reduction;

/// <summary>Writes a timetable out as a plan.</summary>
internal sealed class PlanWriter(Timetable timetable)
{
    private readonly Scheme scheme = timetable.Scheme;
    private readonly LocalSky sky = timetable.Scheme.Sky;
    private readonly PlannedInstrument instrument = timetable.Scheme.Instrument;

    /// <param name="passedOver">Why the method's better targets were not taken.</param>
    public static Plan Write(Timetable timetable, IReadOnlyList<Finding> passedOver) => new PlanWriter(timetable).Write(passedOver);

    private Plan Write(IReadOnlyList<Finding> passedOver)
    {
        var (routine, books) = (scheme.Routine, new PlannedBook(timetable));
        var isMark = timetable.Entries.ToLookup(entry => entry.Step.Body is null);
        return new Plan(
            routine.Method.Name, routine.Targets, $"{routine.Limits}", sky.Site.Latitude.Degrees, sky.Site.Longitude.Degrees,
            sky.Clock.Keeps, sky.Constants.Name, instrument, timetable.Sets.Count, timetable.Rehearsal.Errors,
            [.. timetable.Nights.Select((night, i) => Night(i + 1, night.Outlook, night.Rounds))],
            [.. isMark[false].Select(AtBody)],
            [.. isMark[true].Select(AtMark)],
            [.. routine.Ephemeris(timetable.Nights[0].Outlook, timetable.Sets.Select(set => set.Round)).Select(Row)],
            [.. Caveats(), .. passedOver])
        {
            Books = [.. Enumerable.Range(1, timetable.Nights.Count).Select(books.Blank)],
        };
    }

    private PlannedNight Night(int number, Outlook outlook, List<Round> rounds) => new(
        number,
        sky.Clock.Show(rounds[0].Sights.First().When).Date,
        rounds.Count,
        [
            .. scheme.Routine.Windows(outlook).Select(window =>
                new Window(sky.Clock.Utc(window.From), sky.Clock.Utc(window.To), Clock(window.From), Clock(window.To))),
        ]);

    private PlannedPointing AtBody(Entry entry)
    {
        var (body, when) = (entry.Step.Body!, entry.Step.When);
        var (centre, magnitude) = (sky.See(body, when), Math.Round(sky.Magnitude(body, when), 1));
        return new PlannedPointing(
            entry.Night, entry.Set, body.Name, sky.Clock.Utc(when), Clock(when), centre.Azimuth.Degrees, centre.ZenithDistance.Degrees,
            magnitude)
        {
            Face = entry.Step.Face.Letter(),
            Limb = entry.Step.Limb.Name,
            NorthReadingDegrees = instrument.Kind == InstrumentKind.Theodolite ? Math.Round(entry.NorthReading.Degrees) : null,
            Left = Setting(entry, Face.Left),
            Right = Setting(entry, Face.Right),
            SextantDegrees = instrument.Kind == InstrumentKind.Sextant ? timetable.SextantReading(entry).Degrees : null,
        };
    }

    private MarkPointing AtMark(Entry entry) => new(
        entry.Night, entry.Set, scheme.Request.Mark, sky.Clock.Utc(entry.Step.When), Clock(entry.Step.When),
        entry.Step.Face.Letter()!,
        scheme.Request.MarkAzimuth is null ? null : entry.Horizontal(entry.Step.Face).Degrees);

    private EphemerisRow Row((Body Body, Ut1Instant When) place)
    {
        var entry = timetable.Enter(0, 0, new Step(place.Body, Face.Mean, default, place.When), Zero);
        var (when, sidereal) = (entry.Step.When, new Timepiece("local sidereal", sky.Site.Longitude, sky.Constants.Sky));
        return new EphemerisRow(
            place.Body.Name, sky.Clock.Utc(when), sky.Clock.Show(when).Date, Clock(when), sidereal.Show(when).Clock,
            entry.View.Azimuth.Degrees, entry.View.ZenithDistance.Degrees, Setting(entry, Face.Left), Setting(entry, Face.Right),
            timetable.Nights[0].Outlook.Shows(place.Body, when, byDay: instrument.Kind == InstrumentKind.Theodolite));
    }

    private CircleSetting? Setting(Entry entry, Face face) =>
        instrument.Kind == InstrumentKind.Theodolite ? new(entry.Horizontal(face).Degrees, timetable.Vertical(entry, face).Degrees) : null;

    private string Clock(Ut1Instant when) => sky.Clock.Show(when).Clock;

    private List<Finding> Caveats()
    {
        List<Finding> findings =
            [.. timetable.Rehearsal.Findings, .. scheme.Routine.Caveats(sky.Site.Latitude), .. instrument.Caveats(scheme.Request)];
        if (timetable.Sets.Count < timetable.Wanted)
        {
            findings.Insert(0, new("too-few-sets", Severity.Warning, [],
                $"Only {timetable.Sets.Count} of the {timetable.Wanted} sets fit into {Planner.MostNights} nights."));
        }

        if (instrument.Kind == InstrumentKind.Sextant && scheme.Request.EyeMetres is null)
        {
            findings.Add(new("no-eye-height", Severity.Note, [], "Without eye-height the sextant's settings leave out the dip."));
        }

        if (instrument.Kind == InstrumentKind.Theodolite
            && sky.Clock.MomentOf(timetable.Entries[^1].Step.When).Source == OrientationSource.AfterTables)
        {
            findings.Add(new("unknown-orientation", Severity.Note, [], "The date is after the tables of Earth orientation. The promised "
                + "accuracy holds if the broadcast UT1 − UTC is booked under ut1-utc, or the book is reduced with newer IERS files."));
        }

        return findings;
    }
}
