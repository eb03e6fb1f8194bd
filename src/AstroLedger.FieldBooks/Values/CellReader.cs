using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.Values;

/// <summary>
/// Makes a reading of a cell. It first rewrites the cell in the standard notation, by the file's conventions and the
/// heading's unit, and then lets the field read that. The reading keeps the text as it was written.
/// </summary>
internal sealed class CellReader(Conventions conventions)
{
    /// <summary>Longer text is no value of any kind, and goes straight to its field to be refused.</summary>
    private const int LongestValue = 1000;

    /// <summary>These are printed with the sign ±.</summary>
    private static readonly Field[] PublishedErrors =
        [Fields.PublishedSigma, ArchiveFields.LatitudeSigma, ArchiveFields.LongitudeSigma, ArchiveFields.AzimuthSigma];

    public Reading Read(Heading heading, Cell cell)
    {
        var field = heading.Field;
        if (cell.IsError)
        {
            var refusal = new RefusalException(
                "is a spreadsheet's error. Format the cell as text, and enter the value again");
            throw refusal.About(field.Name, cell.Text);
        }

        var written = TextEscape.Unescape(cell.Text);
        if (heading.Kind == ValueKind.Text)
        {
            return ReadText(field, written);
        }

        if (field == Fields.Grid)
        {
            return field.Read(Words.StandardiseZone(written) ?? written, written);
        }

        string standard;
        try
        {
            standard = Standardise(heading, written, cell.IsNumber);
        }
        catch (RefusalException refusal)
        {
            throw refusal.About(field.Name, written);
        }

        return field.Read(standard, written);
    }

    private static Reading ReadText(Field field, string written)
    {
        // A name that was wrapped in its cell is still one line.
        if (field != Fields.Remark && written.AsSpan().ContainsAny('\n', '\t'))
        {
            written = string.Join(' ', written.Split(['\n', '\t'], StringSplitOptions.TrimEntries));
        }

        var reading = field.Read(written);
        if (field != Fields.Set)
        {
            return reading;
        }

        // Two labels that look alike must not split one set in two.
        var label = Words.WithPlainSigns(reading.Written);
        return label == reading.Written ? reading : reading with { Term = label };
    }

    /// <remarks>A refusal's message continues a sentence that begins with the field and the value.</remarks>
    private string Standardise(Heading heading, string written, bool isNumber)
    {
        var text = Words.WithPlainSigns(written);
        if (text.Length > LongestValue)
        {
            return text;
        }

        if (Array.IndexOf(PublishedErrors, heading.Field) >= 0)
        {
            text = text.TrimStart('±', ' ');
        }

        return heading.Kind switch
        {
            ValueKind.Word => Words.Standardise(heading.Field, text),
            ValueKind.Date => Dates.StandardiseDay(text, conventions),
            ValueKind.DateAndTime => Dates.StandardiseInstant(text, conventions),
            _ => StandardiseNumber(heading, Numbers.WithoutExponent(text), isNumber),
        };
    }

    private string StandardiseNumber(Heading heading, string text, bool isNumber)
    {
        if (Dates.IsIso(text))
        {
            throw new RefusalException("is a date. If a spreadsheet made it one, format the cell as text");
        }

        return heading.Kind switch
        {
            ValueKind.Clock => StandardiseClock(heading, text, isNumber),
            ValueKind.Angle => StandardiseAngle(heading, Words.WithStandardUnits(Numbers.WithPoints(text))),
            ValueKind.Duration => WithDefaultUnit(Words.WithTimeUnits(Numbers.WithPoints(text)), heading.Sign ?? ""),
            _ => StandardiseMeasure(heading, text, isNumber),
        };
    }

    private string StandardiseClock(Heading heading, string text, bool isNumber)
    {
        var namesTimeScale = heading.HasUnit && heading.Place is null && heading.Unit != Conventions.Packed;
        var (key, kept) = heading.Field == Fields.Signal
            ? (Fields.SignalsKeep, conventions.SignalsKeep ?? conventions.ClockKeeps)
            : (Fields.ClockKeeps, conventions.ClockKeeps);
        if (namesTimeScale && heading.Unit != kept)
        {
            throw new RefusalException(
                $"is headed {heading.Unit}, but the book's {key} {kept}; give the line '{key},{heading.Unit}'");
        }

        var isPacked = heading.Unit == Conventions.Packed || conventions.AngleUnit == Conventions.Packed;
        return isPacked ? Times.StandardisePacked(text, isNumber) : Times.Standardise(text, isNumber);
    }

    private string StandardiseAngle(Heading heading, string text)
    {
        if (Numbers.SplitBareAngle(text) is not var (before, number, after))
        {
            return Words.WithAngleSigns(text);
        }

        var unit = UnitOfBareAngle(heading);
        var angle = unit == Conventions.Packed ? PackedAngles.Unpack(number) : number + unit;
        return before + angle + after;
    }

    private string UnitOfBareAngle(Heading heading)
    {
        if (heading.HasUnit)
        {
            return heading.Sign ?? heading.Unit;
        }

        var staysInDegrees = conventions.AngleUnit == Conventions.Gon && heading.Field.IsCoordinate();
        return staysInDegrees ? "" : conventions.AngleUnit ?? "";
    }

    private string StandardiseMeasure(Heading heading, string text, bool isNumber)
    {
        var measure = WithDefaultUnit(Words.WithStandardUnits(text), Words.WithStandardUnits(heading.Unit));
        var decimalSigns = isNumber ? DecimalSigns.Point : conventions.DecimalSigns;
        return Numbers.StandardiseMeasure(measure, heading.Field, decimalSigns);
    }

    private static string WithDefaultUnit(string text, string unit)
    {
        static bool IsPartOfUnit(char sign) => char.IsLetter(sign) || sign is ':' or '%';
        return unit == "" || text.Any(IsPartOfUnit) ? text : $"{text} {unit}";
    }
}
