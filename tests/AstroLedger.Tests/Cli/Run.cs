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

    public static Task<Run> CommandAsync(params string[] args) => WithInputAsync("", args);

    public static Task<Run> OnLedgerAsync(string connection, params string[] args) =>
        CommandAsync([.. args, "--database", connection]);

    public static async Task<Run> WithInputAsync(string input, params string[] args)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        var cancel = TestContext.Current.CancellationToken;
        var status = await CommandLine.RunAsync(args, output, error, new StringReader(input), cancel);
        return new Run(status, output.ToString(), error.ToString());
    }

    public static string Sample(string name) => Path.Combine(Repository.Root, "samples", "pillar-10", name);

    /// <param name="path">Members and indices, separated by points: <c>azimuths.0.degrees</c>.</param>
    public double Number(string path) => Find(path).GetDouble();

    /// <inheritdoc cref="Number"/>
    public string Text(string path) => Find(path).GetString();

    public void AssertRefused(string cause)
    {
        Assert.Equal((2, ""), (Status, Output));
        Assert.Contains(cause, Error);
        Assert.DoesNotContain("   at ", Error);
    }

    private JsonElement Find(string path) => path.Split('.').Aggregate(
        Json, (json, step) => int.TryParse(step, out var index) ? json[index] : json.GetProperty(step));
}
