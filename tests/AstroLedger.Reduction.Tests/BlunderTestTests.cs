using AstroLedger.Reduction.Adjustment;

namespace AstroLedger.Reduction.Tests;

/// <summary>The blunder test on bare equations, into which the blunders are put by hand.</summary>
public class BlunderTestTests
{
    private static readonly Unknown Mean = new("mean");
    private static readonly Unknown FaceError = new("error of the faces");
    private static readonly Unknown Orientation = new("orientation") { BelongsToSet = true };

    /// <summary>The faces are expected to agree within 10.</summary>
    private static readonly ObservationEquation FacesAgree = new([0, 1], Value: 0, Sigma: 5);

    [Fact]
    public void Two_blunders_do_not_hide_each_other() =>
        AssertLeftOut([[2], [6]], OneQuantity(0, 1, 40, -1, 0.5, -0.5, 40, 0));

    [Fact]
    public void A_gross_error_is_left_out_against_three_that_agree() =>
        AssertLeftOut([[1]], OneQuantity(0, 600, 1, -1));

    [Fact]
    public void A_lesser_error_among_four_is_named_but_kept() => AssertKept([[1]], OneQuantity(0, 20, 1, -1));

    [Fact]
    public void A_small_error_among_four_is_not_singled_out() =>
        Assert.Empty(BlunderTest.Run(OneQuantity(0, 10, 1, -1)).Conflicts);

    [Fact]
    public void A_gross_error_against_only_two_is_named_but_kept() => AssertKept([[1]], OneQuantity(0, 600, 1));

    [Fact]
    public void The_other_face_tells_which_of_two_readings_is_wrong() =>
        AssertLeftOut([[0]], TwoFaces(left: [600, 1], right: [0, -1]) with { Expectations = [FacesAgree] });

    [Fact]
    public void Two_readings_that_only_check_each_other_are_both_named_and_kept() =>
        AssertKept([[0], [1]], TwoFaces(left: [600, 1], right: [0, -1, 1]));

    [Fact]
    public void A_mere_split_between_the_faces_is_no_conflict() => Assert.Empty(
        BlunderTest.Run(TwoFaces(left: [600, 601], right: [0, -1]) with { Expectations = [FacesAgree] }).Conflicts);

    [Fact]
    public void One_reading_on_each_face_cannot_tell_a_split_from_a_blunder() =>
        AssertKept([[0], [1]], TwoFaces(left: [600], right: [0]) with { Expectations = [FacesAgree] });

    [Fact]
    public void An_expectation_that_the_readings_refute_does_not_choose_between_two() =>
        AssertKept([[0], [1]], TwoFaces(left: [3600, 3000], right: [0, -1]) with { Expectations = [FacesAgree] });

    [Fact]
    public void Readings_that_share_a_mistake_go_as_one() =>
        AssertLeftOut(
            [[2, 3]], OneQuantity(0, 1, 90, 91, -1, 0, 1, 0) with { Groups = [[0, 1], [2, 3], [4, 5], [6, 7]] });

    [Fact]
    public void Two_equally_suspect_readings_both_go_if_the_other_sets_can_spare_theirs()
    {
        double[] angles = [1, 0, 600, -1, 0];
        var readings = angles.SelectMany((angle, set) => new ObservationEquation[]
        {
            new([1, 0], Value: 100 * set, Sigma: 1) { Set = set },
            new([1, 1], Value: 100 * set + angle, Sigma: 1) { Set = set },
        });

        var conflict = Assert.Single(BlunderTest.Run(new Evidence([Orientation, Mean], [.. readings])).Conflicts);

        Assert.True(conflict.CanBeLeftOut);
        Assert.Equal([[4], [5]], Members(conflict.Suspects));
    }

    [Fact]
    public void Every_one_of_a_hundred_blunders_among_five_thousand_readings_is_found()
    {
        var random = new Random(3);
        static bool IsBlunder(int index) => index % 50 == 7;
        double Value(int index) => random.NextDouble() - 0.5 + (IsBlunder(index) ? 20 + index : 0);
        var indices = Enumerable.Range(0, 5000).ToList();

        AssertLeftOut(
            [.. indices.Where(IsBlunder).Select(index => new[] { index })], OneQuantity([.. indices.Select(Value)]));
    }

    private static Evidence OneQuantity(params double[] values) =>
        new([Mean], [.. values.Select(value => new ObservationEquation([1], value, Sigma: 1))]);

    private static Evidence TwoFaces(double[] left, double[] right) => new(
        [Mean, FaceError],
        [
            .. left.Select(value => new ObservationEquation([1, 1], value, Sigma: 1)),
            .. right.Select(value => new ObservationEquation([1, -1], value, Sigma: 1)),
        ]);

    private static int[][] Members(IEnumerable<Suspect> suspects) =>
        [.. suspects.Select(suspect => suspect.Members).OrderBy(members => members[0])];

    private static void AssertLeftOut(int[][] blunders, Evidence evidence)
    {
        var conflicts = BlunderTest.Run(evidence).Conflicts;
        Assert.All(conflicts, conflict => Assert.True(conflict.CanBeLeftOut));
        Assert.Equal(blunders, Members(conflicts.Select(conflict => Assert.Single(conflict.Suspects))));
    }

    private static void AssertKept(int[][] suspects, Evidence evidence)
    {
        var conflict = Assert.Single(BlunderTest.Run(evidence).Conflicts);
        Assert.False(conflict.CanBeLeftOut);
        Assert.Equal(suspects, Members(conflict.Suspects));
    }
}
