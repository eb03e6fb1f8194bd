namespace AstroLedger.Reduction;

/// <summary>A mistake that people make, as the amendments that would undo it.</summary>
/// <param name="Cause">Its kind, as programs see it.</param>
/// <param name="Words">The same for people: "a wrong minute".</param>
/// <param name="Rarity">−2 ln of its likelihood beside the usual slips, so that it adds to a sum of squares.</param>
internal sealed record Slip(string Cause, string Words, double Rarity, IReadOnlyList<Amendment> Amendments)
{
    public bool IsUsual => Rarity < 5;

    public static Slip InCell(string cause, string words, double rarity, int line, Field column, string value) =>
        new(cause, words, rarity, [new Amendment(line, column.Name, null, value)]);

    public static Slip InRows(string cause, string words, double rarity, IEnumerable<Sight> rows, Field column, string value) =>
        new(cause, words, rarity, [.. rows.Select(row => new Amendment(row.Line, column.Name, null, value))]);

    /// <summary>Null where an amendment is no reading at all, such as 73 minutes.</summary>
    public FieldBook? ApplyTo(FieldBook book)
    {
        try
        {
            foreach (var (line, column, key, value) in Amendments)
            {
                var reading = Fields.Named((column ?? key)!, key is null ? Places.Sights | Places.TimeSignals : Places.Header).Read(value);
                book = key is not null && book.Header.All(entry => entry.Key != key)
                    ? book with { Header = [.. book.Header, new HeaderLine(0, key, reading)] }
                    : book.With(line, (column ?? key)!, reading);
            }

            return book;
        }
        catch (RefusalException)
        {
            return null;
        }
    }

    /// <summary>"vertical 117 39 43.8 on line 31".</summary>
    public string Proposal() => Amendments[0] switch
    {
        { Key: { } key, Value: var value } => $"{key} {value}",
        var cell when Amendments.Count == 1 => $"{cell.Column} {cell.Value} on line {cell.Line}",
        var cell => $"{cell.Column} {cell.Value} on lines {string.Join(", ", Amendments.Select(one => one.Line))}",
    };
}
