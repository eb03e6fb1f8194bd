namespace AstroLedger.Reduction;

/// <summary>A session while its station is reduced. It is solved at one position after another, and keeps what it can.</summary>
internal sealed class StationSession(SessionInput input, Constants constants)
{
    private Reduced? latest;

    public Guid Id => input.Id;

    public bool IsOpen => input.IsOpen;

    public Observations Read { get; } = new(input.Book);

    /// <exception cref="BookException">The book cannot be solved.</exception>
    public Reduced Solve(KnownPosition known) => latest = latest?.Knowing(known) ?? new Reduced(Read, constants, input.Journal, known);
}
