using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Methods;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;
using AstroLedger.Reduction.Stations;
using AstroLedger.Testing;

namespace AstroLedger.Reduction.Tests;

/// <summary>Every book of tests/cases against the values and findings expected of it.</summary>
public class CaseTests
{
    private const string Suffix = ".expected.json";
    private const int SpareLines = 5;

    public static TheoryData<string> Cases =>
    [
        .. Directory.EnumerateFiles(Repository.Case(""), "*" + Suffix, SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.Case(""), path)[..^Suffix.Length]).Order(),
    ];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_case_gives_what_is_expected_of_it(string name)
    {
        var checks = JsonNode.Parse(File.ReadAllText(Repository.Case(name + Suffix)))["checks"].AsArray();
        Assert.Empty(checks.Select(check => Judge(name, check)).OfType<string>());
    }

    [Fact]
    public void Every_method_is_offered() => Assert.Equal(
        typeof(Method).Assembly.GetTypes().Count(type => type.IsSubclassOf(typeof(Method)) && !type.IsAbstract),
        KnownMethods.All.Count);

    [Fact]
    public void Every_name_of_a_method_has_its_method() =>
        Assert.Equal(MethodNames.All, KnownMethods.All.Select(method => method.Name));

    private static string Judge(string name, JsonNode check)
    {
        var lines = check["lines"]?.AsArray().Select(line => (int)line).ToList();
        bool Says(string message) => Regex.IsMatch(message, (string)check["says"] ?? "", RegexOptions.IgnoreCase);
        SessionResult result;
        try
        {
            result = Books.Reduce(Books.Text(name), Books.Under((string)check["constants"] ?? "default"));
        }
        catch (BookException refusal)
        {
            var named = refusal.Problems.Any(
                problem => problem.Line is { } line && lines?.Contains(line) != false && Says(problem.Message));
            return check["refused"] is not null || ((bool?)check["finding"] == true && named) ? null : refusal.Message;
        }

        return check["refused"] is not null ? "not refused" : (bool?)check["finding"] switch
        {
            false => result.Alarms().FirstOrDefault()?.Message,
            true => result.Alarms().Any(alarm => (lines is null || Names(alarm, lines)) && Says(alarm.Message))
                ? null
                : $"no warning on line {string.Join(", ", lines ?? [])}",
            null => JudgeValue(result, check),
        };
    }

    private static bool Names(Finding alarm, List<int> lines) =>
        alarm.Lines.Intersect(lines).Any() && alarm.Lines.Except(lines).Count() <= SpareLines;

    private static string JudgeValue(SessionResult result, JsonNode check)
    {
        var path = (string)check["path"];
        var value = (double)path.Split('.').Aggregate(
            JsonSerializer.SerializeToNode(result, ResultJson.Default.SessionResult),
            (node, step) => node is JsonArray ? node[int.Parse(step)] : node[step]);
        var off = value - (double)check["value"];
        off = path.EndsWith("degrees", StringComparison.OrdinalIgnoreCase) ? Math.IEEERemainder(off, 360) : off;
        var tolerance = (double)check["tolerance"];
        return Math.Abs(off) <= tolerance ? null : $"{path} is off by {off * 3600:0.000}″ of {tolerance * 3600:0.000}″";
    }
}
