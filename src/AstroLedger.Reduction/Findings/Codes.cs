namespace AstroLedger.Reduction;

/// <summary>The codes of the findings that the search for slips starts from. Programs match on codes, so none may change.</summary>
internal static class Codes
{
    public const string Blunder = "blunder";
    public const string Doubted = "doubted-sight";
    public const string Impossible = "impossible-sight";
    public const string Unpaired = "unpaired-sight";
    public const string SightsDisagree = "sights-disagree";
    public const string FaceSplit = "face-split";
    public const string SetSpread = "set-spread";
    public const string MarkClosure = "mark-closure";
    public const string Collimation = "collimation";
    public const string BelowHorizon = "below-horizon";
    public const string FarFromGuess = "far-from-guess";
    public const string ClockAgainstAltitudes = "clock-against-altitudes";
    public const string Almanac = "almanac";

    /// <summary>Whether the finding is that the readings on its lines do not fit the others.</summary>
    public static bool IsMisfit(this Finding finding) => finding.Severity > Severity.Note
        && finding.Code is Blunder or Doubted or Impossible or Unpaired or SightsDisagree or FaceSplit or SetSpread or MarkClosure or Collimation;

    public static string Size(double arcseconds) => AngleFormat.Size(FromArcseconds(Math.Abs(arcseconds)));

    /// <summary>"set 3", or "the set" in a book that does not number them.</summary>
    public static string SetName(string set) => set == "" ? "the set" : $"set {set}";

    public static IReadOnlyList<int> LinesOf(IEnumerable<Measure> measures) => [.. measures.SelectMany(measure => measure.Lines).Distinct().Order()];
}
