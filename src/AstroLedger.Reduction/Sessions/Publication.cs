using static AstroLedger.Reduction.Figures;

namespace AstroLedger.Reduction;

/// <summary>A value that was published at the time, from Greenwich and from the north, whatever its book counts from.</summary>
internal sealed record Publication(string Quantity, string? Mark, HeaderLine Line, Angle Value)
{
    /// <summary>What a navigator's tables may cost.</summary>
    private const double NauticalArcsec = 30;

    /// <summary>What a hand computation may cost, in the sigmas of one pointing.</summary>
    private const double HandSigmas = 1.5;

    /// <summary>Half its last figure.</summary>
    public double RoundingArcsec => Line.Value.HalfStepArcsec(60, 6, 1) ?? 0.1;

    public static List<Publication> Of(Observations read)
    {
        var (book, all) = (read.Book, new List<Publication>());
        if (book.Find(Fields.PublishedLatitude) is { } latitude)
        {
            all.Add(new(Quantities.Latitude, null, latitude, Fields.PublishedLatitude.Value(latitude.Value)));
        }

        if (book.Find(Fields.PublishedLongitude) is { } longitude)
        {
            all.Add(new(Quantities.Longitude, null, longitude, book.GreenwichLongitude(Fields.PublishedLongitude)!.Value.Signed()));
        }

        foreach (var mark in read.Marks)
        {
            if (book.Find(Fields.PublishedAzimuth, mark) is { } azimuth)
            {
                var fromNorth = book.FromNorth(Fields.PublishedAzimuth.Value(azimuth.Value))!.Value;
                all.Add(new(Quantities.Azimuth(mark), mark, azimuth, fromNorth.Positive()));
            }
        }

        return all;
    }

    /// <summary>Sets published, as recorded and present values side by side, and says where the first two differ beyond rounding.</summary>
    public static SessionResult Compare(Reduced session, SessionResult result)
    {
        var published = Of(session.Model.Read);
        if (published.Count == 0 || session.Method is PublishedValues)
        {
            return result;
        }

        var repeated = session.Under(new Constants(BuiltInConstants.Find(BuiltInConstants.AsRecordedAlias)!));
        var original = repeated is null ? null : ResultWriter.Write(repeated, []);
        PublishedValue SideBySide(Publication one) =>
            new(one.Quantity, one.Value.Degrees, one.In(original)?.Degrees, one.In(result)?.Degrees);
        var findings = result.Findings.Concat(published.SelectMany(one => one.Check(session, original)));
        return result with { Published = [.. published.Select(SideBySide)], Findings = Finding.Ranked([.. findings]) };
    }

    private Angle? In(SessionResult? result) => result?.Values().FirstOrDefault(value => value.Quantity == Quantity).Value?.Angle;

    private IEnumerable<Finding> Check(Reduced session, SessionResult? original)
    {
        var read = session.Model.Read;
        var byHand = read.IsNautical ? NauticalArcsec : HandSigmas * session.Model.Precision.Altitude(read.Sights[0]);
        var gain = Math.Max(1, Math.Abs(session.Solution[Quantity]?.Effects.Vertical ?? 0));
        if ((Value - In(original))?.Signed().Arcseconds is { } off && Math.Abs(off) > RoundingArcsec + byHand * gain)
        {
            yield return Finding.Warning("published-differs", [Line.Line],
                $"The published value is {Size(off)} from what these readings and this almanac give. "
                + "The original arithmetic is at fault, or it rests on other readings.");
        }
    }
}
