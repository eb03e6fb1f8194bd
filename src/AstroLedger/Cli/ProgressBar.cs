namespace AstroLedger.Cli;

/// <summary>Shows how far a long job is: in place on a terminal, and as a line for each tenth in a log.</summary>
internal sealed class ProgressBar(TextWriter error) : IDisposable
{
    private const int FewestWorthShowing = 50;
    private const int Width = 30;

    private readonly HarmlessWriter? terminal = Console.IsErrorRedirected ? null : error as HarmlessWriter;
    private readonly Lock turn = new();
    private int shown = -1;

    public void Show(int done, int total)
    {
        lock (turn)
        {
            var step = total < FewestWorthShowing ? -1 : terminal is null ? 10 * done / total : done;
            if (step == shown || step < 0)
            {
                return;
            }

            shown = step;
            terminal?.ClearLine();
            error.Write($"[{new string('#', Width * done / total),-Width}] {done} of {total}{(terminal is null ? "\n" : "")}");
        }
    }

    public void Dispose()
    {
        if (shown >= 0)
        {
            terminal?.ClearLine();
        }
    }
}
