using AstroLedger.Reduction.Instruments;

namespace AstroLedger.Reduction.Methods;

/// <summary>A method with one of its instruments, as an observer may choose them for a session.</summary>
public sealed record ObservingChoice(string Method, BookLayout Layout)
{
    /// <summary>Each method's most precise instrument comes first.</summary>
    public static IReadOnlyList<ObservingChoice> All { get; } =
    [
        .. from method in KnownMethods.All
           where !method.ReadingsAreLost
           from instrument in method.Instruments
           select new ObservingChoice(method.Name, BookLayouts.For(method.Name, instrument)),
    ];
}
