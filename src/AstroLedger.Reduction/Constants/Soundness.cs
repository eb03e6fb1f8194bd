namespace AstroLedger.Reduction;

/// <summary>The checks of a new set that no reader of a single file makes.</summary>
public static class Soundness
{
    /// <summary>Refuses a set whose new files are damaged within, or at odds with its other files.</summary>
    public static void Require(ConstantsParts parts, ConstantsParts basis)
    {
        foreach (var file in parts.Ephemerides.Except(basis.Ephemerides))
        {
            ReferenceData.Ephemerides.Of(file).Value.RequireSound();
        }

        var (last, known) = (LastStep(parts), LastStep(basis));
        if (last < known)
        {
            throw new RefusalException(
                $"{parts.LeapSeconds.Name}: it is cut short or out of date: it lacks the leap second before {Days.Text(known)}.");
        }

        foreach (var file in parts.EarthOrientation.Except(parts.LeapSeconds == basis.LeapSeconds ? basis.EarthOrientation : []))
        {
            RequireSameLeapSeconds(file, parts);
        }
    }

    private static int LastStep(ConstantsParts parts) => ReferenceData.LeapTables.Of(parts.LeapSeconds).Value.LastStep;

    /// <summary>ΔT runs smoothly. It jumps by a second where a series has a leap second that the table lacks, or the reverse.</summary>
    private static void RequireSameLeapSeconds(SourceFile file, ConstantsParts parts)
    {
        var series = ReferenceData.Series.Of(file);
        var earth = new EarthOrientation([series], ReferenceData.LeapTables.Of(parts.LeapSeconds), []);
        for (var day = (int)series.Value.Span.First; day < series.Value.Span.Last; day++)
        {
            var (morning, evening) = (earth.At(new UtcInstant(day, 0)), earth.At(new UtcInstant(day, Days.Seconds - 1)));
            if (Math.Abs(evening.DeltaTSeconds - morning.DeltaTSeconds) > 0.5)
            {
                throw new RefusalException(
                    $"{file.Name} and {parts.LeapSeconds.Name} disagree on whether {Days.Text(day)} ended with a leap second. "
                    + "Give Earth orientation and leap seconds of the same date.");
            }
        }
    }
}
