namespace AstroLedger.Reduction;

/// <summary>What a session asks of any set of constants: enough to tell, without its readings, whether a change can touch it.</summary>
/// <param name="Targets">The bodies that it names, each once.</param>
/// <param name="Subjects">What its header has under the keys by which corrections find it.</param>
public sealed record Footprint(DaySpan? Days, IReadOnlyList<string> Targets, bool HasAlmanac, IReadOnlyDictionary<string, string> Subjects)
{
    /// <summary>Its days are rough, and its almanac and its signals lie a little beside them.</summary>
    private const int MarginDays = 2;

    /// <summary>A leap second further from a session than this lies between no two signals that give its clock correction.</summary>
    private const int SignalDays = 70;

    /// <summary>That of a book which cannot be read has no days.</summary>
    public static Footprint Of(FieldBook book)
    {
        try
        {
            return Of(book, BookSummary.Of(book).Days);
        }
        catch (BookException)
        {
            return Of(book, null);
        }
    }

    public static Footprint Of(FieldBook book, DaySpan? days)
    {
        var targets = book.In(Table.Sights).Select(row => row.Text(Fields.Target)).OfType<string>()
            .ExceptBy(book.MarkNames().Select(Names.Key), Names.Key);
        var subjects = Enum.GetValues<CorrectionKind>().Select(Correction.KeyOf).Where(key => book.Text(key) is not null);
        return new(days, [.. targets], book.In(Table.Almanac).Any(), subjects.ToDictionary(key => key.Name, key => book.Text(key)!));
    }

    /// <summary>Whether the sets differ in something that every session takes.</summary>
    public static bool AreAllTouched(Constants from, Constants to) => TakenByAll(from.Set.Parts) != TakenByAll(to.Set.Parts);

    /// <summary>Where two sets differ in corrections alone, the days within which a session must begin to be touched.</summary>
    public static DaySpan? Reach(Constants from, Constants to)
    {
        var (was, now) = (from.Set.Parts, to.Set.Parts);
        var changed = Correction.OnlyIn(was, now).Concat(Correction.OnlyIn(now, was)).ToList();
        var origin = Calendar.Date(0).DayNumber;
        return changed.Count == 0 || Part.All.Any(part => part.Differs(was, now))
            ? null
            : new DaySpan(changed.Min(one => one.From.DayNumber) - origin - 1, changed.Max(one => one.To.DayNumber) - origin + 2);
    }

    /// <summary>Where this is false, the session has the same values under both, bit for bit.</summary>
    public bool IsTouched(Constants from, Constants to) => from.Hash != to.Hash && !Taken(from).SequenceEqual(Taken(to));

    /// <summary>All that the session takes from a set, as values that can be compared.</summary>
    private IEnumerable<object?> Taken(Constants constants)
    {
        var parts = constants.Set.Parts;
        yield return (TakenByAll(parts), HasAlmanac && parts.UsesAlmanac);
        yield return string.Join('\t', parts.Corrections.Where(one => one.AppliesTo(this)).Select(one => one.Content()));
        foreach (var target in Targets)
        {
            yield return BodyTaken(target, constants);
        }

        if (Days is { } days)
        {
            var (first, last) = ((int)Math.Floor(days.First) - MarginDays, (int)Math.Ceiling(days.Last) + MarginDays);
            yield return string.Join(' ', new EphemerisFiles().Serving(new DaySpan(first, last), parts));
            yield return (LeapsBy(first - SignalDays, constants), LeapsBy(last + SignalDays, constants));
            for (var day = first; day <= last; day++)
            {
                yield return OrientationOn(day, constants);
            }
        }
    }

    private static (string, string, bool, bool, bool, bool) TakenByAll(ConstantsParts parts) => (
        Part.Hashes(parts.OtherFiles?.OrderBy(kind => kind.Key, StringComparer.Ordinal).SelectMany(kind => kind.Value) ?? []),
        string.Join('\t', ModelChoice.All.Where(choice => choice.TouchesAll).Select(choice => choice.In(parts))),
        parts.AppliesDiurnalAberration, parts.AppliesUt1, parts.AppliesPolarMotion, parts.UsesHeaderPosition);

    /// <summary>A body that was not recognised in the field may turn out to be any.</summary>
    private static object BodyTaken(string target, Constants constants) => constants.Sky.Find(target) switch
    {
        null => (constants.Sky.SolarRadiusKm, string.Join(' ', constants.Set.Parts.Catalogues.Select(file => file.Sha256))),
        var sun when sun == SolarSystemBody.Sun => constants.Sky.SolarRadiusKm,
        var body => body,
    };

    private static double LeapsBy(int day, Constants constants) => constants.Sky.Earth.LeapSeconds.TaiMinusUtc(new UtcInstant(day, 0));

    /// <summary>The values themselves, since a newer series repeats most rows of an older one.</summary>
    private static Moment? OrientationOn(int day, Constants constants)
    {
        try
        {
            return constants.Sky.Earth.At(new UtcInstant(day, Sky.Days.Seconds / 2));
        }
        catch (RefusalException)
        {
            return null;
        }
    }
}
