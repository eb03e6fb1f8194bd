namespace AstroLedger.Ledger;

/// <summary>How far a verification goes. Each takes in the ones before it.</summary>
public enum Depth
{
    /// <summary>The checkpoints and the events.</summary>
    Chain,

    /// <summary>The files and the results are as they were stored.</summary>
    Hashes,

    /// <summary>Every result, and every projection, follows from the events.</summary>
    Everything,
}

/// <summary>What is asked of a ledger beyond agreeing with itself.</summary>
public sealed record Demands
{
    /// <summary>Fingerprints. Where there are any, every checkpoint must be signed by one of these keys.</summary>
    public IReadOnlyList<string> Keys { get; init => field = [.. value.Select(Fingerprint)]; } = [];

    /// <summary>The ledger must have only grown since this.</summary>
    public LodgedCheckpoint? Since { get; init; }

    public Depth Depth { get; init; } = Depth.Everything;

    private static string Fingerprint(string text) => text.Trim().Replace(":", "").ToLowerInvariant() is { Length: 64 } digits
        && digits.All(char.IsAsciiHexDigit)
            ? digits
            : throw new RefusalException($"'{Spelling.Quotable(text)}' is not a key's fingerprint, which has 64 hexadecimal digits.");
}

/// <summary>Something that is not as it was recorded.</summary>
/// <param name="Id">The stream or the subject, where it is in one.</param>
/// <param name="Version">The event's version, or the result's number.</param>
public sealed record Flaw(string Place, string Problem, Guid? Id = null, long? Version = null)
{
    public override string ToString() => $"{Place}: {Problem}.";
}

/// <summary>What <see cref="Verifier"/> found, and how much it looked at.</summary>
public sealed class Verification
{
    private const int MostListed = 100;
    private readonly List<Flaw> flaws = [];
    private readonly List<string> notes = [];
    private readonly List<string> signers = [];

    public bool Sound => FlawCount == 0;

    /// <summary>For a dossier, whose it is.</summary>
    public string? Station { get; internal set; }

    public long Events { get; internal set; }

    public int Streams { get; internal set; }

    public int Files { get; internal set; }

    public long Results { get; internal set; }

    /// <summary>The latest.</summary>
    public CheckpointView? Checkpoint { get; internal set; }

    /// <summary>The events that no checkpoint covers yet. Only their own chain vouches for them.</summary>
    public long Unsigned { get; internal set; }

    /// <summary>The fingerprint of each key that signed anything.</summary>
    public IReadOnlyList<string> Signers => signers;

    public int FlawCount { get; private set; }

    /// <summary>The first hundred.</summary>
    public IReadOnlyList<Flaw> Flaws => flaws;

    /// <summary>The results of another engine that this one computes otherwise: the first hundred.</summary>
    public IReadOnlyList<string> Notes => notes;

    internal void Add(string place, string problem, Guid? id = null, long? version = null)
    {
        lock (flaws)
        {
            if (FlawCount++ < MostListed)
            {
                flaws.Add(new(place, problem.TrimEnd('.'), id, version));
            }
        }
    }

    internal void Note(string note)
    {
        lock (notes)
        {
            if (notes.Count < MostListed)
            {
                notes.Add(note);
            }
        }
    }

    /// <summary>Checks a signature, and each key once.</summary>
    internal void CheckSignature<T>(Signed<T> signed, string place, Demands demands)
    {
        if (!signed.IsGenuine())
        {
            Add(place, "its signature does not fit it");
        }
        else if (signed.Signer() is var signer && !signers.Contains(signer))
        {
            signers.Add(signer);
            if (demands.Keys.Count > 0 && !demands.Keys.Contains(signer))
            {
                Add(place, $"it is signed by {signer}, which is not a key that was asked for");
            }
        }
    }
}
