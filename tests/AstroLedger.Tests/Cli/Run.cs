using System.Text.Json;
using AstroLedger.Testing;

namespace AstroLedger.Tests.Cli;

/// <summary>One run of the program, in this process.</summary>
internal sealed record Run(int Status, string Output, string Error)
{
    /// <summary>What a run that succeeded printed.</summary>
    public JsonElement Json
    {
        get
        {
            Assert.Equal((0, ""), (Status, Error));
            return JsonElement.Parse(Output);
        }
    }

    public static Task<Run> Of(params string[] args) => Typing("", args);

    public static Task<Run> On(string connection, params string[] args) => Of([.. args, "--database", connection]);

    public static async Task<Run> Typing(string input, params string[] args)
    {
        using StringWriter output = new(), error = new();
        var status = await CommandLine.RunAsync(args, output, error, new StringReader(input), TestContext.Current.CancellationToken);
        return new Run(status, output.ToString(), error.ToString());
    }

    public static string Sample(string name) => Path.Combine(Repository.Root, "samples", "pillar-10", name);

    /// <param name="path">Members and indices between points: <c>azimuths.0.degrees</c>.</param>
    public double Number(string path) =>
        path.Split('.').Aggregate(Json, (json, step) => int.TryParse(step, out var at) ? json[at] : json.GetProperty(step)).GetDouble();

    public void AssertRefused(string cause)
    {
        Assert.Equal((2, ""), (Status, Output));
        Assert.Contains(cause, Error);
        Assert.DoesNotContain("   at ", Error);
    }
}
