using System.Text.Json;
using AstroLedger.Reduction;

namespace AstroLedger.Cli;

/// <summary>Each sight from its readings to its value, with corrections set in under the value that they correct.</summary>
internal static class WorkingReport
{
    public static void Write(IReadOnlyList<SightSheet> sights, bool asJson, TextWriter output)
    {
        if (asJson)
        {
            output.WriteLine(JsonSerializer.Serialize(sights, ResultJson.Default.IReadOnlyListSightSheet));
            return;
        }

        foreach (var (at, sight) in sights.Index())
        {
            output.WriteLine($"{(at > 0 ? "\n" : "")}Line {sight.Line}: {sight.Target}");
            sight.Steps.Tabulate(["", ">"], step => [(step.IsCorrection ? "  " : "") + step.Name, step.Value])
                .WriteTo(output, "  ");
        }
    }
}
