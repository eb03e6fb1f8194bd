using System.Text;
using AstroLedger.FieldBooks.Files;
using AstroLedger.FieldBooks.ReferenceData;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Testing;

namespace AstroLedger.Reduction.Tests;

internal static class Books
{
    public static ReductionConstants Default { get; } = Under("default");

    public static ReductionConstants Under(string name) => ReferenceLibrary.Shared.Load(BuiltInConstants.Find(name));

    public static FieldBook Read(string text) => BookFiles.Read(Encoding.UTF8.GetBytes(text), "book.csv").Single().Book;

    public static string Text(string name) => File.ReadAllText(Repository.Case(name + ".csv"));

    /// <summary>A case's text with some of it replaced. The old text must be there.</summary>
    public static string Changed(this string text, string old, string replacement)
    {
        Assert.Contains(old, text);
        return text.Replace(old, replacement);
    }

    public static SessionResult Reduce(string text, ReductionConstants constants = null) =>
        Reducer.Reduce(Read(text), constants ?? Default);

    /// <summary>A case's text without the lines that hold something.</summary>
    public static string Without(this string text, string part) =>
        string.Join('\n', text.Split('\n').Where(line => !line.Contains(part)));

    public static IEnumerable<Finding> Alarms(this SessionResult result) =>
        result.Findings.Where(finding => finding.Severity > Severity.Note);

    public static Finding Finding(this SessionResult result, string code) =>
        Assert.Single(result.Findings, finding => finding.Code == code);

    public static double ArcsecFrom(this Estimate value, double degrees) =>
        Math.IEEERemainder(value.Degrees - degrees, 360) * 3600;

    public static string WithHeader(this string text, string lines) => text.Changed("\ndate,", $"\n{lines}\ndate,");

    public static int LineOf(this string text, string part) =>
        Array.FindIndex(text.Split('\n'), line => line.Contains(part)) + 1;
}
