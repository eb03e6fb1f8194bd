namespace AstroLedger.Cli;

/// <summary>Shows how far a long job is: in place on a terminal, and as a line for each tenth in a log.</summary>
internal sealed class ProgressBar(TextWriter error) : IDisposable
{
    private const int FewestWorthShowing = 50;
    private const int LinesInLog = 10;
    private const int Width = 30;

    private readonly SanitisingWriter? terminal = Console.IsErrorRedirected ? null : error as SanitisingWriter;
    private readonly Lock gate = new();
    private int? shownStep;

    public void Show(int done, int total)
    {
        if (total < FewestWorthShowing)
        {
            return;
        }

        var step = terminal is null ? LinesInLog * done / total : done;
        lock (gate)
        {
            if (step == shownStep)
            {
                return;
            }

            shownStep = step;
            var bar = new string('#', Width * done / total).PadRight(Width);
            var ending = terminal is null ? "\n" : "";
            terminal?.ClearLine();
            error.Write($"[{bar}] {done} of {total}{ending}");
        }
    }

    public void Dispose()
    {
        if (shownStep is not null)
        {
            terminal?.ClearLine();
        }
    }
}
