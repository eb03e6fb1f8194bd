using AstroLedger.Planning.Plans;
using AstroLedger.Planning.Requests;
using AstroLedger.Reduction.Tests;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;
using AstroLedger.Sky.Time;

namespace AstroLedger.Planning.Tests;

internal static class TestPlans
{
    /// <param name="options">Names and values as in a query string: <c>targets=sun&amp;sets=4</c>.</param>
    public static Plan For(string method, double latitude, string date, string options = "")
    {
        Dictionary<string, string> given =
            new() { ["latitude"] = $"{latitude}", ["longitude"] = "30", ["date"] = date };
        foreach (var option in options
            .Split('&', StringSplitOptions.RemoveEmptyEntries)
            .Select(option => option.Split('=')))
        {
            Assert.Contains(option[0], PlanParameters.All.Select(parameter => parameter.Name));
            given[option[0]] = option[1];
        }

        return Planner.Plan(method, new ParameterValues(given.GetValueOrDefault), Books.Default);
    }

    public static Moment MomentOf(DateTime utc) =>
        Books.Default.Sky.At(InstantText.Parse(utc.ToString("yyyy-MM-ddTHH:mm:ss")));

    public static HorizontalPlace See(this Plan plan, string body, Moment moment) =>
        Books.Default.Sky
            .HorizonOf(plan.Site())
            .See(Books.Default.Sky.Place(Books.Default.Sky.Find(body), moment), moment.Pole);

    public static HorizontalPlace See(this Plan plan, string body, DateTime utc) => plan.See(body, MomentOf(utc));

    public static Site Site(this Plan plan) =>
        new(Angle.FromDegrees(plan.LatitudeDegrees), Angle.FromDegrees(plan.LongitudeDegrees));

    /// <summary>The first pointing at each body of each set.</summary>
    public static IEnumerable<List<PlannedPointing>> BodiesBySet(this Plan plan) =>
        plan.Pointings
            .GroupBy(pointing => pointing.Set)
            .Select(set => set.DistinctBy(pointing => pointing.Target).ToList());
}
