namespace AstroLedger.Reduction;

/// <summary>What a correction applies to. The names are stored, so none may change.</summary>
public enum CorrectionKind
{
    /// <summary>Added to the clock correction of books whose <c>time service</c> is the subject.</summary>
    Clock,

    /// <summary>A personal equation: added to the times of sights by the <c>observer</c> who is the subject.</summary>
    Observer,

    /// <summary>Added to every altitude that the <c>instrument</c> measures, on either face: flexure, or a sextant's error.</summary>
    Instrument,

    /// <summary>A change of the origin of longitudes: added to the longitudes found at the <c>station</c>.</summary>
    Longitude,
}

/// <summary>A correction that belongs to a set of constants, for the sessions that began, at Greenwich, within a span of dates.</summary>
/// <param name="Subject">A name, or <c>*</c> for every book.</param>
/// <param name="Value">A duration for a clock or an observer, an angle for the others.</param>
public sealed record Correction(CorrectionKind Kind, string Subject, DateOnly From, DateOnly To, Reading Value)
{
    private static readonly Field<double> Duration = new("value", Places.Header, TimeNotations.Duration(3600));
    private static readonly Field<Angle> Arc = new("value", Places.Header, Notations.SmallAngle(-1, 1));

    /// <summary>The header key in which a book names the subject.</summary>
    public static Field KeyOf(CorrectionKind kind) => kind switch
    {
        CorrectionKind.Clock => Fields.TimeService,
        CorrectionKind.Observer => Fields.Observer,
        CorrectionKind.Instrument => Fields.Instrument,
        _ => Fields.Station,
    };

    public static Reading ReadValue(CorrectionKind kind, string text) => IsOfTime(kind) ? Duration.Read(text) : Arc.Read(text);

    /// <summary>The corrections of one set that another lacks.</summary>
    public static IEnumerable<Correction> OnlyIn(ConstantsParts set, ConstantsParts other) =>
        set.Corrections.ExceptBy(other.Corrections.Select(one => one.Content()), one => one.Content());

    internal bool AppliesTo(FieldBook book, DaySpan? days) => AppliesTo(book.Text(KeyOf(Kind)), days);

    internal bool AppliesTo(Footprint session) => AppliesTo(session.Subjects.GetValueOrDefault(KeyOf(Kind).Name), session.Days);

    /// <summary>In a fixed spelling, on which the hash of a set rests.</summary>
    public string Content() => $"{Kind.Word()} {From:O} {To:O} {Value.Exact} {Names.Key(Subject)}";

    public override string ToString() => $"{Kind.Word()} {Subject}, {From:O} to {To:O}: {Value.Written}";

    internal double Seconds() => IsOfTime(Kind) ? Duration.Value(Value) : 0;

    internal Angle Angle() => IsOfTime(Kind) ? Zero : Arc.Value(Value);

    private bool AppliesTo(string? named, DaySpan? days) =>
        days is { First: var first } && (Subject == "*" || Names.Same(Subject, named))
        && Calendar.Date(first) is var date && date >= From && date <= To;

    private static bool IsOfTime(CorrectionKind kind) => kind is CorrectionKind.Clock or CorrectionKind.Observer;
}
