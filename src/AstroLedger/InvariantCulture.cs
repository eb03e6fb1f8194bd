using System.Globalization;
using System.Runtime.CompilerServices;

namespace AstroLedger;

/// <summary>
/// Keeps the machine's culture out of every number and date that is written or parsed. The test projects compile this
/// file too.
/// </summary>
/// <remarks>
/// The runtime's own switch, InvariantGlobalization, would also stop <see cref="string.Normalize()"/> from composing
/// accents. Without that switch the default order of strings depends on ICU, so a sort names an ordinal comparer.
/// </remarks>
file static class InvariantCulture
{
    [ModuleInitializer]
    internal static void UseOnAllThreads()
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
    }
}
