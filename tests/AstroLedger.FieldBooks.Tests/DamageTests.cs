using AstroLedger.FieldBooks.Files;
using AstroLedger.FieldBooks.Tables;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Sky;
using AstroLedger.Testing;

namespace AstroLedger.FieldBooks.Tests;

/// <summary>
/// Whatever a file holds, it gives a book or a refusal. The seeds are fixed, so a failure can be repeated.
/// </summary>
public class DamageTests
{
    private static readonly string[] Fragments =
    [
        ",", ";", "\t", "\n", "\r", "\"", "'", "#", "[", "]", "(", ".", ":", "-", " ", "°", "0", "9", new('9', 32), "=",
        "\0", "\u001B[2J", "٣", "ч", "d", "PM", "gon",
        "\nangles,packed\n", "\ncentury,1900\n", "\n[sights]\n", ",min,sec", "\n,", "1,250",
    ];

    [Fact]
    public void Mangled_text_gives_a_refusal_or_a_book_that_can_be_written_back()
    {
        var random = new Random(1984);
        string[] books =
            [Clean, Clean.Replace(',', ';'), File.ReadAllText(Repository.Case("geodetic/pandul-latitude.csv"))];
        for (var i = 0; i < 3000; i++)
        {
            var text = Mangled(books[i % books.Length], random);
            if (ReadOrRefuse(
                () => BookFiles.Read(Bytes(text), "book.csv")[0], text) is { Book: { Header.Count: > 0 } book })
            {
                WriterTests.AssertReadsBack(book);
            }
        }
    }

    [Fact]
    public void A_mangled_instruments_file_header_or_log_gives_a_book_or_a_refusal()
    {
        var random = new Random(1531);
        string[] instruments =
            [InstrumentTests.Gsi, InstrumentTests.Nikon, SokkiaAndCarlsonTests.Sdr, SokkiaAndCarlsonTests.Rw5];
        for (var i = 0; i < 1500; i++)
        {
            string[] files = [instruments[i % 4], "mark,Spire\n[points]\npoint,target\nS01,Sun", "clock\n1:00"];
            files[i % 3] = Mangled(files[i % 3], random);
            ReadOrRefuse(() => InstrumentTests.Join(files[0], files[1], i % 3 == 2 ? files[2] : null), files[i % 3]);
        }
    }

    [Fact]
    public void A_damaged_workbook_gives_a_book_or_a_refusal()
    {
        var random = new Random(1997);
        byte[][] files =
        [
            WorkbookTests.Workbook(workbook => WorkbookTests.Typed(workbook, "Night", Clean)),
            File.ReadAllBytes(Repository.Case("workbooks/typed-cells.xls")),
        ];
        for (var i = 0; i < 1000; i++)
        {
            var content = files[i % 2][..^(i % 10 == 0 ? random.Next(1000) : 0)];
            for (var changes = random.Next(1, 6); changes > 0; changes--)
            {
                content[random.Next(content.Length)] = (byte)(random.Next(2) == 0 ? random.Next(12) : random.Next(256));
            }

            ReadOrRefuse(() => BookFiles.Read(content, "book.xls")[0], $"workbook {i}");
        }
    }

    [Fact]
    public void What_is_beyond_a_limit_is_refused_with_the_limit()
    {
        Assert.Contains("larger than 16 MB", Refusal(new byte[FileLimits.FileBytes + 1]));
        Assert.Contains(
            "more than 50000 rows",
            Refusal("[sights]\ntarget\n" + string.Concat(Enumerable.Repeat("Sun\n", FileLimits.Rows))));
        Assert.Contains("more than 256 columns", Refusal("station" + new string(',', FileLimits.Columns) + "A"));
        Assert.Contains("more than 4000 characters", Refusal("station," + new string('A', FileLimits.CellLength + 1)));
    }

    private static string Mangled(string text, Random random)
    {
        for (var changes = random.Next(1, 4); changes > 0; changes--)
        {
            var offset = random.Next(text.Length + 1);
            var removed = Math.Min(random.Next(3), text.Length - offset);
            text = text.Remove(offset, removed).Insert(offset, Fragments[random.Next(Fragments.Length)]);
        }

        return text;
    }

    private static BookInFile ReadOrRefuse(Func<BookInFile> read, string input)
    {
        try
        {
            return read();
        }
        catch (RefusalException)
        {
            return null;
        }
        catch (Exception fault)
        {
            throw new InvalidOperationException(input, fault);
        }
    }
}
