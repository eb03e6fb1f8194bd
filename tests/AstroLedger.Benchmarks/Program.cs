using System.Text.Json;
using AstroLedger.Benchmarks;

switch (args)
{
    case ["step", "command", .. var command]:
        Console.WriteLine(JsonSerializer.Serialize(await Commands.CostOfAsync(command)));
        return 0;
    case ["step", .. var step]:
        await Steps.DoAsync(step);
        return 0;
    case ["archive", var folder, var count]:
        Archive.Write(folder, int.Parse(count));
        return 0;
    case ["growth", var folder, .. var command]:
        (await new Growth(folder, command).MeasureAsync()).ForEach(Console.WriteLine);
        return 0;
    case [var folder, var count] when int.TryParse(count, out var stations) && stations >= 100:
        await new Bench(folder, stations).RunAsync();
        return 0;
    default:
        Console.Error.WriteLine("Run scripts/bench, with a number of stations from 100.");
        return 2;
}
