using AstroLedger.FieldBooks.Worksheets;

namespace AstroLedger.FieldBooks.Values;

/// <summary>
/// Keeps text as text in a CSV file. An apostrophe is put before anything that a spreadsheet would run as a formula,
/// or that the reader would take for a remark, a table's name, a ditto or an empty cell.
/// </summary>
public static class TextEscape
{
    private const char Apostrophe = '\'';
    private const string SpecialFirstSigns = "=+-@#[";

    public static string Escape(string text) => NeedsEscape(text) ? Apostrophe + text : text;

    internal static string Unescape(string text) =>
        text.StartsWith(Apostrophe) && NeedsEscape(text[1..]) ? text[1..] : text;

    private static bool NeedsEscape(string text)
    {
        var bare = text.TrimStart(Apostrophe);
        return (bare != "" && SpecialFirstSigns.Contains(bare[0]))
            || Words.IsDitto(bare)
            || Words.MeansNothing(bare)
            || new Cell(bare).IsError;
    }
}
