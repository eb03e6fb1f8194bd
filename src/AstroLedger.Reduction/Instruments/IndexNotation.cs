using System.Text.RegularExpressions;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Instruments;

/// <summary>
/// How a sextant's index correction is written: with its sign, or as the error on or off the arc. An error on the arc
/// makes every reading too great, so <c>4.2' on</c> is a correction of −4.2′.
/// </summary>
internal static partial class IndexNotation
{
    private static readonly Notation<Angle> Signed = Notations.SmallAngle(-5, 5);

    public static Notation<Angle> Correction { get; } = Signed with { Read = Read };

    private static Reading Read(string text)
    {
        var match = OnOrOffTheArc().Match(text);
        if (!match.Success)
        {
            return Signed.Read(text);
        }

        var size = text.Remove(match.Index, match.Length).Trim();
        if (size is ['+' or '-' or '−', ..])
        {
            throw new RefusalException("has both a sign and on or off; write one of them");
        }

        var microarcseconds = Signed.Read(size).Exact;
        return new Reading(text, match.Groups["on"].Success ? -microarcseconds : microarcseconds);
    }

    [GeneratedRegex(@"(?<![a-z])(?:(?<on>on)|off)(?: (?:the )?arc)?(?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex OnOrOffTheArc();
}
