using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Earth;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Carrying;

/// <summary>
/// Brings the old values of one book to the constants in force: today's stars, UT1, the conventional pole, and the
/// station's own height. What cannot be applied becomes a doubt. It keeps what it has read, and what it has to say.
/// </summary>
/// <param name="position">Where the values were observed.</param>
internal sealed class Carrier(ForwardModel model, PartialPosition position)
{
    /// <summary>A table of zones is taken to hold this far beyond its last row.</summary>
    private const double ZoneReachDegrees = 10;

    private readonly FieldBook book = model.Observations.Book;

    /// <summary>What an abstract does not say was not applied. What a publication does not say is unknown.</summary>
    private readonly bool isAbstract = model.Observations.Abstract.Count > 0;

    /// <summary>Those of the constants that are for this book's subjects, on any dates.</summary>
    private readonly List<Correction> corrections =
        [.. model.Constants.Set.Parts.Corrections.Where(correction => correction.IsFor(model.Observations.Book))];

    private readonly Dictionary<QuantityKind, ZoneCorrections> zonesByKind = [];
    private readonly List<Finding> findings = [];

    public IEnumerable<Finding> Findings => findings;

    /// <summary>The keys that the values depend on, whether or not the book gives them.</summary>
    public HashSet<Field> KeysRead { get; } = [];

    /// <summary>The zones that were applied, or that only these constants leave aside.</summary>
    public HashSet<ZoneCorrections> ZonesInUse { get; } = [];

    /// <summary>Whether today's pole was wanted for some value, and the constants have none.</summary>
    public bool LacksPole { get; private set; }

    /// <summary>Whether any value rests on Earth orientation that is predicted or not yet known.</summary>
    public bool IsProvisional { get; private set; }

    private OldConstants Kept => model.Constants.Kept;

    public NewValue Carry(OldValue old)
    {
        var earth = new Lazy<EarthOnDates>(() => ReadEarth(old.When), isThreadSafe: false);
        (string Cause, Allowance Allowance)[] all =
        [
            (Causes.Catalogue, old.Stars.Count > 0 ? new Allowance(old.ByStarsArcsec, 0) : ByZones(old)),
            (Causes.Ut1, ByTimeScale(old, earth)),
            (Causes.Correction, ByCorrections(old)),
            (Causes.Pole, ByPole(old, earth)),
            (Causes.SeaLevel, old.Quantity == Quantity.Latitude ? BySeaLevel(old.Value) : default),
        ];
        return new NewValue(
            old,
            [.. all.Select(one => new CarriedPart(one.Cause, one.Allowance.Arcsec)).Where(part => part.Arcsec != 0)],
            [.. all.Select(one => new BudgetItem(one.Cause, one.Allowance.DoubtArcsec))]);
    }

    /// <summary>The pole of the old reduction: that of a set's first row, else the header's.</summary>
    /// <exception cref="BookException">Only one of its coordinates is given.</exception>
    public Pole? ReadOldPole(Row? row)
    {
        var isInRow = row?.HasAny([ArchiveFields.PoleX, ArchiveFields.PoleY]) == true;
        Angle? Read(Field<Angle> field) => isInRow ? row!.Get(field) : book.Get(field);
        BookException Lacking(Field missing, Field given) => BookException.Missing(
            isInRow ? row!.Line : model.Observations.LineOf(given), missing, $"{given} needs its {missing}.");
        return (Read(ArchiveFields.PoleX), Read(ArchiveFields.PoleY)) switch
        {
            (null, null) => null,
            ({ } x, { } y) => new Pole(x, y),
            (null, _) => throw Lacking(ArchiveFields.PoleX, ArchiveFields.PoleY),
            _ => throw Lacking(ArchiveFields.PoleY, ArchiveFields.PoleX),
        };
    }

    /// <summary>An old pole that is given was applied, unless the header denies it.</summary>
    public bool TakesBackPole(OldValue old) => old.Pole is not null && book.Get(ArchiveFields.PoleApplied) != false;

    private Allowance ByZones(OldValue old)
    {
        KeysRead.Add(ArchiveFields.CatalogueSystem);
        if (!zonesByKind.TryGetValue(old.Quantity.Kind, out var zones))
        {
            zones = zonesByKind[old.Quantity.Kind] = new ZoneCorrections(book, old.Quantity.Kind);
        }

        if (Kept.HasFlag(OldConstants.Catalogue))
        {
            ZonesInUse.Add(zones);
            return default;
        }

        var onSkyArcsec = OldDoubts.OfCatalogueArcsec(book.Text(ArchiveFields.CatalogueSystem), old.When.First);
        var doubtArcsec = old.Quantity == Quantity.Latitude ? onSkyArcsec : onSkyArcsec / CosLatitude();
        if (zones.IsEmpty || !HasPosition(position.Latitude, zones.Rows.First().Line, "The zones need"))
        {
            return Allowance.OnlyDoubt(doubtArcsec);
        }

        var latitude = position.Latitude!.Value;
        if (zones.DegreesBeyond(latitude) > ZoneReachDegrees)
        {
            Say(Finding.Warning(
                "zones-do-not-reach",
                [zones.Rows.First().Line],
                $"The zones end {zones.DegreesBeyond(latitude):0}° short of the latitude, and are not applied."));
            return Allowance.OnlyDoubt(doubtArcsec);
        }

        ZonesInUse.Add(zones);
        return new Allowance(zones.ArcsecAt(latitude), doubtArcsec * OldDoubts.ShareLeftByZones);
    }

    private Allowance ByTimeScale(OldValue old, Lazy<EarthOnDates> earth)
    {
        if (old.ByHourAngle == 0)
        {
            return default;
        }

        var time = Read(ArchiveFields.TimeUsed, assumed: TimeUsed.Ut1);
        if (!model.Constants.Sky.AppliesUt1)
        {
            return default;
        }

        if (time == TimeUsed.Ut2 && old.When.Last < SeasonalRotation.FirstDay)
        {
            Say(Finding.Warning(
                "ut2-too-early",
                [model.Observations.LineOf(ArchiveFields.TimeUsed)],
                "UT2 came into use in 1956. It is allowed for as the header says, but check that, and the date."));
        }

        var turn = time is TimeUsed.Ut2 or TimeUsed.Utc ? earth.Value.TurnBeyond(time.Value) : default;
        var isCorrected = corrections.Exists(
            correction => correction.Kind == CorrectionKind.Clock && correction.ShareOf(old.Dates) == 1);
        var scaleSeconds = time switch
        {
            null => OldDoubts.OfTimeScaleSeconds(old.When.First),
            TimeUsed.Utc when earth.Value.IsAfterTables => OldDoubts.Ut1Seconds,
            _ => 0,
        };
        var doubtSeconds = double.Hypot(scaleSeconds, OldDoubts.OfSignalsSeconds(old.When.First, isCorrected));
        var doubtArcsec = double.Hypot(turn.DoubtArcsec, EarthOnDates.TurnArcsec(doubtSeconds));
        return (turn with { DoubtArcsec = doubtArcsec }) * old.ByHourAngle;
    }

    /// <summary>A correction that covers a part of a value's month or year is applied in that proportion.</summary>
    private Allowance ByCorrections(OldValue old)
    {
        var sum = default(Allowance);
        foreach (var correction in corrections)
        {
            var wholeArcsec = (correction.Kind, old.Quantity.Kind) switch
            {
                (CorrectionKind.Latitude, QuantityKind.Latitude)
                    or (CorrectionKind.Longitude, QuantityKind.Longitude)
                    or (CorrectionKind.Azimuth, QuantityKind.Azimuth) => correction.Angle().Arcseconds,
                _ => EarthOnDates.TurnArcsec(correction.Seconds()) * old.ByHourAngle,
            };
            var share = correction.ShareOf(old.Dates);
            var part = new Allowance(share, DoubtArcsec: Math.Sqrt(share * (1 - share))) * wholeArcsec;
            sum = new Allowance(sum.Arcsec + part.Arcsec, double.Hypot(sum.DoubtArcsec, part.DoubtArcsec));
            if (part.DoubtArcsec > 0)
            {
                Say(Finding.Note(
                    "correction-in-part",
                    [model.Observations.LineOf(Fields.Date)],
                    $"The correction '{correction}' covers {100 * share:0} % of the days from {old.Dates}. "
                    + "That much of it is applied, and the doubt is in the budget."));
            }
        }

        return sum;
    }

    private Allowance ByPole(OldValue old, Lazy<EarthOnDates> earth)
    {
        KeysRead.Add(ArchiveFields.PoleApplied);
        var wasApplied = TakesBackPole(old) ? true : Read(ArchiveFields.PoleApplied, assumed: false);
        if (!model.Constants.Sky.AppliesPolarMotion)
        {
            return default;
        }

        var factor = old.Quantity.Kind switch
        {
            QuantityKind.Latitude => 1,
            QuantityKind.Longitude => position.Latitude is { } latitude ? Tan(latitude) : 1,
            _ => 1 / CosLatitude(),
        };
        var doubtArcsec = wasApplied == true ? OldDoubts.OfPoleOriginArcsec(old.When.First) : OldDoubts.PoleArcsec;
        var canBeApplied = (wasApplied == false || TakesBackPole(old))
            && HasPosition(position.Site, model.Observations.LineOf(ArchiveFields.PoleApplied), "The pole needs")
            && IsPoleKnown(earth.Value);
        if (!canBeApplied)
        {
            return Allowance.OnlyDoubt(doubtArcsec) * factor;
        }

        var longitude = position.Longitude!.Value;
        double ComponentArcsec(Pole pole) => old.Quantity == Quantity.Latitude
            ? (pole.X * Cos(longitude) - pole.Y * Sin(longitude)).Arcseconds
            : (pole.X * Sin(longitude) + pole.Y * Cos(longitude)).Arcseconds;
        var today = earth.Value.Pole(ComponentArcsec);
        var theirsArcsec = TakesBackPole(old) ? ComponentArcsec(old.Pole!.Value) : 0;
        return (today with { Arcsec = theirsArcsec - today.Arcsec }) * factor;
    }

    private Allowance BySeaLevel(Angle latitude)
    {
        var wasApplied = Read(ArchiveFields.SeaLevelApplied, assumed: false);
        if (wasApplied == false)
        {
            return default;
        }

        KeysRead.Add(Fields.Height);
        var heightMetres = book.Get(Fields.Height);
        if (wasApplied == true && heightMetres is null)
        {
            Say(Finding.Warning(
                "height-missing",
                [model.Observations.LineOf(ArchiveFields.SeaLevelApplied)],
                "The reduction to sea level cannot be undone without the station's height. Add it to the header."));
        }

        var arcsec = NormalPlumbLine.CurvatureArcsec(latitude, heightMetres ?? 0);
        var allowance = wasApplied == true ? new Allowance(arcsec, 0) : Allowance.OnlyDoubt(Math.Abs(arcsec));
        return Kept.HasFlag(OldConstants.SeaLevel) ? default : allowance;
    }

    /// <param name="assumed">What holds in an abstract that does not say.</param>
    private T? Read<T>(Field<T> key, T assumed)
        where T : struct
    {
        KeysRead.Add(key);
        if (book.Get(key) is { } stated)
        {
            return stated;
        }

        if (!isAbstract)
        {
            return null;
        }

        var words = assumed is TimeUsed ? "UT1" : "no";
        Say(Finding.Note(
            "assumed", [model.Observations.LineOf(key)], $"The header has no '{key}', which is taken as {words}."));
        return assumed;
    }

    private EarthOnDates ReadEarth(DaySpan when)
    {
        var earth = new EarthOnDates(model.Constants.Sky, when);
        IsProvisional |= earth.IsPredicted || earth.IsAfterTables;
        return earth;
    }

    private bool IsPoleKnown(EarthOnDates earth)
    {
        if (!earth.IsPoleKnown)
        {
            LacksPole = true;
            var advice = earth.IsAfterTables ? "Use newer IERS files." : EarthOrientation.WhereToGetEarlyPole;
            Say(Finding.Note(
                "unknown-pole",
                [model.Observations.LineOf(Fields.Date)],
                $"The constants have no pole for this date, so today's is not applied, which may cost 0.5″. {advice}"));
        }

        return earth.IsPoleKnown;
    }

    private bool HasPosition<T>(T? needed, int line, string whatNeeds)
        where T : struct
    {
        if (needed is null)
        {
            Say(Finding.Warning(
                "position-missing",
                [line],
                $"{whatNeeds} the station's position. Add a latitude and a longitude; a guess from a map will do."));
        }

        return needed is not null;
    }

    /// <summary>With no latitude at all, that of 45°.</summary>
    private double CosLatitude() => Cos(position.Latitude ?? Right / 2);

    private void Say(Finding finding)
    {
        if (!findings.Exists(said => said.Message == finding.Message))
        {
            findings.Add(finding);
        }
    }
}
