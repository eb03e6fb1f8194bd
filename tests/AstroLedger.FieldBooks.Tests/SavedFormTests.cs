using System.Text;
using System.Text.RegularExpressions;
using AstroLedger.Reduction.Books;
using AstroLedger.Testing;

namespace AstroLedger.FieldBooks.Tests;

public class SavedFormTests
{
    private static readonly Dictionary<string, Func<string, string>> Changes = new()
    {
        ["semicolons"] = text => text.Replace(',', ';'),
        ["semicolons and decimal commas"] = text => text.Replace(',', ';').Replace('.', ','),
        ["tabs and decimal commas"] = text => text.Replace(',', '\t').Replace('.', ','),
        ["decimal commas in quotes"] =
            text => Regex.Replace(text, @"[^,\n]*\.[^,\n]*", field => $"\"{field.Value.Replace('.', ',')}\""),
        ["every field in quotes"] = text => Regex.Replace(text, @"[^,\n]+", "\"$0\""),
        ["Excel's hint"] = text => "sep=;\n" + text.Replace(',', ';'),
        ["Windows line ends"] = text => text.Replace("\n", "\r\n"),
        ["old Mac line ends"] = text => text.Replace('\n', '\r'),
        ["padding cells"] = text => text.Replace("\n", ",,,,\n") + "\n,,,\n",
        ["an empty first column"] = text => "," + text.Replace("\n", "\n,"),
        ["stray spaces"] = text => text.Replace(",", " , ").Replace("\n", " \n "),
        ["no-break spaces"] = text => Regex.Replace(text, "(?<=[0-9]) ", "\u00A0"),
        ["capitals"] = text =>
            Regex.Replace(text, "(?m)^[a-z[].*?(,|$)|clock.*|lower|right", word => word.Value.ToUpperInvariant()),
        ["synonyms"] =
            text => text.Replace("set,target,limb,face,clock,horizontal,vertical", "Round,Body,Limb,Face,Time,Hz,V")
                .Replace("latitude", "Lat.")
                .Replace("clock correction", "Chronometer_correction:")
                .Replace("[sights]", "[Observations]"),
        ["typographic signs"] = text => text.Replace("-14", "−14").Replace("37 39 43.8", "37°39′43.8″")
            .Replace("60 21 31.0", "60º21’31.0”"),
        ["full-width figures"] = text => text.Replace("1,Hill,,L,,60", "１,Hill,,Ｌ,,６０"),
        ["no name over the sights"] = text => text.Replace("[sights]\n", ""),
        ["a heading on each page"] =
            text => text.Replace("1,Sun,upper", "set,target,limb,face,clock,horizontal,vertical\n1,Sun,upper"),
        ["columns in reverse"] = text =>
            Regex.Replace(text, "(?m)^(set|1),.*", row => string.Join(',', Enumerable.Reverse(row.Value.Split(',')))),
        ["a column passed over"] = text => text.Replace("vertical", "vertical,# check").Replace("43.8", "43.8,ok"),
    };

    public static TheoryData<string> Forms => [.. Changes.Keys];

    [Theory, MemberData(nameof(Forms))]
    public void A_book_is_the_same_however_it_was_saved(string form)
    {
        var found = Read(Changes[form](Clean));
        AssertSame(Read(Clean).Book, found.Book);
        Assert.Empty(found.Notes);
    }

    [Theory]
    [InlineData(65001, false, "Пункт Їжакове")]
    [InlineData(65001, true, "Пункт Їжакове")]
    [InlineData(1200, true, "Пункт Їжакове")]
    [InlineData(1200, false, "Пункт Їжакове")]
    [InlineData(1201, true, "Пункт Їжакове")]
    [InlineData(1201, false, "Höhe 10")]
    [InlineData(1251, false, "Пункт Їжакове")]
    [InlineData(1252, false, "Großglockner Süd")]
    [InlineData(1252, false, "Île à Vache")]
    public void Names_survive_any_usual_encoding(int codePage, bool mark, string name)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        var text = Clean.Replace("Pillar 10", name).Replace("37 39 43.8", "37°39'43.8\"");
        var book = Read([.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]).Book;
        AssertSame(Read(text).Book, book);
        Assert.Equal(name, book.Text(Fields.Station));
    }

    [Theory]
    [InlineData("Tromsø")]
    [InlineData("Évora")]
    [InlineData("Ж")]
    public void UTF_8_with_a_single_accent_is_not_taken_for_a_code_page(string name)
    {
        var found = Read(Clean.Replace("Pillar 10", name));

        Assert.Equal(name, found.Book.Text(Fields.Station));
        Assert.Empty(found.Notes);
    }

    [Theory]
    [InlineData(1252, "São João")]
    [InlineData(1252, "Peña")]
    [InlineData(1252, "Cañada")]
    [InlineData(1251, "Пункт Їжакове")]
    [InlineData(1252, "Pillar 10°")]
    public void A_code_page_is_never_chosen_in_silence(int codePage, string name)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage);
        var found = Read(encoding.GetBytes(Clean.Replace("Pillar 10", name)));

        Assert.Equal(name, found.Book.Text(Fields.Station));
        Assert.Equal("code-page", Assert.Single(found.Notes).Code);
    }

    [Theory]
    [InlineData(1251, "Пункт Їжакове")]
    [InlineData(1252, "Höhe Süd")]
    [InlineData(1252, "Pillar 10")]
    public void Many_degree_signs_do_not_hide_the_code_page(int codePage, string name)
    {
        var text = File.ReadAllText(Repository.Case("simulated/azimuth-sun-3.csv"));
        text = Regex.Replace(text, "(?m)^station,.*\n", "").Replace("\nmethod,", $"\nstation,{name}\nmethod,");
        var book = Read(CodePagesEncodingProvider.Instance.GetEncoding(codePage).GetBytes(text)).Book;

        Assert.Contains('°', text);
        Assert.Equal(name, book.Text(Fields.Station));
        AssertSame(Read(text).Book, book);
    }

    [Fact]
    public void A_file_that_is_marked_as_UTF_8_but_is_not_is_refused_at_the_line()
    {
        byte[] content = [.. Encoding.UTF8.Preamble, .. Encoding.Latin1.GetBytes("method,latitude\nstation,Höhe")];

        Assert.Contains(":2: The file is marked as UTF-8", Refusal(content));
    }

    [Fact]
    public void An_accent_that_macOS_stores_apart_joins_its_letter() =>
        Assert.Equal("Южный Évora", Key("station,Южныи\u0306 E\u0301vora").Written);

    [Fact]
    public void Two_accents_on_one_letter_are_both_joined_to_it() =>
        Assert.Equal("Vi\u1EC7t Trì", Key("station,Vie\u0323\u0302t Tri\u0300").Written);

    [Fact]
    public void A_book_in_Russian_is_the_same_book()
    {
        var book = Read("""
            Метод;azimuth by altitude
            Пункт;Pillar 10
            Земной предмет;Hill
            Широта;57°29'05,5" с.ш.
            Дата;8 июня 1984 г.
            Поправка часов;−14,5 с
            Температура;1,1 °С
            [Наблюдения]
            Приём;Светило;Край;Круг;Время;ГК;ВК
            1;Hill;;КЛ;;60 21 31,0
            1;Солнце;нижний левый;Л;13ч56м12,5с;241 41 54,4;37 39 43,8
            1;Сонце;верхній правий край;КП;14:10:29,5;63 59 27,6;322 17 26,0
            """).Book;
        AssertSame(Read(Clean).Book, book);
        Assert.Equal("Солнце", book.Rows[1].Cells["target"].Written);
    }

    [Theory]
    [InlineData("Полярная", "Polaris")]
    [InlineData("Сіріус", "Sirius")]
    [InlineData("Місяць", "Moon")]
    [InlineData("альфа Малой Медведицы", "α UMi")]
    [InlineData("β Оріона", "β Ori")]
    public void Bodies_are_known_by_their_Russian_and_Ukrainian_names(string written, string name) =>
        Assert.Equal(name, Sight($"target\n{written}").Text(Fields.Target));

    [Fact]
    public void A_mark_may_be_named_like_a_star() =>
        Assert.Equal("Вега", Sight("target\nВега", "mark,Вега").Text(Fields.Target));
}
