using AstroLedger.FieldBooks.Values;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.Writing;

/// <summary>
/// Spells a reading so that it means the same in a file with no conventions. It keeps its own spelling, unless that
/// relied on a unit in a heading or on a key such as <c>angles</c> or <c>date order</c>.
/// </summary>
internal static class ReadingWriter
{
    /// <summary>An exact angle is in microarcseconds, and an exact measure in millionths of its unit.</summary>
    private const int Millionths = 1_000_000;

    /// <summary>The units that measures are stored in. Only the right one reads back to the same number.</summary>
    private static readonly string[] StoredUnits = ["m", "C", "hPa", "%", "kn", "nmi", ""];

    private static readonly CellReader PlainReader = new(new Conventions());

    public static string Spell(Field field, Reading reading)
    {
        if (ValueKinds.Classify(field) == ValueKind.Text)
        {
            return TextEscape.Escape(reading.Written);
        }

        var tidied = Numbers.WithPoints(Words.WithStandardUnits(Words.WithPlainSigns(reading.Written)));
        string[] candidates = [reading.Written, tidied, .. StandardSpellings(field, reading, tidied)];
        return Array.Find(candidates, candidate => ReadsBack(field, candidate, reading))
            ?? throw new InvalidOperationException($"No spelling of {field} '{reading.Written}' reads back the same.");
    }

    /// <summary>Whether both the field alone and the reader of files understand the spelling as this reading.</summary>
    private static bool ReadsBack(Field field, string spelling, Reading reading)
    {
        try
        {
            return reading.SaysTheSameAs(field.TryRead(spelling))
                && reading.SaysTheSameAs(PlainReader.Read(new Heading(field), new Cell(spelling)));
        }
        catch (RefusalException)
        {
            return false;
        }
    }

    private static string[] StandardSpellings(Field field, Reading reading, string tidied)
    {
        var sign = reading.Exact < 0 ? "-" : "";
        decimal exact = Math.Abs(reading.Exact ?? 0);
        var seconds = exact / TimeSpan.TicksPerSecond;
        return ValueKinds.Classify(field) switch
        {
            ValueKind.Angle => [$"{tidied} gon", sign + InThreePlaces(exact / Millionths, ' ')],

            // A clock reading has a term only when it falls in a leap second.
            ValueKind.Clock when reading.Term is not null => [InLeapSecond(seconds)],
            ValueKind.Clock => [InThreePlaces(seconds, ':')],
            ValueKind.Duration => [$"{sign}{seconds}s"],
            ValueKind.DateAndTime => [$"{reading.Term} {InThreePlaces(seconds, ':')}"],
            ValueKind.Measure =>
            [
                .. StoredUnits.Select(unit => $"{tidied} {unit}"),
                .. StoredUnits.Select(unit => $"{sign}{exact / Millionths} {unit}".Trim()),
                $"{sign}{seconds}s/d",
            ],
            _ => [reading.Term ?? tidied],
        };
    }

    private static string InLeapSecond(decimal seconds) => InThreePlaces(seconds - 1, ':').Replace(":59:59", ":59:60");

    private static string InThreePlaces(decimal seconds, char separator)
    {
        var degreesOrHours = (long)(seconds / 3600);
        var minutes = (long)(seconds / 60) % 60;
        return $"{degreesOrHours}{separator}{minutes:00}{separator}{seconds % 60:00.#######}";
    }
}
