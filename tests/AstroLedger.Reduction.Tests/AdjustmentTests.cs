using AstroLedger.Reduction.Adjustment;
using MathNet.Numerics.LinearAlgebra;

namespace AstroLedger.Reduction.Tests;

public class AdjustmentTests
{
    private const int SetCount = 6;

    private static readonly Unknown First = new("first");
    private static readonly Unknown Second = new("second");
    private static readonly Unknown Third = new("third");
    private static readonly Unknown Orientation = new("orientation") { BelongsToSet = true };
    private static readonly Unknown Drift = new("drift") { BelongsToSet = true };

    /// <summary>The three angles of a triangle, measured alike, each take a third of the misclosure.</summary>
    [Fact]
    public void A_triangles_misclosure_is_shared_equally()
    {
        const double misclosure = 6;
        List<ObservationEquation> angles =
        [
            new([1, 0], Value: 50, Sigma: 2),
            new([0, 1], Value: 60, Sigma: 2),
            new([-1, -1], Value: 70 + misclosure - 180, Sigma: 2),
        ];

        var fit = new LeastSquaresFit([First, Second], angles);

        Assert.Equal(48, fit.ValueOf(First), 1e-12);
        Assert.Equal(58, fit.ValueOf(Second), 1e-12);
        Assert.All(angles, angle => Assert.Equal(misclosure / 3, fit.Residual(angle), 1e-12));
        Assert.All(angles, angle => Assert.Equal(1.0 / 3, fit.Redundancy(angle), 1e-12));
        Assert.Equal(4 * 2.0 / 3, fit.Covariance(First, First), 1e-12);
        Assert.Equal(-4.0 / 3, fit.Covariance(First, Second), 1e-12);
    }

    /// <summary>Ghilani, Adjustment Computations, example 12.1. Benchmark A is at 437.596 m.</summary>
    [Fact]
    public void A_weighted_level_net_gives_the_textbooks_heights()
    {
        const double heightOfA = 437.596;
        List<ObservationEquation> lines =
        [
            new([1, 0, 0], heightOfA + 10.509, Sigma: 0.006),
            new([-1, 1, 0], 5.360, Sigma: 0.004),
            new([0, -1, 1], -8.523, Sigma: 0.005),
            new([0, 0, -1], -7.348 - heightOfA, Sigma: 0.003),
            new([-1, 0, 1], -3.167, Sigma: 0.004),
            new([0, 1, 0], heightOfA + 15.881, Sigma: 0.012),
        ];

        var fit = new LeastSquaresFit([First, Second, Third], lines);

        Assert.Equal(448.1087, fit.ValueOf(First), 1e-4);
        Assert.Equal(453.4685, fit.ValueOf(Second), 1e-4);
        Assert.Equal(444.9436, fit.ValueOf(Third), 1e-4);
        Assert.Equal(3, fit.DegreesOfFreedom);
    }

    [Fact]
    public void Eliminating_set_by_set_gives_what_one_dense_solution_gives()
    {
        var random = new Random(7);
        double Any() => random.NextDouble() - 0.5;
        var equations = Enumerable.Range(0, 40)
            .Select(
                i => new ObservationEquation([Any(), 1, Any(), Any()], 9 * Any(), 1.5 + Any()) { Set = i % SetCount })
            .ToList();
        var design = Matrix<double>.Build.DenseOfRows(equations.Select(DenseRow));
        var observed = Vector<double>.Build.DenseOfEnumerable(equations.Select(row => row.Value / row.Sigma));
        var values = design.QR().Solve(observed);
        var residuals = observed - design * values;
        var covariance = design.TransposeThisAndMultiply(design).Inverse();
        var influence = covariance.TransposeAndMultiply(design);
        var hat = design * influence;

        var fit = new LeastSquaresFit([First, Orientation, Second, Drift], equations);

        Assert.Empty(fit.Inseparable());
        Assert.Equal(design.RowCount - design.ColumnCount, fit.DegreesOfFreedom);
        Assert.Equal(residuals.DotProduct(residuals), fit.SumOfSquares, 1e-9);
        Assert.Equal(values[0], fit.ValueOf(First), 1e-9);
        Assert.Equal(covariance[0, 1], fit.Covariance(First, Second), 1e-9);
        double[] column = [.. equations.Select(_ => Any())];
        var weighted = Vector<double>.Build.Dense(column.Length, row => column[row] / equations[row].Sigma);
        var widened = design.InsertColumn(0, weighted);
        var narrowed = observed - widened * widened.QR().Solve(observed);
        Assert.Equal(fit.SumOfSquares - narrowed.DotProduct(narrowed), fit.Estimate(equations, column).Gain, 1e-9);
        foreach (var (row, equation) in equations.Index())
        {
            var orientation = ColumnOfOrientation(equation.Set);
            Assert.Equal(values[orientation + 1], fit.ValueOf(Drift, equation.Set), 1e-9);
            Assert.Equal(covariance[1, orientation], fit.Covariance(Second, Orientation, equation.Set), 1e-9);
            Assert.Equal(residuals[row] * equation.Sigma, fit.Residual(equation), 1e-9);
            Assert.Equal(1 - hat[row, row], fit.Redundancy(equation), 1e-9);
            Assert.Equal(influence[1, row] / equation.Sigma, fit.Influence(equation, Second), 1e-9);
            Assert.Equal(
                hat[row, 0] * equation.Sigma * equations[0].Sigma, fit.Covariance(equation, equations[0]), 1e-9);
        }
    }

    [Fact]
    public void Unknowns_that_only_appear_together_are_named_and_the_others_are_not()
    {
        List<ObservationEquation> equations = [new([1, 1, 2], 5, 1), new([-1, 2, 4], 1, 1), new([3, 1, 2], 7, 1)];

        Assert.Equal([Second, Third], new LeastSquaresFit([First, Second, Third], equations).Inseparable());
    }

    [Fact]
    public void A_shared_unknown_that_every_sets_own_can_stand_for_is_named_with_it()
    {
        var equations = Enumerable.Range(0, 12)
            .Select(i => new ObservationEquation([1, 1, i], i * i, 1) { Set = i / 4 })
            .ToList();

        Assert.Equal([First, Orientation], new LeastSquaresFit([First, Orientation, Second], equations).Inseparable());
    }

    [Fact]
    public void An_unknown_that_no_equation_holds_is_named() =>
        Assert.Equal([Second], new LeastSquaresFit([First, Second], [new([1, 0], 5, 1)]).Inseparable());

    /// <summary>The first of Anscombe's quartet (1973), whose line is y = 3 + 0.5 x.</summary>
    [Fact]
    public void A_straight_line_is_Anscombes()
    {
        double[] xs = [10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5];
        double[] ys = [8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68];

        var line = StraightLine.Fit(xs.Zip(ys), point => point.First, point => point.Second);

        Assert.Equal(3, line.At(0), 0.001);
        Assert.Equal(0.5, line.Slope, 0.001);
        Assert.Equal(13.75, line.SumOfSquares, 0.02);
        Assert.Equal(0.118, Math.Sqrt(line.SlopeVariance * line.SumOfSquares / line.DegreesOfFreedom), 0.001);
    }

    private static int ColumnOfOrientation(int set) => 2 + 2 * set;

    /// <summary>The two shared unknowns, and then two columns for each set.</summary>
    private static IEnumerable<double> DenseRow(ObservationEquation equation)
    {
        var row = new double[ColumnOfOrientation(SetCount)];
        row[0] = equation.Coefficients[0];
        row[1] = equation.Coefficients[2];
        row[ColumnOfOrientation(equation.Set)] = equation.Coefficients[1];
        row[ColumnOfOrientation(equation.Set) + 1] = equation.Coefficients[3];
        return row.Select(coefficient => coefficient / equation.Sigma);
    }
}
