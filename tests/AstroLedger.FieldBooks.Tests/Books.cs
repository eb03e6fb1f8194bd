using System.Text;
using AstroLedger.FieldBooks.Files;
using AstroLedger.FieldBooks.Tables;
using AstroLedger.Reduction.Books;

namespace AstroLedger.FieldBooks.Tests;

/// <summary>Reads books from text, and compares them by what they mean.</summary>
internal static class Books
{
    public const string Clean = """
        method,azimuth by altitude
        station,Pillar 10
        mark,Hill
        latitude,57 29 05.5 N
        date,1984-06-08
        clock correction,-14.5s
        temperature,1.1 C

        [sights]
        set,target,limb,face,clock,horizontal,vertical
        1,Hill,,L,,60 21 31.0,
        1,Sun,lower left,L,13:56:12.5,241 41 54.4,37 39 43.8
        1,Sun,upper right,R,14:10:29.5,63 59 27.6,322 17 26.0
        """;

    public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    public static BookInFile Read(string text) => Read(Bytes(text));

    public static BookInFile Read(byte[] content) => Assert.Single(BookFiles.Read(content, "book.csv"));

    public static string Refusal(string text) => Refusal(Bytes(text));

    public static string Refusal(byte[] content) =>
        Assert.Throws<BookException>(() => BookFiles.Read(content, "book.csv")).Message;

    /// <summary>A header value, from a book of the given lines.</summary>
    public static Reading Key(string lines) => Read(lines).Book.Header[^1].Value;

    /// <summary>The one row of a table of sights.</summary>
    public static Row Sight(string table, string header = "") =>
        Assert.Single(Read($"{header}\n[sights]\n{table}").Book.Rows);

    public static double Arcseconds(double degrees, double minutes = 0, double seconds = 0) =>
        degrees * 3600 + minutes * 60 + seconds;

    public static void AssertSame(FieldBook expected, FieldBook actual) =>
        Assert.Equal(Meaning(expected), Meaning(actual));

    private static string[] Meaning(FieldBook book)
    {
        static string Understood(Reading reading) =>
            reading is { Exact: null, Term: null } ? reading.Written : $"{reading.Exact}{reading.Term}";
        static IEnumerable<string> Cells(Row row) =>
            row.Cells.Select(cell => $"{cell.Key}={Understood(cell.Value)}").Order(StringComparer.Ordinal);

        return
        [
            .. book.Header.Select(line => $"{line.Key}={Understood(line.Value)}"),
            .. book.Rows.OrderBy(row => row.Table).Select(row => $"{row.Table} {string.Join(' ', Cells(row))}"),
        ];
    }
}
