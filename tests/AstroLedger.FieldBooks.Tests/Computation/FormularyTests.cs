using static System.Math;
using static AstroLedger.FieldBooks.Tests.Computation.Checker;
using static AstroLedger.FieldBooks.Tests.Computation.Composed;

namespace AstroLedger.FieldBooks.Tests.Computation;

/// <summary>The checker goes through the worked examples and the simulated books of every method.</summary>
public sealed class FormularyTests
{
    public static TheoryData<string> Books { get; } =
    [
        .. Directory.GetFiles(Repository.Case(""), "*.csv", SearchOption.AllDirectories)
            .Where(path => File.Exists(Path.ChangeExtension(path, ".expected.json")) && !path.Contains("faults"))
            .Select(path => Path.GetRelativePath(Repository.Case(""), path)).Order(),
    ];

    [Theory]
    [MemberData(nameof(Books))]
    public void Every_sum_comes_out_and_the_formulae_that_are_printed_give_their_rows(string name)
    {
        var sheet = SheetOf($"tests/cases/{name}");
        var all = Of(sheet);
        var notes = string.Join('\n', sheet.Sections.SelectMany(section => section.Blocks).OfType<SheetNote>().Select(note => note.Text));
        var marks = all.Where(one => !one.Has("declination")).Select(one => one.Text("target")).Distinct().ToList();
        all.ForEach(sight => sight.Add());
        foreach (var sight in all.Where(one => one.Has("declination") && !one.Has("left out")))
        {
            // The gain is by how much the formula magnifies the rounding of what goes into it.
            void Check(string row, string formula, Func<double> found, double gain = 1)
            {
                if (sight.Has(row))
                {
                    Assert.Contains(formula, notes);
                    Agree(sight[row], found(), 0.04 * Max(1, Abs(gain)), $"Line {sight.Line}: {row}");
                }
            }

            var (a, byAltitude) = (sight.AzimuthByHourAngle, notes.Contains("cos A = ") && sight.Has("geocentric zenith distance"));
            var ofAltitude = 1 / Sin(a) / Cos(sight.Phi);
            Check(
                "azimuth from the triangle",
                byAltitude ? "cos A = " : "tan A = ",
                () => byAltitude ? sight.AzimuthByAltitude : a,
                byAltitude ? ofAltitude : 1 / Sin(sight.ZOfTriangle));
            Check("intercept at the fix", "cos z = ", () => sight.ZOfTriangle - sight.Z);
            Check("latitude from this sight", "tan M = ", () => sight.LatitudeByAltitude, 1 / Cos(a));
            Check("longitude from this sight", "cos t = ", () => sight.LongitudeByAltitude, ofAltitude);
            Check("compass from this sight", "Compass", () => sight["azimuth of the line of sight"] - sight["compass bearing"]);
            foreach (var mark in marks)
            {
                var row = marks.Count == 1 ? "azimuth of the mark" : $"azimuth of the mark {mark}";
                var pair = notes.Contains("of a pair") ? all.FindAll(one => one.Text(row) == sight.Text(row)) : [sight];
                Check(row, "direction of the mark", () => Mean(pair.Select(one => one.AzimuthOfMark(all, mark))));
            }
        }
    }
}
