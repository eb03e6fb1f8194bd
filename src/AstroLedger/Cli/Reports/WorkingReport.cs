using System.Text.Json;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Cli.Reports;

/// <summary>Each sight from its readings to its value, with corrections indented under what they correct.</summary>
internal static class WorkingReport
{
    public static void Write(IReadOnlyList<SightWorking> sights, bool asJson, TextWriter output)
    {
        if (asJson)
        {
            output.WriteLine(JsonSerializer.Serialize(sights, ResultJson.Default.IReadOnlyListSightWorking));
            return;
        }

        foreach (var (index, sight) in sights.Index())
        {
            if (index > 0)
            {
                output.WriteLine();
            }

            output.WriteLine($"Line {sight.Line}: {sight.Target}");
            sight.Steps
                .Tabulate(["", ">"], step => [step.IsCorrection ? $"  {step.Name}" : step.Name, step.Value])
                .WriteTo(output, indent: "  ");
        }
    }
}
