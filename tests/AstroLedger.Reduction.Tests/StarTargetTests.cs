using System.Text;
using AstroLedger.FieldBooks.ReferenceData;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky;

namespace AstroLedger.Reduction.Tests;

public class StarTargetTests
{
    private static readonly string Book = Books.Text("simulated/latitude-polaris-3");

    /// <summary>Polaris stood at 1h22m33s +88°46′27″ for 1900, and moved on by 25ˢ and 19″ a year.</summary>
    [Theory]
    [InlineData("1h22m33s +88 46 27 mag 2.1 B1900")]
    [InlineData("1 24.3 +88 48 mag 2")]
    public void A_star_that_is_given_by_its_place_gives_the_same_value_and_is_named(string place)
    {
        var result = Books.Reduce(Book.Changed(",Polaris,", $",{place},"));

        Assert.Equal(Books.Reduce(Book).Latitude.Degrees, result.Latitude.Degrees);
        Assert.Contains("is taken to be Polaris", result.Finding("identified").Message);
    }

    [Theory]
    [InlineData("default", "2h31m49s +89 15 51 mag 2", "If its equinox is 2000, end it with that year")]
    [InlineData("default", "14h32m48s -60 25 1900", "fits 2 stars: Rigil Kentaurus (magnitude 0.0")]
    [InlineData("default", "SAO 308", "add the number with --cross-index")]
    [InlineData("iau2006-2026.09", "HIP 4185", "'astroledger constants adopt iau2006-2027.01 --reason TEXT'")]
    [InlineData("iau1976-2026.09", "FK4 907", "The built-in set iau1976-2027.01 has it")]
    [InlineData("iau2006-2026.09", "0h00m01s +38 51 33 J2000", "The built-in set iau2006-2027.01 has it")]
    public void A_star_that_is_not_found_is_refused_once_with_what_would_find_it(
        string constants, string target, string advice)
    {
        var book = Book.Changed(",Polaris,", $",{target},");

        var refusal = Assert.Throws<BookException>(() => Books.Reduce(book, Books.Under(constants)));

        var problem = Assert.Single(refusal.Problems);
        Assert.Equal((book.LineOf(target), "target"), (problem.Line, problem.Field));
        Assert.Contains(advice, problem.Message);
    }

    [Fact]
    public void A_users_number_finds_its_star_and_one_whose_star_is_too_faint_says_so()
    {
        var constants = WithCrossIndex("GC,FK5\n2243,907\n9,9999\n");

        var result = Books.Reduce(Book.Changed(",Polaris,", ",GC 2243,"), constants);
        var refusal = Assert.Throws<BookException>(() => Books.Reduce(Book.Changed(",Polaris,", ",GC 9,"), constants));

        Assert.Equal(Books.Reduce(Book).Latitude.Degrees, result.Latitude.Degrees);
        Assert.Contains("'GC 9' is FK5 9999 by the cross-index", refusal.Message);
    }

    [Fact]
    public void A_cross_index_of_two_unknown_catalogues_is_refused()
    {
        var parts = WithCrossIndex("GC,SAO\n2243,308\n").Set.Parts;

        var refusal = Assert.Throws<RefusalException>(
            () => FileKind.CrossIndexes.RequireSound(parts, Books.Default.Set.Parts, ReferenceLibrary.Shared));

        Assert.StartsWith("numbers.csv: the constants know none of its stars, such as 'SAO 308'", refusal.Message);
    }

    [Theory]
    [InlineData("Sun", false)]
    [InlineData("Polaris", true)]
    public void The_new_edition_changes_nothing_for_a_session_without_stars(string target, bool isAffected)
    {
        var usage = new ConstantsUsage(Days: null, [target], HasAlmanac: false, new Dictionary<string, string>());

        Assert.Equal(isAffected, usage.IsAffected(Books.Under("iau2006-2026.09"), Books.Default));
    }

    [Theory]
    [InlineData("simulated/azimuth-sun-1", "")]
    [InlineData("simulated/latitude-polaris-3", "stars.csv")]
    [InlineData("first-order/talcott-1", "stars.csv stars-faint.csv star-numbers.csv")]
    public void A_book_reads_only_the_files_of_stars_that_it_needs(string name, string files)
    {
        var data = new WatchedData();

        Books.Reduce(Books.Text(name), new ReductionConstants(BuiltInConstants.Default, data));

        Assert.Equal(files, string.Join(' ', data.Read.Where(file => file.Contains("star")).Distinct()));
    }

    private static ReductionConstants WithCrossIndex(string text)
    {
        var file = ReferenceLibrary.Shared.Add(FileKind.CrossIndexes, "numbers.csv", Encoding.UTF8.GetBytes(text));
        return Books.Default.With(FileKind.CrossIndexes.With(Books.Default.Set.Parts, [file]));
    }

    private sealed class WatchedData : IReferenceData
    {
        public IProjLibrary Proj => ReferenceLibrary.Shared.Proj;

        public List<string> Read { get; } = [];

        public T Content<T>(FileKind<T> kind, SourceFile file)
        {
            Read.Add(file.Name);
            return ReferenceLibrary.Shared.Content(kind, file);
        }
    }
}
