namespace AstroLedger.Reduction;

/// <summary>
/// The values that were published at the time. As a method it records those whose readings are lost; beside any other method they
/// check the original arithmetic.
/// </summary>
internal sealed class PublishedValues() : Method("published")
{
    public override bool FindsItself => true;

    public override bool GivesLatitude => true;

    public override bool GivesLongitude => true;

    public override string? Lacks(Sight sight) => null;

    public override Solution Solve(ForwardModel model)
    {
        var (read, sigma) = (model.Read, model.Read.Book.Get(Fields.PublishedSigma)?.Arcseconds);
        List<Determination> values =
        [
            .. Of(read).Select(one => new Determination(one.Quantity, one.Value, sigma, 0, sigma ?? one.StepArcsec, default, []) { Mark = one.Mark }),
        ];
        if (values.Count == 0 || read.Sights.Count > 0 || read.Days is null)
        {
            throw new BookException(
                read.LineOf(Fields.Method), "the method published takes a date, and a published latitude, longitude or azimuth, and no sights.");
        }

        var solution = new Solution(new Screening([], 0, 0, false, null), model.Site, values);
        return solution with
        {
            Site = new Site(solution[Quantities.Latitude]?.Value ?? model.Site.Latitude, solution[Quantities.Longitude]?.Value ?? model.Site.Longitude),
            Findings = [new Finding("readings-lost", Severity.Note, [read.LineOf(Fields.Method)], "Published values without readings: they cannot be checked or re-reduced.")],
        };
    }

    /// <summary>Sets published, as recorded and present values side by side, and says where the first two differ beyond rounding.</summary>
    public static SessionResult Compare(Reduced session, SessionResult result)
    {
        var (read, published) = (session.Model.Read, Of(session.Model.Read));
        if (published.Count == 0 || session.Method is PublishedValues)
        {
            return session.Method is PublishedValues ? result with { ReadingsLost = true } : result;
        }

        var original = session.Under(new Constants(BuiltInConstants.Find(BuiltInConstants.AsRecordedAlias)!)) is { } again ? ResultWriter.Write(again, []) : null;
        Angle? Value(SessionResult? of, string quantity) => of?.Values().FirstOrDefault(value => value.Quantity == quantity).Value?.Angle;
        var wrong =
            from one in published
            let off = (one.Value - Value(original, one.Quantity))?.Signed().Arcseconds
            let gain = Math.Max(1, Math.Abs(session.Solution[one.Quantity]?.Effects.Vertical ?? 0))
            where off is { } size && Math.Abs(size) > one.StepArcsec + (read.IsNautical ? 30 : 1.5 * session.Model.Precision.Altitude(read.Sights[0])) * gain
            select new Finding(
                "published-differs",
                Severity.Warning,
                [one.Line],
                $"The published value is {Codes.Size(off!.Value)} from what these readings and this almanac give. The original arithmetic is at fault, "
                + "or it rests on other readings.");
        return result with
        {
            Published = [.. published.Select(one => new PublishedValue(one.Quantity, one.Value.Degrees, Value(original, one.Quantity)?.Degrees, Value(result, one.Quantity)?.Degrees))],
            Findings = [.. result.Findings.Concat(wrong).OrderByDescending(finding => finding.Severity)],
        };
    }

    /// <summary>From Greenwich and from the north, whatever the book counts from.</summary>
    private static List<(string Quantity, string? Mark, int Line, Angle Value, double StepArcsec)> Of(Observations read)
    {
        var book = read.Book;
        (string Quantity, string? Mark, HeaderLine? Line, Angle? Value)[] all =
        [
            (Quantities.Latitude, null, book.Find(Fields.PublishedLatitude), book.Get(Fields.PublishedLatitude)),
            (Quantities.Longitude, null, book.Find(Fields.PublishedLongitude), book.GreenwichLongitude(Fields.PublishedLongitude)?.Signed()),
            .. read.Marks.Select(mark => (Quantities.Azimuth(mark), (string?)mark, book.Find(Fields.PublishedAzimuth, mark),
                (book.Get(Fields.PublishedAzimuth, mark) + (book.Get(Fields.AzimuthsFromSouth) == true ? Straight : Zero))?.Positive())),
        ];
        static double Step(long exact) => exact % 60_000_000 == 0 ? 30 : exact % 6_000_000 == 0 ? 3 : exact % 1_000_000 == 0 ? 0.5 : 0.1;
        return [.. all.Where(one => one.Line is not null).Select(one => (one.Quantity, one.Mark, one.Line!.Line, one.Value!.Value, Step(one.Line.Value.Exact!.Value)))];
    }
}
