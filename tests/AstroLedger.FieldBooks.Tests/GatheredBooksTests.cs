using System.IO.Compression;
using AstroLedger.FieldBooks.Files;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.Tests;

public class GatheredBooksTests
{
    private static readonly byte[] Book = Bytes(Clean);
    private static readonly byte[] FifteenMegabytes = new byte[15 << 20];

    [Fact]
    public void Every_file_of_an_archive_is_a_book_or_is_listed_as_passed_over()
    {
        var inner = Zip(("b.csv", Book));
        var archive = Zip(("a.csv", Book), ("job.gsi", Book), (".old/c.csv", Book), ("inner.zip", inner));
        var gathered = Gather(new NamedFile("z.zip", archive));

        Assert.Equal(["z.zip/a.csv"], gathered.Books.Select(book => book.Name));
        Assert.Equal(["z.zip/.old/c.csv", "z.zip/inner.zip", "z.zip/job.gsi"], gathered.PassedOver);
    }

    [Fact]
    public void Files_of_one_name_are_told_apart()
    {
        var twice = Zip(("a.csv", [1]), ("a.csv", [2]));
        var gathered = Gather(new("a.csv", [3]), new("a (2).csv", [4]), new("a.csv", [5]), new("z.zip", twice));

        Assert.Equal(5, gathered.Books.Select(book => book.Name).Distinct().Count());
        Assert.Equal([3, 4, 5, 1, 2], gathered.Books.Select(book => (int)book.Read()[0]));
    }

    [Fact]
    public void Archives_and_the_workbooks_in_them_are_limited_as_a_whole()
    {
        var sixtyMegabytes = Zip([.. Enumerable.Range(1, 4).Select(number => ($"{number}.csv", FifteenMegabytes))]);
        NamedFile[] Nine(string name) => [.. Enumerable.Repeat(new NamedFile(name, sixtyMegabytes), 9)];
        var workbooks = new NamedFile("z.zip", Zip([.. Nine("w.xlsx").Select(file => (file.Name, file.Content))]));

        Assert.Equal(8 * 4, Gather(Nine("z.zip")[..8]).Books.Count);
        Assert.All(
            [Nine("z.zip"), Nine("w.xlsx"), [workbooks]],
            files => Assert.Contains("more than 500 MB", Assert.Throws<RefusalException>(() => Gather(files)).Message));
    }

    private static GatheredBooks Gather(params NamedFile[] uploads)
    {
        var gathered = new GatheredBooks();
        Array.ForEach(uploads, gathered.AddUpload);
        return gathered;
    }

    private static byte[] Zip(params (string Name, byte[] Content)[] files)
    {
        var archive = new MemoryStream();
        using (var zip = new ZipArchive(archive, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using var entry = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
                entry.Write(content);
            }
        }

        return archive.ToArray();
    }
}
