namespace AstroLedger.FieldBooks;

/// <summary>One stored pointing of a total station. The instrument knows a point's name, but not what the point is.</summary>
/// <param name="Cells">The circle readings and any time, as columns of the sights.</param>
internal sealed record RawPointing(int Line, string Point, IReadOnlyDictionary<string, Reading> Cells)
{
    public static RawPointing Of(int line, string point, params (Field Field, Reading? Reading)[] cells) =>
        new(line, point, cells.Where(cell => cell.Reading is not null).ToDictionary(cell => cell.Field.Name, cell => cell.Reading!));
}
