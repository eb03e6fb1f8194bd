using AstroLedger.Reduction.Books;

namespace AstroLedger.Planning.Plans;

/// <summary>What is to be written in a book, under a header key or in a column. Null leaves it out.</summary>
internal readonly record struct FieldText(Field Field, string? Text)
{
    public static List<HeaderLine> ToHeader(IEnumerable<FieldText> keys) =>
        [.. Parse(keys).Select((key, index) => new HeaderLine(index + 1, key.Name, key.Value))];

    public static Row ToSightRow(int line, IEnumerable<FieldText> cells) =>
        new(line, Table.Sights, Parse(cells).ToDictionary());

    private static IEnumerable<(string Name, Reading Value)> Parse(IEnumerable<FieldText> values) => values
        .Where(value => value.Text is not null)
        .Select(value => (value.Field.Name, value.Field.Read(value.Text!)));
}
