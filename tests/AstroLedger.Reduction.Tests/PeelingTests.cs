using MathNet.Numerics.LinearAlgebra;

namespace AstroLedger.Reduction.Tests;

public class PeelingTests
{
    [Fact]
    public void A_fit_that_has_lost_its_worst_equations_is_that_of_the_rest_solved_anew()
    {
        var random = new Random(7);
        double Any() => random.NextDouble() - 0.5;
        var equations = Enumerable.Range(0, 30)
            .Select(i => new Equation([1, Any(), Any()], i == 11 ? 648_000 : 9 * Any(), 1.5 + Any())).ToList();
        var (peeling, left) = (new LeastSquares(equations, 3).Peel(), equations.ToList());
        for (var round = 0; round < 15; round++)
        {
            var worst = left.MinBy(one => SumOfSquares(left.Where(other => other != one)));
            left.Remove(worst);
            Assert.Equal([equations.IndexOf(worst)], peeling.TakeWorst().Group);
            Assert.Equal(SumOfSquares(left), peeling.SumOfSquares, 1e-6);
            Assert.Equal(left.Count - 3, peeling.DegreesOfFreedom);
        }
    }

    [Fact]
    public void Two_equations_that_only_check_each_other_go_together()
    {
        Equation[] equations = [new([1, 0], 1, 1), new([1, 0], 2, 1), new([0, 1], 0, 1), new([1, 0], 3, 1), new([0, 1], 60, 1)];
        var peeling = new LeastSquares([.. equations], 2).Peel();
        Assert.Equal([2, 4], peeling.TakeWorst().Group);
        Assert.Equal((3, 2), (peeling.Count, peeling.DegreesOfFreedom));
        Assert.Equal(2, peeling.SumOfSquares, 1e-9);
    }

    private static double SumOfSquares(IEnumerable<Equation> equations)
    {
        var design = Matrix<double>.Build.DenseOfRows(equations.Select(one => one.Row.Select(factor => factor / one.Sigma)));
        var values = Vector<double>.Build.DenseOfEnumerable(equations.Select(one => one.Value / one.Sigma));
        return Math.Pow((design * design.QR().Solve(values) - values).L2Norm(), 2);
    }
}
