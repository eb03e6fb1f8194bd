namespace AstroLedger.FieldBooks;

/// <summary>Keeps text as text. An apostrophe goes before what a spreadsheet would run, or a reader take for a remark or a table.</summary>
internal static class Formulas
{
    public static string Escape(string text) => NeedsEscape(text) ? "'" + text : text;

    public static string Unescape(string text) => text is ['\'', .. var rest] && NeedsEscape(rest) ? rest : text;

    private static bool NeedsEscape(string text) =>
        text.TrimStart('\'') is var bare
        && (bare is ['=' or '+' or '-' or '@' or '#' or '[', ..]
        || Words.IsDitto(bare) || Words.MeansNothing(bare) || new Cell(bare).IsError);
}
